import { curveCharts } from '../builder/curveCharts';
import type { Range } from '../builder/range';
import type { Column, SheetBuilder } from '../builder/sheetBuilder';
import { STYLES } from '../builder/style';
import { contractText, titleOf } from '../models/curve/conventions';
import { inBp } from '../models/inputs';
import type { CurveFit } from '../models/curve/fit';
import { recoveryInput } from '../models/curve/inputs';
import type { CellStyle } from '../plan';
import { curveDiscounting, flatDiscounting } from '../live/discounting';
import { PeriodTable, rowContracts } from '../live/periodTable';

const FIRST_GUESS = 0.01;
const GUIDE_COLUMN = 14;

function describeSolver(sheet: SheetBuilder, fit: CurveFit, table: PeriodTable): Range {
  const rowOf = (index: number): ReturnType<PeriodTable['row']> => table.row(table.quotedRows[index]);
  sheet
    .moveTo({ row: sheet.frozenRows, column: GUIDE_COLUMN })
    .line('Solving it', STYLES.heading)
    .note(
      'Open Data > Solver (or Data > What-If Analysis > Goal Seek), and run it once for each line below, from the top.',
    )
    .note(
      'A rate changes only its own and later rows, so the earlier answers hold. After any change of input, run them again.',
    )
    .note('Without Solver, as in the playground, try rates by hand: a positive miss needs a lower rate.');
  const columns: Column[] = [
    { header: 'Quote', format: 'text', values: fit.points.map(({ label }) => label) },
    { header: 'Set objective', format: 'text', values: fit.points.map((_, i) => rowOf(i)('Miss (bp)')) },
    { header: 'To value of', format: 'general', values: fit.points.map(() => 0) },
    { header: 'By changing', format: 'text', values: fit.points.map((_, i) => rowOf(i)('Hazard rate')) },
    { header: 'Answer', format: 'rate', values: fit.points.map(({ hazardRate }) => hazardRate) },
  ];
  const guide = sheet.skip().table(columns.map((column) => ({ ...column, style: STYLES.working })));
  sheet.note('The answers are for the inputs as they were written.');
  return guide;
}

/** The textbook table with first guesses for hazard rates, to be solved by hand as the texts do. */
export function writeUnsolvedSheet(sheet: SheetBuilder, fit: CurveFit): void {
  const { discount } = fit.market;
  sheet
    .title(`${titleOf(fit)}, to be solved`)
    .note(contractText(fit))
    .line(
      'The blue hazard rates are first guesses. The table is solved when every miss in column M is 0; column O says how.',
      STYLES.warning,
    );
  const recovery = recoveryInput(sheet, fit);
  const flat = typeof discount === 'number' ? flatDiscounting(sheet, discount) : undefined;
  const table = new PeriodTable(sheet.skip(), fit, rowContracts(fit), ['Miss (bp)'], (formula) => ({
    formula,
  }));
  sheet.frozenRows = table.area.row + 1;
  sheet.printedColumns = table.area.columns;
  const chartsAt = sheet.skip().cursor;
  const guide = describeSolver(sheet, fit, table);
  curveCharts(
    sheet.moveTo(chartsAt),
    { terms: table.span('Term', 1), hazards: table.span('Hazard rate', 1) },
    guide.cell(guide.rows + 2),
  );
  const discounting = flat ?? curveDiscounting(sheet, fit);

  const quoteOn = (row: number): number => table.quotedRows.indexOf(row);
  const inputIfQuoted = (row: number): CellStyle => (quoteOn(row) < 0 ? STYLES.value : STYLES.input);
  table.fillCommonColumns();
  table.fillTextbookLegs(recovery);
  table.derive('Discount factor', 'factor', (cell, row) =>
    discounting.factorAt(table.contracts[row - 1].maturity, cell('Term')),
  );
  table.fill(
    'Market spread (bp)',
    'bp',
    (row) => (quoteOn(row) < 0 ? null : inBp(fit.points[quoteOn(row)].quote)),
    inputIfQuoted,
  );
  table.fill(
    'Hazard rate',
    'rate',
    (row) => {
      if (row === 0) return null;
      return quoteOn(row) < 0 ? { formula: table.row(row + 1)('Hazard rate') } : FIRST_GUESS;
    },
    inputIfQuoted,
  );
  table.fill('Miss (bp)', 'number', (row, cell) =>
    quoteOn(row) < 0 ? null : { formula: `${cell('Par spread (bp)')}-${cell('Market spread (bp)')}` },
  );
  sheet.define('Bootstrap_table', table.area);
}
