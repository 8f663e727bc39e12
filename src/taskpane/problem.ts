import { InputError, type Remedy } from '../engine/errors';
import { WorkbookError } from '../hosts/workbook';
import type { Question } from '../read/choices';
import { Doubt } from '../read/doubt';
import { capitalised } from '../read/wording';

/** What stops a step, and the input to mark, by the name that refusals give it. */
export interface Problem {
  readonly argument?: string;
  readonly text: string;
  /** Set where an answer would settle it. */
  readonly question?: Question;
  /** Set where a setting would. */
  readonly remedy?: Remedy;
  /** The address of the cell at fault, where it is known. */
  readonly cell?: string;
  readonly needsDate?: boolean;
}

const NEEDS_DATE =
  'Its terms are dates, and there is no day to count them from. Use tenors such as 5Y, or fill in the date if this task has one.';

/** The engine's words name one argument in passing, as a formula spells it. */
const inPlainWords = (fault: string): string => capitalised(fault.replaceAll('tradeDate', 'trade date'));

/** Anything thrown, in words for the user. */
export function problemOf(error: unknown): Problem {
  if (error instanceof InputError) {
    const question = error instanceof Doubt ? error.question : undefined;
    const { remedy, cell, needsDate } = error.details;
    if (needsDate) return { argument: error.argument, text: NEEDS_DATE, needsDate };
    return { argument: error.argument, text: inPlainWords(error.fault), question, remedy, cell };
  }
  if (error instanceof WorkbookError) return { text: error.message };
  const cause = error instanceof Error ? error.message : String(error);
  return { text: `Something went wrong (${cause}). What you entered is kept; please try again.` };
}

export type Attempt<T> =
  | { readonly value: T; readonly problem?: undefined }
  | { readonly value?: undefined; readonly problem: Problem };

export function attempt<T>(action: () => T): Attempt<T> {
  try {
    return { value: action() };
  } catch (error) {
    return { problem: problemOf(error) };
  }
}
