import { InputError } from '../errors';
import { sum } from '../math/sums';
import { normalised, withDefaultRow } from './chain';
import { balanced } from './generator';
import type { Matrix } from './matrices';
import type { RatingScale } from './scale';

export interface Observations extends RatingScale {
  /** Moves from each living rating to each state. */
  readonly counts: Matrix;
  /** The years spent in each living rating. */
  readonly years?: readonly number[];
}

function checkObserved(exposures: readonly number[], labels: readonly string[]): void {
  const unseen = exposures.findIndex((exposure) => !(exposure > 0));
  if (unseen < 0) return;
  throw new InputError(
    'data',
    `no name was observed starting from ${labels[unseen]}, so its row cannot be estimated. Merge it with a neighbour or leave it out; for histories, try the duration method.`,
    { remedy: { option: 'notches', values: ['merge'] } },
  );
}

/** The share of each rating's names that ended the year in each state. */
export function cohortMatrix({ counts, labels }: Observations): Matrix {
  checkObserved(counts.map(sum), labels);
  return withDefaultRow(normalised(counts));
}

/** The moves out of each rating per year spent in it (Lando and Skødeberg, 2002). */
export function durationGenerator({ counts, labels }: Observations, years: readonly number[]): Matrix {
  checkObserved(years, labels);
  const rates = counts.map((row, i) => row.map((count) => count / years[i]));
  return [...rates.map(balanced), labels.map(() => 0)];
}
