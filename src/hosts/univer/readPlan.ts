import type { Worksheet } from '@univerjs/core';
import { addInFunction } from '../../sheets/formula/addIn';
import { tokenize, type Token } from '../../sheets/formula/tokens';
import type { PlanCell, SheetPlan } from '../../sheets/plan';
import { chartsOf } from './charts';
import { charactersOf } from './geometry';
import type { SheetView } from './sheetView';

const isOperator = (token: Token | undefined): boolean =>
  token?.kind === 'symbol' && /^[-+*/^&=<>]/.test(token.text);

/** Excel must be told that such a formula works on arrays even where it gives one value. */
function worksOnArrays(formula: string): boolean {
  const tokens = tokenize(formula).filter(({ source }) => source.trim() !== '');
  const calls = tokens.filter(({ kind }) => kind === 'call').map(({ text }) => text.toUpperCase());
  if (calls.some(addInFunction) || tokens.some(({ isSpill }) => isSpill)) return true;
  const operatesOnRange = ({ kind, text }: Token, i: number): boolean =>
    kind === 'area' && text.includes(':') && (isOperator(tokens[i - 1]) || isOperator(tokens[i + 1]));
  return !calls.includes('SUMPRODUCT') && tokens.some(operatesOnRange);
}

const withSpill = (cell: PlanCell): PlanCell =>
  cell.formula && !cell.spill && worksOnArrays(cell.formula)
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
  return {
    name: sheet.getName(),
    cells: view.cells().map(withSpill),
    columnWidths: columnWidthsOf(sheet),
    frozenRows: ySplit > 0 ? startRow : 0,
    ...(sheet.hasHiddenGridlines() && { hidesGridlines: true }),
    printedColumns: sheet.getCustomMetadata()?.printedColumns,
    names: [],
    charts: chartsOf(sheet),
  };
}
