import type { Work } from '../../engine/work';
import { ModelSheet } from '../../sheets/models/modelSheet';
import type { Preview } from '../../sheets/models/preview';
import type { Answers } from '../inputs/input';
import { Given } from '../inputs/readAnswers';
import type { Query } from '../plausibility/query';
import { tableQueries } from '../plausibility/tables';
import { problemOf } from '../problem';
import type { StepProblem } from '../wizard/flow';
import { fillForm, inputsOf, ModelRefusal, type Form } from './form';

export interface Trial {
  /** One of these two is set. */
  readonly preview?: Preview;
  readonly problem?: StepProblem;
  readonly queries: readonly Query[];
}

/** What the answers give, or what stops them, and what is implausible either way. */
export function* tryForm(form: Form, answers: Answers): Work<Trial> {
  let queries: Query[] = [];
  try {
    const given = yield* new Given(inputsOf(form), answers).readAll();
    queries = tableQueries(given);
    const { preview } = yield* fillForm(form, given, new ModelSheet(form.sheetName));
    return { preview, queries: [...queries, ...(form.queries?.(given, preview) ?? [])] };
  } catch (error) {
    return { problem: { ...problemOf(error), isProvisional: error instanceof ModelRefusal }, queries };
  }
}
