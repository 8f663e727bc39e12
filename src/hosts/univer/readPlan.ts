import type { Worksheet } from '@univerjs/core';
import { addInFunction } from '../../sheets/formula/addIn';
import { tokenize, type Token } from '../../sheets/formula/tokens';
import type { PlanCell, SheetPlan } from '../../sheets/plan';
import { USUAL_COLUMN_WIDTH } from '../contents';
import { chartsOf } from './charts';
import { charactersOf } from './geometry';
import type { SheetView } from './sheetView';

const involvesSpills = ({ kind, text, isSpill }: Token): boolean =>
  isSpill === true || (kind === 'call' && addInFunction(text) !== undefined);

/** A plan marks such a formula as spilling even where it gives one value. */
const withSpill = (cell: PlanCell): PlanCell =>
  cell.formula && !cell.spill && tokenize(cell.formula).some(involvesSpills)
    ? { ...cell, spill: { rows: 1, columns: 1 } }
    : cell;

function columnWidthsOf(sheet: Worksheet): number[] {
  const sized = Object.keys(sheet.getColumnManager().getColumnData()).map(Number);
  return Array.from({ length: Math.max(-1, ...sized) + 1 }, (_, column) =>
    sheet.getColVisible(column) ? charactersOf(sheet.getColumnWidth(column)) : 0,
  );
}

/** The sheet without its names, which the workbook keeps. */
export function readPlan(view: SheetView): SheetPlan {
  const { sheet } = view;
  const { ySplit, startRow } = sheet.getFreeze();
  const width = charactersOf(sheet.getConfig().defaultColumnWidth);
  const { printedColumns, page } = sheet.getCustomMetadata() ?? {};
  return {
    name: sheet.getName(),
    cells: view.cells().map(withSpill),
    columnWidths: columnWidthsOf(sheet),
    ...(width !== USUAL_COLUMN_WIDTH && { otherColumnsWidth: width }),
    frozenRows: ySplit > 0 ? startRow : 0,
    ...(sheet.hasHiddenGridlines() && { hidesGridlines: true }),
    printedColumns,
    ...(page && { page }),
    names: [],
    charts: chartsOf(sheet),
  };
}
