// The formulas that take a call's place in the user's own cells.
import { cellAddress, type Position } from '../../../sheets/address';
import { tokenize } from '../../../sheets/formula/tokens';
import { allOf } from '../../../sheets/native/formulas';
import type { Table } from '../formula/tableReferences';
import type { CallingCell } from './callingCells';
import { cellCountOf } from './references';
import type { StoredBook } from './storedBook';
import type { WorkingSheet } from './workingSheet';

export interface Replacement {
  /** As they are typed, for each cell that the call fills. One alone may stay an array formula over them all. */
  readonly formulas: readonly (readonly string[])[];
  readonly staysArray?: boolean;
  /** Set if what it spills may change its size. */
  readonly mayResize?: boolean;
}

/** Past this many comparisons, only a spill's first cell makes them. */
const MOST_COMPARISONS = 200_000;

export const onlyIf = (conditions: readonly string[], formula: string): string =>
  conditions.length === 0 ? formula : `IF(IFERROR(${allOf(conditions)},FALSE),${formula},NA())`;

/** Holds while a cell stands so far from `first` as it did. */
export function inPlace(first: Position, row: number, column: number): string[] {
  const anchor = cellAddress(first, '$');
  return [`ROW()-ROW(${anchor})=${row}`, `COLUMN()-COLUMN(${anchor})=${column}`];
}

/** A table that a formula names grows with each row typed under it, which its addresses need not. */
export function tableTies({ tables }: StoredBook, working: WorkingSheet, { source }: CallingCell): string[] {
  if (tables.length === 0) return [];
  const tokens = tokenize(source.stored);
  const isNamed = ({ name }: Table): boolean =>
    tokens.some(
      ({ kind, text }, i) =>
        kind === 'name' &&
        text.toUpperCase() === name.toUpperCase() &&
        !/^\[(@|\[?#This Row)/i.test(tokens[i + 1]?.source ?? ''),
    );
  return tables.filter(isNamed).map(({ name, area, headerRows, totalRows }) => {
    const rows = area.rows - headerRows - totalRows;
    return `${working.addressOf(working.step(`Rows of the table ${name}`, { formula: `ROWS(${name}[])`, value: rows }))}=${rows}`;
  });
}

/** A plain formula for each cell of a spill. They can be sorted, as a spill cannot, so each checks its place. */
export function spilledFormulas(
  cell: CallingCell,
  ties: readonly string[],
  tiedCells: number,
  resultAt: (row: number, column: number) => string,
): string[][] {
  const count = cellCountOf(cell.source.area);
  const tiesEach = count * (tiedCells + ties.length) <= MOST_COMPARISONS;
  return cell.saved.map((line, row) =>
    line.map((_, column) => {
      if (count === 1) return onlyIf(ties, resultAt(0, 0));
      const isTied = tiesEach || row + column === 0;
      const result = resultAt(row, column);
      const guarded = isTied ? result : `IF(ISNA(${cellAddress(cell, '$')}),NA(),${result})`;
      return onlyIf([...inPlace(cell, row, column), ...(isTied ? ties : [])], guarded);
    }),
  );
}
