import type { JSX } from 'preact';
import type { Autosave, Obstacle } from './autosave';
import { offerFile } from '../taskpane/download';

const EXPLANATIONS: Record<Obstacle, string> = {
  conflict: 'Another tab has saved its own changes, so this tab’s are not being saved.',
  newer:
    'A newer version of Hazardline saved a workbook in this browser. It is untouched, and changes here are not being saved.',
  damaged:
    'The workbook saved in this browser cannot be read. It is untouched, and changes here are not being saved.',
  refused:
    'The browser’s storage is full or switched off, so changes are not being saved. Download the workbook to keep them.',
};

/** Says why nothing is being saved, and offers the ways out. */
export function SaveNotice({ autosave, obstacle }: { autosave: Autosave; obstacle: Obstacle }): JSX.Element {
  const isUnreadable = obstacle === 'newer' || obstacle === 'damaged';
  const downloadStored = (): void => offerFile('hazardline-saved.json', JSON.stringify(autosave.store.found));
  return (
    <div class="row notice" role="alert">
      <p>{EXPLANATIONS[obstacle]}</p>
      {isUnreadable && <button onClick={downloadStored}>Download the saved data</button>}
      {obstacle === 'conflict' && <button onClick={() => autosave.reload()}>Load the other tab’s</button>}
      {obstacle !== 'refused' && <button onClick={() => autosave.overwrite()}>Save this one over it</button>}
    </div>
  );
}
