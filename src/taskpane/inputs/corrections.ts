// What the user corrects in the pane, on top of a source that stays as it is. It goes when the source is replaced.
import type { Source } from '../../read/source';
import type { Answers, Correction, Inputs, RangeDraft, RangeInput } from './input';

/** A change to the table that was read, or the source with a cell retyped. */
type Change<Table> = Pick<Correction<Table>, 'text' | 'amend'> & { readonly source?: Source };

export type Correct = <Table>(key: string, change: Change<Table>) => void;

/** Oldest first. */
export const correctionsOf = (draft: RangeDraft | undefined): Correction[] =>
  draft?.correction ? [...correctionsOf(draft.correction.of), draft.correction] : [];

export const corrected = (table: unknown, draft: RangeDraft | undefined): unknown =>
  correctionsOf(draft).reduce((last, correction) => correction.amend?.(last) ?? last, table);

export function withCorrection<Table>(
  answers: Answers,
  inputs: Inputs,
  key: string,
  { source, ...change }: Change<Table>,
): Answers {
  const of = answers.ranges[key] ?? { source: (inputs[key] as RangeInput).example, origin: 'the example' };
  const draft = { ...of, source: source ?? of.source, correction: { ...change, of } };
  return { ...answers, ranges: { ...answers.ranges, [key]: draft } };
}

export const withoutLastCorrection = (answers: Answers, key: string): Answers => ({
  ...answers,
  ranges: { ...answers.ranges, [key]: answers.ranges[key].correction?.of ?? answers.ranges[key] },
});
