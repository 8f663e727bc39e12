import { InterceptorEffectEnum, type Injector, type IStyleData, type Worksheet } from '@univerjs/core';
import { INTERCEPTOR_POINT, SheetInterceptorService } from '@univerjs/sheets';
import { cellKey } from '../../../sheets/address';
import type { Formula } from '../calculation/formula';
import { univerStyleOf } from '../styles';
import type { CallLook } from './callLook';

/** Ahead of the interceptor that applies number formats. */
const PRIORITY = 50;

interface Placed {
  readonly row: number;
  readonly column: number;
  readonly look: CallLook;
}

/**
 * The formats that results bring with them. They lie under the user's own and are never written to the sheet,
 * so they come and go with the result, and there is nothing to undo.
 */
export class ResultStyles {
  private sheets = new Map<string, Map<number, Placed>>();

  /** Has the grid draw them. */
  install(injector: Injector): void {
    injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
      priority: PRIORITY,
      effect: InterceptorEffectEnum.Value | InterceptorEffectEnum.Style,
      handler: (cell, { worksheet, row, col }, next) => {
        const themeStyle = this.at(worksheet, row, col);
        return next(themeStyle ? { ...cell, themeStyle } : cell);
      },
    });
  }

  update(formulas: readonly Formula[]): void {
    this.sheets = new Map();
    for (const { cells, row, column, shown } of formulas) {
      if (!shown?.look) continue;
      const sheet = this.sheets.get(cells.sheetId) ?? new Map<number, Placed>();
      this.sheets.set(cells.sheetId, sheet);
      const placed = { row, column, look: shown.look };
      shown.values.forEach((line, i) =>
        line.forEach((_, j) => sheet.set(cellKey(row + i, column + j), placed)),
      );
    }
  }

  /** What a result adds to the cell's own style. */
  at(sheet: Worksheet, row: number, column: number): IStyleData | undefined {
    const placed = this.sheets.get(sheet.getSheetId())?.get(cellKey(row, column));
    const look = placed?.look(row - placed.row, column - placed.column);
    if (!look) return undefined;
    const own = sheet.getComposedCellStyleByCellData(row, column, sheet.getCellRaw(row, column));
    const { n, bl, ht, pd } = univerStyleOf(look) ?? {};
    return {
      ...(n && !own.n?.pattern && { n }),
      ...(bl && own.bl === undefined && { bl }),
      ...(ht && !own.ht && { ht, ...(pd && { pd }) }),
    };
  }
}
