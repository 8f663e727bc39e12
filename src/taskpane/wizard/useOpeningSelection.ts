import { useEffect, useRef } from 'preact/hooks';
import type { Selection } from '../../hosts/workbook';
import { usePane } from '../context';
import { filledSelection } from '../inputs/SourcePicker';
import { useTask, type Task } from '../useTask';

/** Offers `take` the selected cells each time that a wizard opens or starts again, unless it `hasWork` that they would replace. */
export function useOpeningSelection(
  [isShown, restarts]: [isShown: boolean, restarts: number],
  hasWork: boolean,
  take: (selection: Selection) => void,
): Task<void> {
  const { workbook } = usePane();
  const reading = useTask();
  // The user may start typing while the workbook is still answering.
  const latest = useRef({ hasWork, take });
  latest.current = { hasWork, take };
  useEffect(() => {
    if (!isShown || hasWork) return;
    reading.run(async () => {
      const selection = await filledSelection(workbook);
      if (selection && !latest.current.hasWork) latest.current.take(selection);
    });
  }, [isShown, restarts]);
  return reading;
}
