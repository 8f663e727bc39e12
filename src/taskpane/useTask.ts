import { useRef, useState } from 'preact/hooks';
import { problemOf, type Problem } from './problem';

interface Progress<T> {
  readonly isBusy: boolean;
  readonly value?: T;
  readonly problem?: Problem;
}

export interface Task<T> extends Progress<T> {
  /** Does nothing while the last action runs, so that a double click writes one sheet. */
  run(action: () => Promise<T>): void;
  reset(): void;
}

/** An action that takes time and may fail, such as any request to the workbook. */
export function useTask<T = void>(): Task<T> {
  const [progress, setProgress] = useState<Progress<T>>({ isBusy: false });
  const isRunning = useRef(false);
  async function run(action: () => Promise<T>): Promise<void> {
    if (isRunning.current) return;
    isRunning.current = true;
    setProgress({ isBusy: true });
    try {
      setProgress({ isBusy: false, value: await action() });
    } catch (error) {
      setProgress({ isBusy: false, problem: problemOf(error) });
    }
    isRunning.current = false;
  }
  return { ...progress, run, reset: () => setProgress({ isBusy: isRunning.current }) };
}
