import type { Work } from '../../engine/work';
import { ModelSheet } from '../../sheets/models/modelSheet';
import type { Preview } from '../../sheets/models/preview';
import type { Answers } from '../inputs/input';
import { Given } from '../inputs/readAnswers';
import type { Query } from '../plausibility/query';
import { tableQueries } from '../plausibility/tables';
import { problemOf } from '../problem';
import type { StepProblem } from '../wizard/flow';
import { tryExercise, type ExerciseTrial } from './exercise';
import { fillForm, inputsOf, ModelRefusal, type Form } from './form';

export interface Trial {
  /** One of these two is set. */
  readonly preview?: Preview;
  readonly problem?: StepProblem;
  readonly queries: readonly Query[];
  /** Set where an exercise for Solver is asked for. */
  readonly unsolved?: ExerciseTrial;
}

/** What the answers give, or what stops them, and what is implausible either way. */
export function* tryForm(form: Form, answers: Answers): Work<Trial> {
  const sheet = new ModelSheet(form.sheetName);
  let given: Given | undefined;
  // A slip of the unit may well be why the model refuses.
  const queries = (): Query[] =>
    given ? [...tableQueries(given), ...(form.queries?.(given, sheet.preview) ?? [])] : [];
  try {
    given = yield* new Given(inputsOf(form), answers).readAll();
    const { preview } = yield* fillForm(form, given, sheet);
    return { preview, unsolved: yield* tryExercise(form, given), queries: queries() };
  } catch (error) {
    return {
      problem: { ...problemOf(error), isProvisional: error instanceof ModelRefusal },
      queries: queries(),
    };
  }
}
