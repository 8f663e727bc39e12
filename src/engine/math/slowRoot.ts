import type { Work } from '../work';
import { findRoot } from './roots';

const UNKNOWN_POINT = new Error('A search has reached a point whose value must be worked out.');

/**
 * Lets a plain search call a function so slow that it must yield. At each new point the search is abandoned,
 * the point worked out, and the search replayed; so it must depend on nothing but the values that it is given.
 */
export function* searchWithWork<T>(
  search: (f: (x: number) => number) => T,
  f: (x: number) => Work<number>,
): Work<T> {
  const known = new Map<number, number>();
  let point = NaN;
  const lookUp = (x: number): number => {
    const value = known.get((point = x));
    if (value === undefined) throw UNKNOWN_POINT;
    return value;
  };
  for (;;) {
    try {
      return search(lookUp);
    } catch (error) {
      if (error !== UNKNOWN_POINT) throw error;
    }
    known.set(point, yield* f(point));
  }
}

export const findRootOfWork = (
  f: (x: number) => Work<number>,
  low: number,
  high: number,
  tolerance = 0,
): Work<number> => searchWithWork((known) => findRoot(known, low, high, tolerance), f);
