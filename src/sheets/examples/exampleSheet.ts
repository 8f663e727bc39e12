import type { Grid } from '../../read/grid';
import { cellKey, type Position } from '../address';
import { fittedWidths, linesOf } from '../builder/columnWidths';
import type { LabelledRange, Range } from '../builder/range';
import { SheetBuilder, type Argument } from '../builder/sheetBuilder';
import { STYLES } from '../builder/style';
import type { Area, CellStyle, PlanCell, SheetPlan } from '../plan';
import { readPrinted } from './printed';

/** What it is, our cell, the figure exactly as printed, and perhaps why the two differ. */
export type Comparison = readonly [label: string, ours: Range, printed: string, remark?: string];

type Look = Pick<PlanCell, 'format' | 'style'>;

const REMARK: CellStyle = { ...STYLES.note, italic: true };
const REMARK_WIDTH = 120;

/** A comparison for each row of a column, labelled "`label` 1" and so on. `printed` is figures between spaces. */
export const comparisons = (label: string, ours: Range, printed: string, remark?: string): Comparison[] =>
  printed.split(' ').map((text, i) => [`${label} ${i + 1}`, ours.cell(i), text, remark]);

/** The total under a column of a worked table that has `periods` rows. */
export const totalOf = (table: LabelledRange, header: string, periods: number): Range =>
  table.field(header).cell(periods);

/** The blocks that worked examples have in common. */
export class ExampleSheet extends SheetBuilder {
  private readonly looks = new Map<number, Position & Look>();

  /** A minor note, such as a credit. */
  remark(text: string): this {
    for (const line of linesOf(text, REMARK_WIDTH)) this.line(line, REMARK);
    return this;
  }

  /** Changes how cells look. Empty ones keep the look for a spill to grow into. */
  restyle(area: Area, look: Look): void {
    for (let row = area.row; row < area.row + area.rows; row++)
      for (let column = area.column; column < area.column + area.columns; column++) {
        const key = cellKey(row, column);
        this.looks.set(key, { ...this.looks.get(key), row, column, ...look });
      }
  }

  /** Writes at `place`, beside the main column of blocks, and brings the cursor back. */
  aside<T>(place: Position, write: () => T): T {
    const resume = this.cursor;
    this.moveTo(place);
    const written = write();
    this.moveTo(resume);
    return written;
  }

  /** A call that gives one of its fields, beside a label. */
  figure(label: string, name: string, args: readonly Argument[], field = label, ...options: string[]): Range {
    return this.resultInOrder(label, name, [...args, [`field=${field}`, ...options].join('; ')]);
  }

  /** Carries the number formats of a table's first row down `rows` rows, for when an input lengthens it. */
  leaveRoom(table: Range, rows: number): void {
    for (const { row, column, format } of super.plan().cells)
      if (row === table.row + 1) this.restyle({ row, column, rows, columns: 1 }, { format });
  }

  totals(row: Range): void {
    this.restyle(row, { style: STYLES.total });
    this.restyle(row.cell(0), { style: STYLES.totalLabel });
  }

  /** Options that depend on inputs, put together in a cell of their own. */
  options(formula: string): Range {
    return this.labelled('Options', { formula }, 'text', undefined, STYLES.hint);
  }

  /** Inputs under a header row and beside a column of labels. */
  matrix(grid: Grid, format: string): Range {
    const area = this.inputGrid(grid);
    this.restyle(area.body.columnAt(0), { style: STYLES.value });
    this.restyle(area.body.columnAt(1, area.columns - 1), { format });
    return area;
  }

  /** A call that shows a lattice under a row of steps, with room to grow to `mostSteps`. */
  triangle(name: string, args: readonly Argument[], format: string, mostSteps: number): void {
    const room = this.reserve(mostSteps + 2, mostSteps + 2);
    this.aside(room, () => this.callInOrder(name, args));
    this.restyle(room, { format });
    this.restyle(room.columnAt(0), { format: undefined, style: STYLES.working });
    this.restyle(room.slice(0, 1), { format: undefined, style: STYLES.header });
  }

  /** Writes a figure as a number that looks just as it was printed. */
  printed(place: Range, text: string): void {
    const { value, format } = readPrinted(text);
    this.put(place, value);
    this.restyle(place, { format: format() });
  }

  /** Our figures beside the published ones, with a check that follows the inputs. */
  compare(rows: readonly Comparison[]): this {
    this.heading('Ours beside the published figures');
    const area = this.reserve(rows.length + 1, 4);
    this.put(area, 'Figure', 'text', { ...STYLES.textHeader, indent: false });
    ['Ours', 'Published', 'Check'].forEach((header, i) =>
      this.put(area.cell(0, i + 1), header, 'text', STYLES.header),
    );
    rows.forEach(([label, source, text, remark], i) => {
      const [name, ours, published, check, beside] = [0, 1, 2, 3, 4].map((column) =>
        area.cell(i + 1, column),
      );
      const { scale, rounding, format } = readPrinted(text);
      this.put(name, label);
      this.put(ours, { formula: scale === 1 ? `${source}` : `${source}*${scale}` });
      this.restyle(ours, { format: format(2) });
      this.printed(published, text);
      const gap = `ABS(${ours.relative}-${published.relative})`;
      const limit = String(rounding).toUpperCase();
      this.put(check, { formula: `IF(${gap}<=${limit},"Agrees","Differs")` }, 'text', STYLES.value);
      if (remark) this.put(beside, remark, 'text', STYLES.hint);
    });
    return this;
  }

  /** Where the page has a misprint or a doubtful convention: a paragraph for each. */
  cautions(...paragraphs: string[]): this {
    this.heading('Misprints and pitfalls');
    for (const paragraph of paragraphs) this.note(`• ${paragraph}`);
    return this;
  }

  override plan(): SheetPlan {
    const plan = super.plan();
    const byKey = new Map<number, PlanCell>(plan.cells.map((cell) => [cellKey(cell.row, cell.column), cell]));
    for (const [key, look] of this.looks) byKey.set(key, { ...byKey.get(key), ...look });
    const cells = [...byKey.values()].sort((a, b) => a.row - b.row || a.column - b.column);
    return { ...plan, cells, columnWidths: fittedWidths(cells) };
  }
}
