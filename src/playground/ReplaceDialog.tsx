import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

interface Props {
  readonly question: string;
  onAnswer(isConfirmed: boolean): void;
}

/** Asks before the workbook is replaced. */
export function ReplaceDialog({ question, onAnswer }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby="question"
      onClose={() => onAnswer(dialog.current?.returnValue === 'replace')}
    >
      <h2 id="question">{question}</h2>
      <div class="row">
        <p>This replaces all the sheets here, and cannot be undone. Download them first to keep them.</p>
      </div>
      <form method="dialog" class="row">
        <button>Cancel</button>
        <button value="replace">Replace the workbook</button>
      </form>
    </dialog>
  );
}
