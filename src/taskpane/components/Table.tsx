import type { VNode } from 'preact';

interface TableProps<T> {
  /** Its name for a screen reader. */
  readonly label: string;
  readonly header?: readonly string[];
  readonly rows: readonly (readonly T[])[];
  readonly cellText: (cell: T, row: number, column: number) => string;
}

const MOST_ROWS = 200;
const MOST_COLUMNS = 30;

/** A table that scrolls, by keyboard too. A large one shows its start and says so. */
export function Table<T>({ label, header, rows, cellText }: TableProps<T>): VNode {
  const width = (header ?? rows[0] ?? []).length;
  return (
    <div class="hz-stack hz-tight">
      <div class="hz-scroll" tabIndex={0} role="group" aria-label={label}>
        <table class="hz-table">
          {header && (
            <thead>
              <tr>
                {header.slice(0, MOST_COLUMNS).map((text) => (text ? <th scope="col">{text}</th> : <td />))}
              </tr>
            </thead>
          )}
          <tbody>
            {rows.slice(0, MOST_ROWS).map((row, i) => (
              <tr>
                {row.slice(0, MOST_COLUMNS).map((cell, j) => (
                  <td>{cellText(cell, i, j)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {(rows.length > MOST_ROWS || width > MOST_COLUMNS) && (
        <p class="hz-hint">
          Only the first {rows.length > MOST_ROWS ? `${MOST_ROWS} rows` : `${MOST_COLUMNS} columns`} are
          shown.
        </p>
      )}
    </div>
  );
}
