import type { ComponentChildren } from 'preact';
import type { Remedy } from '../../engine/errors';
import type { Work } from '../../engine/work';
import type { Selection } from '../../hosts/workbook';
import type { Taken } from '../../sheets/names';
import type { SheetPlan } from '../../sheets/plan';
import type { MenuItem } from '../components/Menu';
import type { Answers, Inputs, RangeDraft, SetAnswers, Texts } from '../inputs/input';
import type { Given } from '../inputs/readAnswers';
import type { Query } from '../plausibility/query';
import type { Problem } from '../problem';
import type { Linked } from './origins';

/** What the wizard keeps for every flow. */
export interface Entered {
  readonly answers: Answers;
  readonly setAnswers: SetAnswers;
  /** The workbook's own defaults, and why there are none if its settings cannot be used. */
  readonly saved: { readonly texts: Texts; readonly notice?: string };
  /** Whether the step on show is the preview, or one after it. */
  readonly isPreviewing: boolean;
}

/** The step that `asks` its argument cannot be left by Next, and the preview leads back to it. */
export interface StepProblem extends Problem {
  /** A later step at which it can be corrected too. */
  readonly alsoAt?: string;
  /** Set where a later answer may cure it, as another rate may a price that does not fit. Next then leads on to those. */
  readonly isProvisional?: boolean;
}

/** How a selection was taken. */
export interface Opening {
  readonly note?: string;
  readonly notices?: readonly string[];
}

/** What a flow makes of all that was entered. */
export interface Progress {
  /** In the order of the steps. */
  readonly problems: readonly StepProblem[];
  /** What is implausible in the tables and the result. The wizard questions the fields by itself. */
  readonly queries: readonly Query[];
  /** The answers in force and how to change them, for an input that the wizard shows away from its step. */
  readonly given: Given;
  readonly setAnswers: SetAnswers;
  /** What is under way, such as "Calculating". */
  readonly busyWith?: string;
  /** What a new selection would replace. It stays the same object until the user changes it. */
  readonly work: unknown;
  /** Starts again from the selected cells. It gives the new `work`, and may say how they were taken. */
  readonly takeSelection: (selection: Selection) => { readonly work: unknown } & Opening;
  /** Undefined while nothing can be written. */
  readonly plans?: (
    taken: Taken,
    sheetName: string | undefined,
    linked: Linked,
  ) => Work<readonly SheetPlan[]>;
  /** The cells of the workbook that those sheets could follow. */
  readonly sourceRanges: readonly RangeDraft[];
  /** All that the plans depend on: the news of the last write stands until one of these changes. */
  readonly plansFrom: readonly unknown[];
  readonly writesSeveral?: boolean;
  /** What will be written, in words; or why nothing can be, where no step is at fault. */
  readonly contents?: string;
  readonly refusal?: string;
  readonly refusalRemedy?: Remedy;
}

export interface Step<State> {
  readonly title: string;
  /** The arguments of the problems that are corrected here. */
  readonly asks: readonly string[];
  /** Sheets can be written from this step on. */
  readonly isPreview?: boolean;
  /** `isBlocked` says that an earlier step has a problem, which is shown above. */
  content(state: State, place: { readonly isBlocked: boolean }): ComponentChildren;
}

/** A task, declared. The one `Wizard` leads the user through it. */
export interface Flow<State extends Progress = Progress> extends MenuItem {
  /** Every field, choice and range, by its key. */
  readonly inputs: Inputs;
  readonly steps: readonly Step<State>[];
  /** The answers that a write saves as the workbook's defaults, and their section of its settings. */
  readonly remembers?: { readonly section: string; readonly keys: readonly string[] };
  /** Takes a range's cells anew, where more than that range follows from them. */
  withCells?(answers: Answers, key: string, draft: RangeDraft): Answers;
  /** A hook, so that it can calculate in slices and keep what its own steps need. */
  useProgress(entered: Entered): State;
}
