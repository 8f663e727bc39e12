/**
 * A long calculation, written as a generator that yields every few milliseconds. Its caller may let the
 * page breathe at a yield, or cancel by never resuming.
 */
export type Work<T> = Generator<void, T, void>;

export const isWork = <T>(given: Work<T> | T): given is Work<T> =>
  typeof (given as Partial<Work<T>> | undefined)?.next === 'function';

/** Runs work to its end without pausing. */
export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
