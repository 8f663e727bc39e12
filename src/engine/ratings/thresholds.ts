import { InputError } from '../errors';
import { normalQuantile } from '../math/normal';
import { sum } from '../math/sums';
import type { RatingChain } from './chain';
import { agencyRank, type RatingScale } from './scale';

/** Agency ratings out of order, as a pivot table sorts them, would give the bands to the wrong states. */
function checkBestFirst({ labels }: RatingScale): void {
  const ranks = labels.slice(0, -1).map((label) => agencyRank(label) ?? NaN);
  const misplaced = ranks.findIndex((rank, i) => rank < ranks[i - 1]);
  if (misplaced < 0 || ranks.some(Number.isNaN)) return;
  throw new InputError(
    'matrix',
    `${labels[misplaced]} comes after ${labels[misplaced - 1]}. Put the ratings in order, best first.`,
  );
}

/**
 * For each starting state, default included, the standard normal asset return below which a name ends in
 * each state or a worse one. The first is +∞, and a state that cannot be reached has an empty band.
 */
export function assetThresholds(chain: RatingChain): number[][] {
  checkBestFirst(chain);
  return chain.probabilities.map((row) =>
    row.map((_, state) => {
      const [better, noBetter] = [sum(row.slice(0, state)), sum(row.slice(state))];
      // The smaller tail holds more digits.
      return better < noBetter ? -normalQuantile(better) : normalQuantile(noBetter);
    }),
  );
}
