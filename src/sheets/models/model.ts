import { isWork, type Work } from '../../engine/work';
import type { ModelSheet } from './modelSheet';

export interface Details {
  /** Writes the long tables, which come after all else since they can grow. */
  readonly details?: () => Work<void> | void;
}

/**
 * Writes checked inputs, and the formulas on them, onto a sheet. It gives the cells of its main results, and
 * perhaps `Details`. A refusal is an `InputError` whose argument is the name of the input at fault.
 */
export type Model<Inputs, Cells = unknown> = (sheet: ModelSheet, inputs: Inputs) => Work<Cells> | Cells;

function* resultOf<T>(given: Work<T> | T): Work<T> {
  return isWork(given) ? yield* given : given;
}

/** Gives the filled sheet, with its plan and preview. `remark` writes between the results and their details. */
export function* runModel<Inputs, Cells>(
  model: Model<Inputs, Cells>,
  inputs: Inputs,
  sheet: ModelSheet,
  remark?: (results: Cells) => void,
): Work<ModelSheet> {
  const results = yield* resultOf<Cells>(model(sheet, inputs));
  remark?.(results);
  yield* resultOf<unknown>((results as Details | undefined)?.details?.());
  return sheet;
}
