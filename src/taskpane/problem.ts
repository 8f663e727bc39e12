import { InputError } from '../engine/errors';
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
}

/** Anything thrown, in words for the user. */
export function problemOf(error: unknown): Problem {
  if (error instanceof InputError) {
    const question = error instanceof Doubt ? error.question : undefined;
    return { argument: error.argument, text: capitalised(error.problem), question };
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
