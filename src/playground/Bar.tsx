import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { InputError } from '../engine/errors';
import type { WorkbookContents } from '../hosts/contents';
import type { Spreadsheet } from '../hosts/univer/spreadsheet';
import type { Difference } from '../hosts/xlsx/differences';
import type { Autosave, SaveState } from './autosave';
import { FileNotice } from './FileNotice';
import { downloadWorkbook, readFile, reportOnOpening, type Report } from './files';
import { firstSheet } from './firstSheet';
import { ReplaceDialog } from './ReplaceDialog';
import { SaveNotice } from './SaveNotice';

interface Props {
  readonly spreadsheet: Spreadsheet;
  readonly autosave: Autosave;
  onReplaced(): void;
}

/** Kept in view above and to the left of a cell that the user is taken to. */
const CELLS_AROUND = 3;

function statusOf({ isSaved, obstacle }: SaveState): string {
  if (obstacle) return 'Not saved';
  return isSaved ? 'Saved in this browser' : 'Saving…';
}

/** The buttons over the grid, and what they and the autosave have to say. */
export function Bar({ spreadsheet, autosave, onReplaced }: Props): JSX.Element {
  const [saving, setSaving] = useState(autosave.state);
  const [report, setReport] = useState<Report>();
  const [isBusy, setBusy] = useState(false);
  const [dialog, setDialog] = useState<JSX.Element>();
  const picker = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    autosave.onChange = setSaving;
  }, [autosave]);

  /** Runs one command at a time, and shows what it returns or throws. */
  async function run(command: () => Promise<Report | undefined>, failure: string): Promise<void> {
    setBusy(true);
    setReport(undefined);
    try {
      await spreadsheet.book.endEditingAsync(true);
      setReport(await command());
    } catch (error) {
      const cause = error instanceof InputError ? error.problem : String(error);
      setReport({ sentences: [`${failure} ${cause}`] });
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

  async function open(file: File): Promise<Report | undefined> {
    const contents = await readFile(file);
    const isOpened = await replace(`Open ${file.name}?`, contents);
    return isOpened ? reportOnOpening(spreadsheet, contents, file.name) : undefined;
  }

  async function startAfresh(): Promise<undefined> {
    await replace('Start afresh?', { plans: [firstSheet()] });
  }

  function goTo({ sheet: name, row, column }: Difference): void {
    const sheet = spreadsheet.book.getSheetByName(name);
    if (!sheet || row >= sheet.getMaxRows() || column >= sheet.getMaxColumns()) return;
    sheet.activate();
    sheet.getRange(row, column).activate();
    sheet.scrollToCell(Math.max(0, row - CELLS_AROUND), Math.max(0, column - CELLS_AROUND));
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
        <button
          disabled={isBusy}
          onClick={() => run(() => downloadWorkbook(spreadsheet), 'Nothing was downloaded.')}
        >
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
      {report && <FileNotice report={report} onPick={goTo} onDismiss={() => setReport(undefined)} />}
      {dialog}
    </>
  );
}
