import type { Cell } from '../../read/grid';
import type { Position } from '../../sheets/address';
import { Range } from '../../sheets/builder/range';
import type { SheetBuilder } from '../../sheets/builder/sheetBuilder';
import { STYLES } from '../../sheets/builder/style';
import { inputsInUse, type Inputs } from '../inputs/input';
import type { Given } from '../inputs/readAnswers';
import type { RangeReading } from '../inputs/readRange';

/** Inputs this wide would push results beside them off the screen; no longer than this, they can go above. */
const WIDE_COLUMNS = 6;
const SHORT_ROWS = 40;

/** A flow's inputs, written down the left of its sheet. It leaves the cursor where the results should start. */
export class InputCells {
  /** The free room to the right of the inputs, if the results are below them. */
  readonly beside?: Position;
  private readonly ranges = new Map<string, Range>();
  /** Where further inputs go, unless the results are below them too. */
  private next?: Position;

  constructor(
    private readonly sheet: SheetBuilder,
    inputs: Inputs,
    private readonly given: Given,
  ) {
    const used = inputsInUse(inputs, given.texts);
    const top = sheet.cursor.row;
    if (used.some(([, { kind }]) => kind === 'field')) sheet.heading('Inputs');
    for (const [key, { kind, label }] of used) {
      const entry = given.fields[key];
      if (kind === 'field' && entry.value !== null)
        this.ranges.set(key, sheet.input(label, entry.value, entry.format));
    }
    for (const [key, { kind, label }] of used) {
      if (kind === 'range') this.ranges.set(key, writeTable(sheet.heading(label), given.tables[key]));
    }
    const width = Math.max(2, ...[...this.ranges.values()].map(({ column, columns }) => column + columns));
    if (width >= WIDE_COLUMNS && sheet.cursor.row <= SHORT_ROWS) {
      this.beside = { row: top + 1, column: width + 1 };
    } else {
      this.next = sheet.cursor;
      sheet.moveTo({ row: top, column: width + 1 });
    }
  }

  /** A field's cell, or a range with its header; null for an input that is empty or not in use. */
  at(key: string): Range | null {
    return this.ranges.get(key) ?? null;
  }

  /** One column of a range, with its header. */
  column(key: string, label: string): Range {
    const index = this.given.tables[key].columns.findIndex(({ spec }) => spec.label === label);
    return (this.at(key) as Range).columnAt(index);
  }

  get discount(): Range | null {
    return this.at('rates') ?? this.at('rate');
  }

  /** Further inputs that the pane does not ask for, such as the terms to tabulate. */
  list(header: string, values: readonly number[]): Range {
    const { sheet } = this;
    if (this.beside) return sheet.heading(header).inputGrid([values], 'number');
    return this.append(() => sheet.skip().inputTable([{ header, format: 'number', values }]));
  }

  /** Options as names beside values, for those that follow an input's cell. Null leaves one out. */
  options(settings: Readonly<Record<string, Range | Cell>>): Range {
    return this.append(() => {
      const start = this.sheet.skip().cursor;
      this.sheet.table(['Option', 'Value'].map((header) => ({ header, format: 'general', values: [] })));
      const given = Object.entries(settings).filter(([, value]) => value !== null);
      for (const [name, value] of given)
        this.sheet.labelled(name, value instanceof Range ? { formula: `${value}` } : value, 'general');
      return new Range({ ...start, rows: given.length + 1, columns: 2 });
    });
  }

  /** The key of the input that holds `cells`. */
  keyOf(cells: Range): string | undefined {
    return [...this.ranges].find(
      ([, { row, column, rows, columns }]) =>
        cells.row >= row &&
        cells.row < row + rows &&
        cells.column >= column &&
        cells.column < column + columns,
    )?.[0];
  }

  private append(write: () => Range): Range {
    if (!this.next) return write();
    const resume = this.sheet.cursor;
    this.sheet.moveTo(this.next);
    const cells = write();
    this.next = this.sheet.cursor;
    this.sheet.moveTo(resume);
    return cells;
  }
}

function writeTable(sheet: SheetBuilder, { header, rows }: RangeReading): Range {
  const top = header ? 1 : 0;
  const area = sheet.reserve(top + rows.length, rows[0].length);
  header?.forEach((text, column) => sheet.put(area.cell(0, column), text, 'text', STYLES.header));
  rows.forEach((entries, row) =>
    entries.forEach(({ value, format }, column) =>
      sheet.put(area.cell(top + row, column), value, format, STYLES.input),
    ),
  );
  return area;
}
