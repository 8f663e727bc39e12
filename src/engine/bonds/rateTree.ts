// Duffie and Singleton (1999) on a recombining tree of simple one-period rates, with branches of one half.
import { FACE } from './bond';

/** Values by step, then by node. */
type Tree = readonly (readonly number[])[];

/** The node values of a zero-coupon bond that expects to lose the share `loss` of its value in each period. */
export function treeValues(rates: Tree, loss: number): Tree {
  const values = new Array<number[]>(rates.length);
  let later = new Array<number>(rates.length + 1).fill(FACE);
  for (let step = rates.length - 1; step >= 0; step--) {
    const next = later;
    later = rates[step].map((rate, node) => ((1 - loss) * (next[node] + next[node + 1])) / 2 / (1 + rate));
    values[step] = later;
  }
  return values;
}

/** The promised return over a period, less its `rate`. */
export const nodeSpread = (rate: number, loss: number): number => ((1 + rate) * loss) / (1 - loss);
