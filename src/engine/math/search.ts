import type { Work } from '../work';

/**
 * A search, apart from the function that it searches: it yields each point whose value it needs, and is
 * resumed with that value. So one algorithm serves quick functions and those that must pause.
 */
export type Search<T = number> = Generator<number, T, number>;

export function runSearch<T>(search: Search<T>, f: (x: number) => number): T {
  let step = search.next();
  while (!step.done) step = search.next(f(step.value));
  return step.value;
}

/** `runSearch`, for a function so slow that it must yield. */
export function* runSearchOfWork<T>(search: Search<T>, f: (x: number) => Work<number>): Work<T> {
  let step = search.next();
  while (!step.done) step = search.next(yield* f(step.value));
  return step.value;
}

/** `search` run on value(f(point(x))) in place of f(x). */
export function* transformed<T>(
  search: Search<T>,
  point: (x: number) => number,
  value: (y: number) => number,
): Search<T> {
  let step = search.next();
  while (!step.done) step = search.next(value(yield point(step.value)));
  return step.value;
}
