import type { Position } from '../address';
import type { Range } from '../builder/range';
import type { SheetBuilder } from '../builder/sheetBuilder';
import { STYLES } from '../builder/style';
import type { InputField, InputTable } from './inputs';

/** Inputs this wide would push results beside them off the screen; no longer than this, they can go above. */
const WIDE_COLUMNS = 6;
const SHORT_ROWS = 40;

export const INPUTS_HEADING = 'Inputs (retype any blue cell)';

/** By the names that the model's caller knows them by. Undefined leaves one out. */
export type InputBlocks = Readonly<Record<string, InputField | InputTable | undefined>>;

/** A field's cell, or a table with its header. */
export type CellsOf<Blocks> = {
  readonly [Name in keyof Blocks]: undefined extends Blocks[Name] ? Range | undefined : Range;
};

export function writeInputTable(sheet: SheetBuilder, { title, columns }: InputTable): Range {
  const area = sheet.heading(title).reserve(columns[0].entries.length + 1, columns.length);
  columns.forEach(({ header, entries }, column) => {
    sheet.put(area.cell(0, column), header, 'text', STYLES.header);
    entries.forEach(({ value, format }, row) =>
      sheet.put(area.cell(row + 1, column), value, format, STYLES.input),
    );
  });
  return area;
}

/** Inputs written down the left of a sheet, fields first. It leaves the cursor where the results should start. */
export class InputArea {
  readonly cells = new Map<string, Range>();
  /** The free room to the right of the inputs, if the results are below them. */
  readonly beside?: Position;
  /** Where further inputs go, unless the results are below them too. */
  private next?: Position;

  constructor(
    private readonly sheet: SheetBuilder,
    blocks: InputBlocks,
  ) {
    const top = sheet.cursor.row;
    const given = Object.entries(blocks);
    let width = 2;
    for (const [name, block] of given) {
      if (!block || 'columns' in block) continue;
      if (this.cells.size === 0) sheet.heading(INPUTS_HEADING);
      this.cells.set(name, sheet.input(block.label, block.value, block.format));
    }
    for (const [name, block] of given) {
      if (!block || !('columns' in block)) continue;
      this.cells.set(name, writeInputTable(sheet, block));
      width = Math.max(width, block.columns.length);
    }
    if (width >= WIDE_COLUMNS && sheet.cursor.row <= SHORT_ROWS) {
      this.beside = { row: top + 1, column: width + 1 };
    } else {
      this.next = sheet.cursor;
      sheet.moveTo({ row: top, column: width + 1 });
    }
  }

  /** The name of the input that holds a cell. */
  nameAt(cell: Position): string | undefined {
    return [...this.cells].find(([, range]) => range.contains(cell))?.[0];
  }

  /** Writes under the inputs, and brings the cursor back to the results. */
  append<T>(write: () => T): T {
    const { sheet, next } = this;
    if (!next) return write();
    return sheet.aside(next, () => {
      const written = write();
      this.next = sheet.cursor;
      return written;
    });
  }
}
