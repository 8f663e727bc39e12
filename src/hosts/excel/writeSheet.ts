import { rowHeightsOf } from '../../sheets/builder/columnWidths';
import type { PlanCell, PlanValue, SheetPlan } from '../../sheets/plan';
import { solverNames } from '../solverNames';
import { rangeAt } from './batch';
import { blocksOf, type Block } from './blocks';
import { addChart } from './chart';
import { cellPropertiesOf, pointsOfWidth } from './style';

/** What to enter in a cell, as if typed. Null leaves it alone, as a cell that a formula spills into must be. */
function entryOf(cell: PlanCell | undefined): PlanValue | null {
  if (!cell || cell.isSpilled) return null;
  const { formula, value = '', isError } = cell;
  if (formula !== undefined) return `=${formula}`;
  if (value === '') return null;
  // Without the apostrophe Excel would take text such as =1+1, 5% or 1-2 for a formula, a number or a date.
  return typeof value === 'string' && !isError ? `'${value}` : value;
}

async function writeBlock(sheet: Excel.Worksheet, { area, cells }: Block): Promise<void> {
  const each = <T>(pick: (cell: PlanCell | undefined) => T): T[][] => cells.map((row) => row.map(pick));
  const range = rangeAt(sheet, area);
  range.formulas = each(entryOf);
  // Formats come second: a cell formatted as text would not calculate, and a formula borrows its inputs' format.
  range.numberFormat = each((cell) => (cell ? (cell.format ?? 'General') : null));
  if (cells.some((row) => row.some((cell) => cell?.style))) {
    range.setCellProperties(each((cell) => cellPropertiesOf(cell?.style)));
  }
  await sheet.context.sync();
}

/** Fills an empty sheet from its plan. The sheets and names that its formulas use must exist already. */
export async function writeSheet(sheet: Excel.Worksheet, plan: SheetPlan): Promise<void> {
  // Sizes come first, since charts take theirs from the cells under them.
  plan.columnWidths.forEach((characters, column) => {
    sheet.getCell(0, column).format.columnWidth = pointsOfWidth(characters);
  });
  // Excel would fit a wrapped row as it is written, when a spilled header is not there yet.
  for (const [row, height] of rowHeightsOf(plan)) sheet.getCell(row, 0).format.rowHeight = height;
  if (plan.hidesGridlines) sheet.showGridlines = false;
  if (plan.frozenRows > 0) sheet.freezePanes.freezeRows(plan.frozenRows);
  for (const block of blocksOf(plan.cells)) await writeBlock(sheet, block);
  for (const chart of plan.charts) await addChart(sheet, chart);
  for (const { name, formula } of solverNames(plan)) sheet.names.add(name, `=${formula}`).visible = false;
  await sheet.context.sync();
}
