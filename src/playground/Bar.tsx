import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { InputError } from '../engine/errors';
import type { WorkbookContents } from '../hosts/contents';
import type { Spreadsheet } from '../hosts/univer/spreadsheet';
import type { Autosave, SaveState } from './autosave';
import { downloadWorkbook, readFile } from './files';
import { firstSheet } from './firstSheet';
import { ReplaceDialog } from './ReplaceDialog';
import { SaveNotice } from './SaveNotice';

interface Props {
  readonly spreadsheet: Spreadsheet;
  readonly autosave: Autosave;
  onReplaced(): void;
}

function statusOf({ isSaved, obstacle }: SaveState): string {
  if (obstacle) return 'Not saved';
  return isSaved ? 'Saved in this browser' : 'Saving…';
}

const listing = (opening: string, items: readonly string[]): string | undefined =>
  items.length > 0 ? `${opening}: ${items.join('; ')}.` : undefined;

/** The buttons over the grid, and what they and the autosave have to say. */
export function Bar({ spreadsheet, autosave, onReplaced }: Props): JSX.Element {
  const [saving, setSaving] = useState(autosave.state);
  const [message, setMessage] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const [dialog, setDialog] = useState<JSX.Element>();
  const picker = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    autosave.onChange = setSaving;
  }, [autosave]);

  /** Runs one command at a time, and shows what it returns or throws. */
  async function run(command: () => Promise<string | undefined>, failure: string): Promise<void> {
    setBusy(true);
    setMessage(undefined);
    try {
      await spreadsheet.book.endEditingAsync(true);
      setMessage(await command());
    } catch (error) {
      setMessage(`${failure} ${error instanceof InputError ? error.problem : String(error)}`);
    }
    setBusy(false);
  }

  async function replace(question: string, contents: WorkbookContents): Promise<boolean> {
    const isConfirmed = await new Promise<boolean>((answer) =>
      setDialog(<ReplaceDialog question={question} onAnswer={answer} />),
    );
    setDialog(undefined);
    if (!isConfirmed) return false;
    spreadsheet.open(contents);
    onReplaced();
    return true;
  }

  const download = async (): Promise<string | undefined> =>
    listing('The downloaded file does not keep', await downloadWorkbook(spreadsheet));

  async function open(file: File): Promise<string | undefined> {
    const contents = await readFile(file);
    const isOpened = await replace(`Open ${file.name}?`, contents);
    return isOpened ? listing(`${file.name} is open without`, contents.lost) : undefined;
  }

  async function startAfresh(): Promise<undefined> {
    await replace('Start afresh?', { plans: [firstSheet()] });
  }

  function onPicked({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const file = input.files?.[0];
    // So that picking the same file again is a change too.
    input.value = '';
    if (file) void run(() => open(file), `${file.name} was not opened.`);
  }

  return (
    <>
      <div class="row commands">
        <p>
          <strong>Hazardline playground</strong> <span id="save-status">{statusOf(saving)}</span>
        </p>
        <button disabled={isBusy} onClick={() => run(download, 'Nothing was downloaded.')}>
          Download .xlsx
        </button>
        <button disabled={isBusy} onClick={() => picker.current?.click()}>
          Open .xlsx
        </button>
        <button disabled={isBusy} onClick={() => run(startAfresh, 'Nothing was changed.')}>
          Start afresh
        </button>
        <input ref={picker} type="file" accept=".xlsx" hidden onChange={onPicked} />
      </div>
      {saving.obstacle && <SaveNotice autosave={autosave} obstacle={saving.obstacle} />}
      {message && (
        <div class="row notice" role="alert">
          <p>{message}</p>
          <button onClick={() => setMessage(undefined)}>Dismiss</button>
        </div>
      )}
      {dialog}
    </>
  );
}
