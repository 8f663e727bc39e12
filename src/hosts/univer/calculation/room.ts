import { ICommandService, type Injector, type IRange, type Workbook, type Worksheet } from '@univerjs/core';
import { SetWorksheetColumnCountMutation, SetWorksheetRowCountMutation } from '@univerjs/sheets';
import { SHEET_COLUMNS, SHEET_ROWS } from '../../../sheets/address';
import { roomFor } from '../geometry';
import type { Formula } from './formula';

/** A result that outgrows its sheet so many times running grows with it, as =A:A does in B2. */
const MOST_GROWTHS = 3;

const keyOf = ({ cells, row, column, text }: Formula): string => [cells.sheetId, row, column, text].join();

const fits = ({ endRow, endColumn }: IRange, sheet: Worksheet): boolean =>
  endRow < sheet.getRowCount() && endColumn < sheet.getColumnCount();

/** A sheet in Univer has an edge, which this moves out of the way of spills. */
export class Room {
  private readonly growths = new Map<string, number>();

  constructor(
    private readonly injector: Injector,
    private readonly book: () => Workbook,
  ) {}

  allows(formula: Formula, spill: IRange): boolean {
    if (spill.endRow >= SHEET_ROWS || spill.endColumn >= SHEET_COLUMNS) return false;
    return fits(spill, this.sheetOf(formula)) || (this.growths.get(keyOf(formula)) ?? 0) < MOST_GROWTHS;
  }

  /** Gives whether a sheet has grown. */
  makeFor(formulas: readonly Formula[]): boolean {
    let hasGrown = false;
    for (const formula of formulas) {
      if (!formula.spill) continue;
      const [sheet, key] = [this.sheetOf(formula), keyOf(formula)];
      if (fits(formula.spill, sheet)) {
        this.growths.delete(key);
        continue;
      }
      this.growths.set(key, (this.growths.get(key) ?? 0) + 1);
      this.grow(sheet, formula.spill);
      hasGrown = true;
    }
    return hasGrown;
  }

  private sheetOf({ cells }: Formula): Worksheet {
    return this.book().getSheetBySheetId(cells.sheetId) as Worksheet;
  }

  private grow(sheet: Worksheet, { endRow, endColumn }: IRange): void {
    const commands = this.injector.get(ICommandService);
    const target = { unitId: sheet.getUnitId(), subUnitId: sheet.getSheetId() };
    const { rowCount, columnCount } = roomFor(endRow + 1, endColumn + 1);
    if (endRow >= sheet.getRowCount()) {
      commands.syncExecuteCommand(SetWorksheetRowCountMutation.id, { ...target, rowCount });
    }
    if (endColumn >= sheet.getColumnCount()) {
      commands.syncExecuteCommand(SetWorksheetColumnCountMutation.id, { ...target, columnCount });
    }
  }
}
