// What makes a model's sheet work without the add-in: its workings, and a line that says why figures are missing.
import type { Declaration } from '../../functions/runner/declaration';
import type { Argument } from '../builder/arguments';
import { Range } from '../builder/range';
import type { Content } from '../builder/sheetBuilder';
import { STYLES } from '../builder/style';
import { cellAddress, columnLetters } from '../address';
import { firstOf, type Case } from '../native/formulas';
import { liveResult } from '../native/liveResult';
import { Workings } from '../native/workings';
import { WorkTable } from '../native/workTable';
import type { Area, SheetPlan } from '../plan';
import type { InputBlocks, CellsOf } from './inputArea';
import { ModelSheet, RESULT_COLUMNS } from './modelSheet';

/** Excel nests 64 functions at most. */
const MOST_NAMED = 60;

/** A model's sheet with classic formulas in place of each call. A call that has none throws `NoLiveForm`. */
export class LiveModelSheet extends ModelSheet {
  private workings?: Workings;
  private banner?: Range;
  /** With the spare rows of a table. */
  private lastResult?: { row: number; rows: number };

  override inputs<Blocks extends InputBlocks>(
    blocks: Blocks,
    headlines?: number,
    answerRows?: number,
  ): CellsOf<Blocks> {
    // In the empty row above the first heading.
    this.banner = new Range({ ...this.cursor, rows: 1, columns: 1 });
    const cells = super.inputs(blocks, headlines, answerRows);
    const column = this.cursor.column + RESULT_COLUMNS;
    const workings = (this.workings = new Workings(this, { row: this.banner.row, column }));
    workings.letsTablesGrow = true;
    workings.append(() => this.heading('Workings').note('There is nothing to type here.'));
    this.liveForm = (fn: Declaration, args: readonly Argument[]): Content[][] => {
      const cells = liveResult(workings, fn, args);
      this.lastResult = { row: this.cursor.row, rows: cells.length };
      return cells;
    };
    this.printedColumns = column - 1;
    return cells;
  }

  /** A chart of the last table takes in its spare rows. Charts draw empty text as 0, so there the last point repeats. */
  override chart(chart: Parameters<ModelSheet['chart']>[0]): this {
    const { workings, lastResult } = this;
    const { row, rows } = chart.series[0].x;
    if (!workings || row !== (lastResult?.row ?? NaN) + 1 || !lastResult || rows + 1 >= lastResult.rows)
      return super.chart(chart);
    const drawn = (header: string, { column }: Area): Range =>
      workings.block(
        `Chart points: ${header}`,
        'The last point repeats on spare rows.',
        [row, column],
        () => {
          const points = new WorkTable(this, [header], lastResult.rows - 1, STYLES.working);
          points.fill(header, 'number', (i) => {
            const cell = cellAddress({ row: row + i, column });
            return { formula: i === 0 ? cell : `IF(${cell}="",${points.row(i - 1)(header)},${cell})` };
          });
          return points.span(header);
        },
      );
    const series = chart.series.map(({ name, x, y }) => ({ name, x: drawn('Across', x), y: drawn(name, y) }));
    return super.chart({ ...chart, series });
  }

  override plan(): SheetPlan {
    const { workings, banner } = this;
    if (workings && banner) {
      const unread = [...workings.readings]
        .filter(([, input]) => this.inputArea?.nameAt(input))
        .slice(0, MOST_NAMED)
        .map(([step, input]): Case => [
          `ISERROR(${step})`,
          `Check ${input.relative}: it is blank, out of range or in another unit.`,
        ]);
      const failed: Case = [
        `ISERROR(SUM(${this.inputArea?.answers.columnAt(1)}))`,
        `Nothing fits these inputs together. Check them, or see the workings from column ${columnLetters((this.printedColumns ?? 0) + 1)}.`,
      ];
      this.put(banner, firstOf([...unread, failed]), 'text', STYLES.warning);
      this.banner = undefined;
    }
    return super.plan();
  }
}
