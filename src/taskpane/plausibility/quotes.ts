import { numberOfTerm, termText, type Term } from '../../engine/dates/term';
import { listed } from '../../read/wording';
import { isWithin, USUAL } from './query';

export interface Spreads {
  readonly name: string;
  readonly terms: readonly Term[];
  readonly quotes: readonly number[];
}

/** A lost or added digit makes a quote ten times its neighbours, or a tenth. Real curves are seldom half as steep. */
const SLIP = 5;

function slipsIn({ name, terms, quotes }: Spreads): string[] {
  const order = [...terms.keys()].sort((a, b) => numberOfTerm(terms[a]) - numberOfTerm(terms[b]));
  if (order.length < 3) return [];
  const ratios = order.slice(1).map((i, k) => quotes[i] / quotes[order[k]]);
  const isJump = (ratio: number): boolean => ratio >= SLIP || ratio <= 1 / SLIP;
  return order.flatMap((i, k) => {
    const steps = [ratios[k - 1], ratios[k]].filter((ratio) => ratio !== undefined);
    // At an end there is one neighbour, which must itself be in line with the next.
    const beyond = k === 0 ? ratios[1] : ratios[k - 2];
    const isSlip = steps.every(isJump) && (steps.length === 2 || !isJump(beyond));
    return isSlip ? [`${name} ${termText(terms[i])}`.trim()] : [];
  });
}

/** What is odd in spreads, with its likely cause. `shown` writes one in the unit that the user sees it in. */
export function oddSpreads(curves: readonly Spreads[], shown: (spread: number) => string): string[] {
  const all = curves.flatMap(({ quotes }) => quotes).sort((a, b) => a - b);
  const middle = all[all.length >> 1];
  if (middle > 0 && !isWithin(middle, USUAL.spread))
    return [
      `Spreads such as ${shown(middle)} are unusually ${middle > USUAL.spread[1] ? 'high' : 'low'}. Is their unit right?`,
    ];
  const slips = curves.flatMap(slipsIn);
  return slips.length === 0
    ? []
    : [`Far out of line with the terms beside it: ${listed(slips)}. Is a digit or a point misplaced?`];
}
