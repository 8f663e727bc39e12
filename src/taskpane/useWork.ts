import { useEffect, useRef, useState } from 'preact/hooks';
import type { Work } from '../engine/work';
import { runResponsively } from '../functions/runner/responsive';
import { problemOf, type Problem } from './problem';

export interface Calculation<T> {
  /** While it is busy, these are from the inputs before, so that a preview does not flicker. */
  readonly value?: T;
  readonly problem?: Problem;
  readonly isBusy: boolean;
}

const isSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((each, i) => each === b[i]);

/** Runs `start` in slices whenever `inputs` change, dropping the run before. Without `start`, nothing runs. */
export function useWork<T>(start: (() => Work<T>) | undefined, inputs: readonly unknown[]): Calculation<T> {
  const [last, setLast] = useState<Omit<Calculation<T>, 'isBusy'> & { inputs?: readonly unknown[] }>({});
  const current = useRef(inputs);
  if (!isSame(current.current, inputs)) current.current = inputs;
  const key = current.current;
  const isDone = last.inputs === key;

  useEffect(() => {
    if (!start || isDone) return undefined;
    let isCancelled = false;
    new Promise<T | undefined>((resolve) => resolve(runResponsively(start(), () => isCancelled))).then(
      (value) => isCancelled || setLast({ value, inputs: key }),
      (error) => isCancelled || setLast({ problem: problemOf(error), inputs: key }),
    );
    return () => {
      isCancelled = true;
    };
  }, [key, start === undefined]);

  if (!start && !isDone) return { isBusy: false };
  return { value: last.value, problem: last.problem, isBusy: !isDone };
}
