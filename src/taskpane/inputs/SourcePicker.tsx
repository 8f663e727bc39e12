import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { isBlank } from '../../read/grid';
import { WorkbookError, type Selection, type Workbook } from '../../hosts/workbook';
import { checkFileSize } from '../../read/files/fileSize';
import { sourceFromFile, sourceFromText } from '../../read/files/source';
import { Button } from '../components/Button';
import { TextArea } from '../components/fields';
import { Message } from '../components/Message';
import { usePane } from '../context';
import { attempt } from '../problem';
import { useTask } from '../useTask';
import { draftOf, PASTED } from './drafts';
import type { RangeDraft } from './input';

/** Undefined unless several cells are filled: one alone is where the cursor happens to be. */
export async function filledSelection(workbook: Workbook): Promise<Selection | undefined> {
  const selection = await workbook.readSelection();
  let filled = 0;
  const hasSeveral = selection.values.some((row) => row.some((cell) => !isBlank(cell) && ++filled > 1));
  return hasSeveral ? selection : undefined;
}

interface SourcePickerProps {
  /** What is being chosen, such as "Quotes". */
  readonly label: string;
  /** It may throw, to refuse the source. */
  readonly onSource: (draft: RangeDraft) => void;
  readonly onExample: () => void;
  /** Further buttons. */
  readonly children?: ComponentChildren;
}

export function SourcePicker({ label, onSource, onExample, children }: SourcePickerProps): VNode {
  const { workbook } = usePane();
  const reading = useTask();
  const fileInput = useRef<HTMLInputElement>(null);
  const [paste, setPaste] = useState({ isOpen: false, text: '', problem: undefined as string | undefined });
  const closePaste = (): void => setPaste((last) => ({ ...last, isOpen: false }));

  async function readSelection(): Promise<void> {
    const selection = await filledSelection(workbook);
    if (!selection)
      throw new WorkbookError('Select the cells in the sheet first, with their headers if they have any.');
    onSource(draftOf(selection));
    closePaste();
  }

  async function readFile(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    // Else choosing the same file again, once corrected, would fire no event.
    input.value = '';
    if (!file) return;
    checkFileSize(file.size);
    const source = await sourceFromFile(new Uint8Array(await file.arrayBuffer()), undefined, file.name);
    onSource({ source, origin: file.name });
    closePaste();
  }

  function readText(text: string): void {
    reading.reset();
    const { problem } = attempt(
      () => text.trim() && onSource({ source: sourceFromText(text), origin: PASTED }),
    );
    setPaste({ isOpen: true, text, problem: problem?.text });
  }

  return (
    <div class="hz-stack hz-tight">
      <div class="hz-sources" role="group" aria-label={`Source of ${label.toLowerCase()}`}>
        <Button look="small" onClick={() => reading.run(readSelection)}>
          Selection
        </Button>
        <Button look="small" onClick={() => setPaste({ ...paste, isOpen: !paste.isOpen })}>
          Paste
        </Button>
        <Button look="small" onClick={() => fileInput.current?.click()}>
          File…
        </Button>
        <Button
          look="small"
          onClick={() => {
            reading.reset();
            closePaste();
            onExample();
          }}
        >
          Example
        </Button>
        {children}
      </div>
      <input
        ref={fileInput}
        type="file"
        accept=".csv,.tsv,.txt,.xlsx"
        hidden
        onChange={({ currentTarget }) => reading.run(() => readFile(currentTarget))}
      />
      {paste.isOpen && (
        <TextArea
          label="Paste or type the cells"
          value={paste.text}
          problem={paste.problem}
          onChange={readText}
        />
      )}
      {reading.isBusy && <progress aria-label="Reading" />}
      {reading.problem && <Message tone="error">{reading.problem.text}</Message>}
    </div>
  );
}
