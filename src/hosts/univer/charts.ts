// Univer's free packages have no charts, so a plan's charts are kept as custom data of their sheet.
import {
  ICommandService,
  type Injector,
  type IRange,
  IUniverInstanceService,
  type Worksheet,
} from '@univerjs/core';
import {
  getSheetCommandTarget,
  InsertColMutation,
  InsertRowMutation,
  RemoveColMutation,
  RemoveRowMutation,
} from '@univerjs/sheets';
import type { Area, PlanChart } from '../../sheets/plan';

export const chartsOf = (sheet: Worksheet): readonly PlanChart[] => sheet.getCustomMetadata()?.charts ?? [];

/** Where a run of rows or columns is once `count` are inserted before `at`, or removed from `at` on if negative. */
function shiftedRun(start: number, length: number, at: number, count: number): [number, number] {
  const moved = (edge: number): number => Math.max(at, edge + count);
  const first = start < at ? start : moved(start);
  const end = start + length <= at ? start + length : moved(start + length);
  return [first, Math.max(1, end - first)];
}

function withRows(area: Area, { startRow, endRow }: IRange, sign: number): Area {
  const [row, rows] = shiftedRun(area.row, area.rows, startRow, sign * (endRow - startRow + 1));
  return { ...area, row, rows };
}

function withColumns(area: Area, { startColumn, endColumn }: IRange, sign: number): Area {
  const count = sign * (endColumn - startColumn + 1);
  const [column, columns] = shiftedRun(area.column, area.columns, startColumn, count);
  return { ...area, column, columns };
}

const SHIFTS: Readonly<Record<string, (area: Area, range: IRange) => Area>> = {
  [InsertRowMutation.id]: (area, range) => withRows(area, range, 1),
  [RemoveRowMutation.id]: (area, range) => withRows(area, range, -1),
  [InsertColMutation.id]: (area, range) => withColumns(area, range, 1),
  [RemoveColMutation.id]: (area, range) => withColumns(area, range, -1),
};

/** Keeps charts on their cells when rows and columns are inserted or deleted. */
export function moveChartsWithCells(injector: Injector): void {
  injector.get(ICommandService).onCommandExecuted(({ id, params }) => {
    if (!(id in SHIFTS)) return;
    const sheet = getSheetCommandTarget(injector.get(IUniverInstanceService), params)?.worksheet;
    const shift = (area: Area): Area => SHIFTS[id](area, (params as { range: IRange }).range);
    sheet?.setCustomMetadata({
      ...sheet.getCustomMetadata(),
      charts: chartsOf(sheet).map((chart) => ({
        ...chart,
        place: shift(chart.place),
        series: chart.series.map(({ name, x, y }) => ({ name, x: shift(x), y: shift(y) })),
      })),
    });
  });
}
