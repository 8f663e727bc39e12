import type { Work } from '../work';
import { findRoot } from './roots';

/**
 * `findRoot` for a function so slow that it must yield. The search is replayed on the values known so far; at
 * the first new point it is handed a 0, which stops it, and that point is then worked out.
 */
export function* findRootOfWork(
  f: (x: number) => Work<number>,
  low: number,
  high: number,
  tolerance = 0,
): Work<number> {
  const known = new Map<number, number>();
  for (;;) {
    const unknown: number[] = [];
    const lookUp = (x: number): number => {
      if (!known.has(x)) unknown.push(x);
      return known.get(x) ?? 0;
    };
    const root = findRoot(lookUp, low, high, tolerance);
    if (unknown.length === 0) return root;
    for (const x of unknown) known.set(x, yield* f(x));
  }
}
