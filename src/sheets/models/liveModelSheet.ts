// What makes a model's sheet work without the add-in: its workings, and a line that says why figures are missing.
import type { Declaration } from '../../functions/runner/declaration';
import type { Argument } from '../builder/arguments';
import { Range } from '../builder/range';
import type { Content } from '../builder/sheetBuilder';
import { STYLES } from '../builder/style';
import { columnLetters } from '../address';
import { firstOf, type Case } from '../native/formulas';
import { liveResult } from '../native/liveResult';
import { Workings } from '../native/workings';
import type { SheetPlan } from '../plan';
import type { InputBlocks, CellsOf } from './inputArea';
import { ModelSheet, RESULT_COLUMNS } from './modelSheet';

/** Excel nests 64 functions at most. */
const MOST_NAMED = 60;

/** A model's sheet with classic formulas in place of each call. A call that has none throws `NoLiveForm`. */
export class LiveModelSheet extends ModelSheet {
  private workings?: Workings;
  private banner?: Range;

  override inputs<Blocks extends InputBlocks>(blocks: Blocks, headlines?: number): CellsOf<Blocks> {
    // In the empty row above the first heading.
    this.banner = new Range({ ...this.cursor, rows: 1, columns: 1 });
    const cells = super.inputs(blocks, headlines);
    const column = this.cursor.column + RESULT_COLUMNS;
    const workings = (this.workings = new Workings(this, { row: this.banner.row, column }));
    workings.append(() => this.heading('Workings').note('There is nothing to type here.'));
    this.liveForm = (fn: Declaration, args: readonly Argument[]): Content[][] =>
      liveResult(workings, fn, args);
    this.printedColumns = column - 1;
    return cells;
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
