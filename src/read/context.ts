import type { Day } from '../engine/dates/day';
import { InputError } from '../engine/errors';
import type { Cell } from './grid';

/** What a cell's meaning depends on besides the cell. */
export interface ReadContext {
  /** The name that refusals give. */
  readonly argument: string;
  readonly tradeDate: Day | undefined;
  /** Whether the function has a `tradeDate` argument at all. */
  readonly takesTradeDate: boolean;
  readonly option: <T>(option: Option<string, T>) => T;
  /** The header of the range that the cell is in, and the largest bare magnitude in that range. */
  readonly header?: string;
  readonly largest?: number;
}

/** One kind of value, such as a spread or a term, and how to read it from a cell that is not blank. */
export interface ValueType<T> {
  /** What it accepts, for the help. */
  readonly accepts: string;
  /** Every word that it takes, if it is a choice among words. */
  readonly words?: readonly string[];
  readonly read: (cell: Cell, context: ReadContext) => T;
  /** Options that change how it is read; every function that uses the kind takes them. */
  readonly options?: readonly Option[];
  /** Set where 0 cannot be meant, so that it must be a blank as desktop Excel delivers it. */
  readonly zeroIsBlank?: boolean;
}

export interface Option<Name extends string = string, T = unknown> {
  readonly name: Name;
  readonly help: string;
  readonly kind: ValueType<T>;
  readonly fallback: T;
  /** Bare words that stand for settings, such as "annual table". */
  readonly shorthands?: Readonly<Record<string, Readonly<Record<string, Cell>>>>;
}

export const refusal = (context: ReadContext, problem: string, value?: unknown): InputError =>
  new InputError(context.argument, problem, { value });

/** The context for cells that stand together under one header. */
export function contextOfRange(
  context: ReadContext,
  cells: readonly Cell[],
  header: string | undefined,
): ReadContext {
  let largest = 0;
  for (const cell of cells) {
    const magnitude = typeof cell === 'boolean' ? 0 : Math.abs(Number(cell));
    if (magnitude > largest) largest = magnitude;
  }
  const { argument, tradeDate, takesTradeDate, option } = context;
  return { argument, tradeDate, takesTradeDate, option, header, largest };
}

/** A context outside any worksheet function, with every option at its default. */
export const plainContext = (argument: string, tradeDate?: Day): ReadContext => ({
  argument,
  tradeDate,
  takesTradeDate: true,
  option: (option) => option.fallback,
});
