// How messages point at a table's cells and columns.
import type { Dialogue } from '../../dialogue';
import type { Cell } from '../../grid';
import type { Sheet } from '../../sheet';
import { capitalised, shortened } from '../../wording';
import type { Column } from './columns';
import type { Table } from './tables';

export interface Position {
  readonly row: number;
  readonly column: number;
}

/** A cell, or the part of one that follows its label. */
export interface CellPlace extends Position {
  readonly cell: Cell;
}

/** A formula does not know where its range starts, so it gives no address. */
export const addressIn = (
  sheet: Sheet,
  { row, column }: Position,
  { isFormula }: Dialogue,
): string | undefined => (isFormula ? undefined : sheet.address(row, column));

/** The column's header, or its first cell if it has none. */
export const headerCellOf = (
  { sheet, frame, rows }: Table,
  { index }: Column,
  dialogue: Dialogue,
): string | undefined =>
  addressIn(sheet, { row: frame.hasHeader ? frame.header : rows[0], column: index }, dialogue);

export const titleOf = ({ sheet }: Table, { heading, index }: Column): string =>
  heading.text ? shortened(heading.text) : capitalised(sheet.columnName(index));
