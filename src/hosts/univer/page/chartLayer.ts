import { ICommandService } from '@univerjs/core';
import { SetFormulaCalculationResultMutation } from '@univerjs/engine-formula';
import {
  IRenderManagerService,
  SetRangeValuesMutation,
  SheetExtension,
  SpreadsheetExtensionRegistry,
  type Spreadsheet as Grid,
  type SpreadsheetSkeleton,
  type UniverRenderingContext,
} from '@univerjs/preset-sheets-core';
import type { Area, PlanChart } from '../../../sheets/plan';
import { chartsOf } from '../charts';
import type { SheetView } from '../sheetView';
import type { Spreadsheet } from '../spreadsheet';
import { paintChart, type Box, type Line } from './paintChart';

function linesOf({ series, shape }: PlanChart, view: SheetView): Line[] {
  return series.map(({ x, y }) => {
    const xs = view.valuesIn(x).flat();
    return view
      .valuesIn(y)
      .flat()
      .map((up, i) => {
        const across = shape === 'bars' ? i : xs[i];
        return typeof across === 'number' && typeof up === 'number' ? [across, up] : undefined;
      });
  });
}

function boxOf({ row, column, rows, columns }: Area, skeleton: SpreadsheetSkeleton): Box {
  const edge = (ends: readonly number[], index: number): number =>
    ends[Math.min(index, ends.length) - 1] ?? 0;
  const { rowHeightAccumulation: bottoms, columnWidthAccumulation: rights } = skeleton;
  return {
    left: edge(rights, column),
    right: edge(rights, column + columns),
    top: edge(bottoms, row),
    bottom: edge(bottoms, row + rows),
  };
}

/** Paints charts on the grid's own canvas, where they scroll, zoom and freeze with the cells. */
export function showCharts(spreadsheet: Spreadsheet): void {
  class ChartLayer extends SheetExtension {
    override uKey = 'charts';
    /** Over text and borders. */
    protected override Z_INDEX = 100;

    override draw(canvas: UniverRenderingContext, _scale: unknown, skeleton: SpreadsheetSkeleton): void {
      const view = spreadsheet.view(skeleton.worksheet);
      for (const chart of chartsOf(skeleton.worksheet)) {
        const labels =
          chart.shape === 'bars'
            ? view
                .valuesIn(chart.series[0].x)
                .flat()
                .map((cell) => String(cell ?? ''))
            : [];
        paintChart(canvas, chart, linesOf(chart, view), boxOf(chart.place, skeleton), labels);
      }
    }
  }
  SpreadsheetExtensionRegistry.add(ChartLayer);

  // Univer would repaint only the cells that changed.
  const { injector } = spreadsheet;
  injector.get(ICommandService).onCommandExecuted(({ id }) => {
    if (id !== SetFormulaCalculationResultMutation.id && id !== SetRangeValuesMutation.id) return;
    const render = injector.get(IRenderManagerService).getRenderUnitById(spreadsheet.book.getId());
    (render?.mainComponent as Grid | undefined)?.makeForceDirty(true);
  });
}
