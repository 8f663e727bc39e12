import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { BlankCheck, BlankCheckState } from '../../hosts/workbook';
import { Message } from '../components/Message';

/** A read can fail at any time, and the functions raise no event. */
const REFRESH_MS = 1_000;

const RISK = 'A blank cell may reach a formula as 0, so a blank recovery can mean 0%.';

function Behaviour({ isOn, failure, lacksAddresses }: BlankCheckState): VNode {
  if (!isOn) return <Message tone="warning">Off. {RISK}</Message>;
  if (lacksAddresses)
    return (
      <Message tone="warning">
        On, but Excel has not said which cells a formula reads, so none could be looked up. {RISK} After an
        update of the add-in, clear Excel’s cache.
      </Message>
    );
  if (failure === undefined)
    return (
      <Message tone="info">On. A 0 is looked up in the sheet, and an empty cell counts as blank.</Message>
    );
  return (
    <Message tone="warning">
      Off until the add-in is next loaded, as Excel could not be asked ({failure}). {RISK} Reopen the
      workbook, then press Ctrl+Alt+F9.
    </Message>
  );
}

/** Whether formulas can tell a blank from a zero, and the switch for it. */
export function BlankCells({ check, isShown }: { check: BlankCheck; isShown: boolean }): VNode {
  const [, setLastLook] = useState(0);
  const [wasKept, setWasKept] = useState<boolean>();
  useEffect(() => {
    const timer = isShown ? setInterval(() => setLastLook(Date.now()), REFRESH_MS) : undefined;
    return () => clearInterval(timer);
  }, [isShown]);
  function toggle(): void {
    setWasKept(check.switchTo(!check.state.isOn));
    setLastLook(Date.now());
  }
  return (
    <>
      <label class="hz-choice">
        <input type="checkbox" role="switch" checked={check.state.isOn} onChange={toggle} />
        <span>Tell blank cells from zeros</span>
      </label>
      <Behaviour {...check.state} />
      <p class="hz-hint">
        {wasKept === undefined &&
          'Turn it off if formulas stay #BUSY!. The self-check shows whether it works here.'}
        {wasKept === true && 'Saved on this device. Press Ctrl+Alt+F9 to recalculate.'}
        {wasKept === false &&
          'This could not be saved, and lasts until the workbook is closed. Press Ctrl+Alt+F9 to recalculate.'}
      </p>
    </>
  );
}
