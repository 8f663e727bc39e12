import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Sheet } from '../../read/sheet';
import type { Source } from '../../read/source';
import { indexOfCell, withCell, withHeight } from '../../read/withCell';
import { Button } from '../components/Button';
import { SelectField } from '../components/fields';
import type { Texts } from './input';
import { pastedCells } from './pastedCells';

const PAGE = 30;
const MOST_COLUMNS = 40;

interface CellGridProps {
  /** Whose cells they are, such as "Bonds". */
  readonly label: string;
  readonly source: Source;
  /** The one that is read, where the source has several. */
  readonly sheetName?: string;
  /** The address of the cell at fault. */
  readonly fault?: string;
  /** What was typed so far, which is shown as it is. */
  readonly typed?: Texts;
  readonly onChange: (source: Source, typed: Texts) => void;
}

/** A source's own cells, to retype or add to. It turns to the one at fault. */
export function CellGrid({ label, source, sheetName, fault, typed, onChange }: CellGridProps): VNode {
  const [picked, setPicked] = useState<string>();
  const cells = source.sheets.find(({ name }) => name === (sheetName ?? picked)) ?? source.sheets[0];
  const sheet = new Sheet(cells);
  const [page, setPage] = useState(0);
  const lastPage = Math.floor((sheet.height - 1) / PAGE);
  const first = Math.min(page, lastPage) * PAGE;
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = frame.current;
    if (!fault || !box || box.contains(document.activeElement)) return;
    setPage(Math.floor(Math.max(indexOfCell(cells, fault).row, 0) / PAGE));
  }, [fault]);
  useLayoutEffect(() => {
    const box = frame.current;
    const cell = box?.querySelector('[aria-invalid]')?.parentElement;
    if (cell && !box?.contains(document.activeElement))
      box?.scrollTo(
        cell.offsetLeft + cell.offsetWidth - box.clientWidth,
        cell.offsetTop - box.clientHeight / 2,
      );
  }, [fault, first]);

  function put(row: number, column: number, block: readonly (readonly string[])[], height: number): void {
    const taller = withHeight(cells, height);
    const places = new Sheet(taller);
    const changes = block.flatMap((texts, i) =>
      texts.slice(0, sheet.width - column).map((text, j) => [places.address(row + i, column + j), text]),
    );
    const grown = { ...source, sheets: source.sheets.map((each) => (each === cells ? taller : each)) };
    onChange(
      changes.reduce<Source>((last, [address, text]) => withCell(last, address, text, cells.name), grown),
      Object.fromEntries(changes),
    );
  }

  function cellAt(row: number, column: number): VNode {
    const address = sheet.address(row, column);
    const paste = (event: ClipboardEvent): void => {
      const block = pastedCells(event);
      if (block) put(row, column, block, row + block.length);
    };
    return (
      <td key={column}>
        <input
          type="text"
          autocomplete="off"
          aria-label={`${label}, ${address}`}
          title={address}
          aria-invalid={address === fault || undefined}
          value={typed?.[address] ?? sheet.text(row, column)}
          onInput={({ currentTarget }) => put(row, column, [[currentTarget.value]], 0)}
          onPaste={paste}
        />
      </td>
    );
  }

  const rows = Array.from({ length: Math.min(PAGE, sheet.height - first) }, (_, i) => first + i);
  const columns = Array.from({ length: Math.min(sheet.width, MOST_COLUMNS) }, (_, i) => i);
  return (
    <div class="hz-stack hz-tight">
      {source.sheets.length > 1 && sheetName === undefined && (
        <SelectField
          label="Sheet to correct"
          value={cells.name}
          choices={source.sheets.map(({ name }) => ({ value: name, label: name }))}
          onChange={setPicked}
        />
      )}
      <div ref={frame} class="hz-scroll">
        <table class="hz-table hz-quotes hz-cells" aria-label={`Cells of ${label}`}>
          <tbody>
            {(first > 0 ? [0, ...rows] : rows).map((row) => (
              <tr key={row}>{columns.map((column) => cellAt(row, column))}</tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="hz-row">
        <Button
          look="small"
          onClick={() => {
            put(0, 0, [], sheet.height + 1);
            setPage(Math.floor(sheet.height / PAGE));
          }}
        >
          Add a row
        </Button>
        {first > 0 && (
          <Button look="small" onClick={() => setPage(first / PAGE - 1)}>
            Rows above
          </Button>
        )}
        {first < lastPage * PAGE && (
          <Button look="small" onClick={() => setPage(first / PAGE + 1)}>
            Rows below
          </Button>
        )}
      </div>
      <p class="hz-hint">Your own cells and files stay as they are.</p>
    </div>
  );
}
