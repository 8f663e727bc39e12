import type { JSX } from 'preact';
import { cellName } from '../hosts/contents';
import type { Difference } from '../hosts/xlsx/differences';
import type { PlanValue } from '../sheets/plan';
import { downloadDifferences, type Report } from './files';

interface Props {
  readonly report: Report;
  onPick(cell: Difference): void;
  onDismiss(): void;
}

/** The download has them all. */
const MOST_ROWS = 200;

/** Twelve digits show any difference that is listed. Text is quoted, since "5" is not 5. */
function shown(value: PlanValue | undefined): string {
  if (value === undefined) return '(empty)';
  if (typeof value === 'number') return String(Number(value.toPrecision(12)));
  if (typeof value === 'boolean') return String(value).toUpperCase();
  return /^#[A-Z\d/]+[!?]?$/.test(value) ? value : `"${value}"`;
}

function DifferenceTable({
  differences,
  onPick,
}: {
  differences: readonly Difference[];
  onPick: Props['onPick'];
}): JSX.Element {
  return (
    <div class="differences">
      <table>
        <thead>
          <tr>
            <th>Cell</th>
            <th>Stored in the file</th>
            <th>Recalculated here</th>
            <th>Formula</th>
          </tr>
        </thead>
        <tbody>
          {differences.slice(0, MOST_ROWS).map((cell) => (
            <tr key={cellName(cell.sheet, cell)}>
              <td>
                <button onClick={() => onPick(cell)}>{cellName(cell.sheet, cell)}</button>
              </td>
              <td>{shown(cell.stored)}</td>
              <td>{shown(cell.recalculated)}</td>
              <td title={cell.formula}>{cell.formula && `=${cell.formula}`}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function headline(count: number): string {
  if (count === 1) return '1 cell differs from the value stored in the file.';
  const listed = count > MOST_ROWS ? ` The first ${MOST_ROWS} are listed here.` : '';
  return `${count.toLocaleString('en-US')} cells differ from the values stored in the file.${listed}`;
}

/** Says what opening or downloading changed, or why it failed. */
export function FileNotice({
  report: { sentences, differences = [] },
  onPick,
  onDismiss,
}: Props): JSX.Element | null {
  if (sentences.length + differences.length === 0) return null;
  return (
    <div class="row notice report" role="alert">
      <div class="findings">
        {differences.length > 0 && (
          <>
            <p>
              <strong>{headline(differences.length)}</strong> A download will hold the recalculated values.
            </p>
            <DifferenceTable differences={differences} onPick={onPick} />
          </>
        )}
        {sentences.map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
      </div>
      <div class="actions">
        <button onClick={onDismiss}>Dismiss</button>
        {differences.length > 0 && (
          <button onClick={() => downloadDifferences(differences)}>Download the list</button>
        )}
      </div>
    </div>
  );
}
