import type { DecimalMark } from '../../choices';
import type { Dialogue } from '../../dialogue';
import type { Cell } from '../../grid';
import { unitOfFormat } from '../../sheet';
import {
  marksIn,
  settleDecimalMark,
  unclearMarkOf,
  withClearMark,
  type MarkEvidence,
} from '../../values/decimalMark';
import { parseQuantity, UNIT_DIVISORS, type Quantity } from '../../values/quantity';
import type { Column } from './columns';
import { addressIn, type CellPlace } from './places';
import { columnsWith, type Table } from './tables';

/** No spread is this many thousands of basis points, so 146.995 has a decimal point even beside 150. */
const TOO_MANY_THOUSANDS = 20;

/** Reads a table's numbers, with the unit that their format shows and the decimal mark that the others do. */
export class NumberReader {
  private evidence?: MarkEvidence;

  constructor(
    private readonly table: Table,
    private readonly dialogue: Dialogue,
  ) {}

  read(place: CellPlace): Quantity | undefined {
    const { row, column, cell } = place;
    if (typeof cell === 'string') {
      const quantity = parseQuantity(
        unclearMarkOf(cell) ? withClearMark(cell, this.markOf(cell, place)) : cell,
      );
      return typeof quantity === 'object' ? quantity : undefined;
    }
    if (typeof cell !== 'number' || !Number.isFinite(cell)) return undefined;
    const shown = unitOfFormat(this.table.sheet.format(row, column));
    return { value: shown?.isDecimal === false ? cell / UNIT_DIVISORS[shown.unit] : cell, unit: shown?.unit };
  }

  private markOf(text: string, place: CellPlace): DecimalMark {
    const { table, dialogue } = this;
    const { shown, hasHundreds } = (this.evidence ??= {
      shown: marksIn(this.cellsOf(columnsWith(table, 'figures', 'recovery', 'term'))).shown,
      hasHundreds: marksIn(this.cellsOf(table.candidates)).hasHundreds,
    });
    const couldBeThousands = hasHundreds && parseInt(text) < TOO_MANY_THOUSANDS && !text.endsWith('%');
    const example = { text, cell: addressIn(table.sheet, place, dialogue) };
    return settleDecimalMark(example, { shown, hasHundreds: couldBeThousands }, dialogue);
  }

  private *cellsOf(columns: readonly Column[]): Generator<Cell> {
    for (const { index } of columns) for (const row of this.table.rows) yield this.table.sheet.at(row, index);
  }
}
