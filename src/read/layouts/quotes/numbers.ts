import { quoted, type Cell } from '../../grid';
import { parseQuantity, UNIT_DIVISORS, type Quantity } from '../../values/quantity';
import type { Dialogue } from '../../dialogue';
import type { CellPlace } from './margins';
import { unitOfFormat } from '../../sheet';
import type { Table } from './tables';
import type { DecimalMark } from '../../choices';

/** As in 1,250 and 1.250: the mark could be for decimals or for thousands. */
const EITHER_MARK = /^([+-]?[1-9]\d{0,2})([.,])(\d{3}(?![\d.,]).*)$/;
const LAST_MARK = /([.,])\d+\D*$/;

/** Reads a table's numbers, settling the decimal mark once for all of them. */
export class NumberReader {
  private marksSeen?: Set<string>;

  constructor(
    private readonly table: Table,
    private readonly dialogue: Dialogue,
  ) {}

  read({ row, column, cell }: CellPlace): Quantity | undefined {
    if (typeof cell === 'string') {
      const quantity = parseQuantity(this.withClearMark(cell));
      return typeof quantity === 'object' ? quantity : undefined;
    }
    if (typeof cell !== 'number' || !Number.isFinite(cell)) return undefined;
    const shown = unitOfFormat(this.table.sheet.format(row, column));
    return { value: shown?.isDecimal === false ? cell / UNIT_DIVISORS[shown.unit] : cell, unit: shown?.unit };
  }

  private withClearMark(text: string): string {
    const [, whole, mark, rest] = EITHER_MARK.exec(text) ?? [];
    if (!mark) return text;
    const isDecimal = (this.decimalMark(text, mark) === 'comma') === (mark === ',');
    return `${whole}${isDecimal ? '.' : ''}${rest}`;
  }

  private decimalMark(example: Cell, mark: string): DecimalMark {
    const seen = (this.marksSeen ??= this.unmistakableMarks());
    const shown = seen.size === 1 ? (seen.has(',') ? 'comma' : 'point') : undefined;
    const usual = shown ?? (mark === '.' && seen.size === 0 ? 'point' : undefined);
    if (usual === 'point' && mark === '.' && this.dialogue.choices.decimalMark === undefined) return usual;
    const answer = this.dialogue.ask(
      {
        key: 'decimalMark',
        label: 'Decimal mark',
        text: `The mark in ${quoted(example)} could be for decimals or for thousands.`,
        answers: [
          { value: 'point', label: 'Point: 1,250 is 1250' },
          { value: 'comma', label: 'Comma: 1,250 is 1.25' },
        ],
      },
      usual,
    );
    this.dialogue.understand(`The decimal mark is a ${answer}.`);
    return answer;
  }

  private unmistakableMarks(): Set<string> {
    const { sheet, rows, columns } = this.table;
    const marks = new Set<string>();
    for (const { index, role } of columns) {
      if (role !== 'figures' && role !== 'recovery' && role !== 'term') continue;
      for (const row of rows) {
        const cell = sheet.at(row, index);
        const mark = typeof cell === 'string' && !EITHER_MARK.test(cell) && LAST_MARK.exec(cell)?.[1];
        if (mark && !marks.has(mark) && parseQuantity(cell) && cell.split(mark).length === 2) marks.add(mark);
      }
    }
    return marks;
  }
}
