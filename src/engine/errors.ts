export interface RefusalDetails {
  readonly value?: unknown;
  readonly allowed?: string;
  /** The address of the cell at fault, where it is known. */
  readonly cell?: string;
}

/** A refusal of the caller's input. The message names the argument, the cause and the remedy. */
export class InputError extends Error {
  constructor(
    /** The argument's name as the user sees it. */
    readonly argument: string,
    /** The cause and the remedy, to follow "argument: ". */
    readonly problem: string,
    readonly details: RefusalDetails = {},
  ) {
    super(`${argument}: ${problem}`);
    this.name = 'InputError';
  }

  /** The same refusal, under the name that the caller knows the input by. */
  blamedOn(argument: string): InputError {
    return new InputError(argument, this.problem, this.details);
  }
}

/** Refuses `value` unless `holds`. Write the condition so that NaN fails it; `allowed` follows "must be". */
export function demand(holds: boolean, argument: string, value: number, allowed: string): void {
  if (!holds) throw new InputError(argument, `must be ${allowed}, not ${brief(value)}.`, { value, allowed });
}

/** Runs `action`, blaming its refusals on the argument that the caller knows the input by. */
export function blaming<T>(argument: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) throw error.blamedOn(argument);
    throw error;
  }
}

/** A number to six significant digits, for messages. */
export const brief = (value: number): string => String(Number(value.toPrecision(6)));

export const inBasisPoints = (value: number): string => `${brief(value * 1e4)} bp`;

export const inPercent = (value: number): string => `${brief(value * 100)}%`;
