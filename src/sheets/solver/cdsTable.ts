import { curveCharts } from '../builder/curveCharts';
import type { SheetBuilder } from '../builder/sheetBuilder';
import { STYLES } from '../builder/style';
import { contractText, titleOf } from '../models/curve/conventions';
import type { CurveFit } from '../models/curve/fit';
import { PeriodTable } from '../models/curve/periodTable';
import { inBp } from '../models/inputs';
import { WorkTable } from '../native/workTable';
import { FIRST_GUESS, type Exercise, type ExerciseCells } from './exercise';
import { writeMarket } from './market';

const HEADERS = ['Quote', 'Market spread (bp)', 'Hazard rate', 'Par spread (bp)', 'Miss (bp)'] as const;

function write(sheet: SheetBuilder, fit: CurveFit): ExerciseCells {
  const { points } = fit;
  const { discount } = fit.market;
  const market = writeMarket(sheet, fit.recovery, typeof discount === 'number' ? discount : fit.discount);
  const quotes = new WorkTable(sheet.skip(), HEADERS, points.length, STYLES.value);
  sheet.heading('The bootstrapping table').note(contractText(fit));
  const table = new PeriodTable(sheet, fit, [], (formula) => ({ formula }));

  quotes.fill('Quote', 'text', (i) => points[i].label);
  quotes.fill('Market spread (bp)', 'bp', (i) => inBp(points[i].quote), STYLES.input);
  quotes.fill('Hazard rate', 'rate', () => null);
  quotes.fill('Par spread (bp)', 'bp', (i) => ({
    formula: table.row(table.quotedRows[i])('Par spread (bp)'),
  }));
  quotes.fill('Miss (bp)', 'number', (_, cell) => ({
    formula: `${cell('Par spread (bp)')}-${cell('Market spread (bp)')}`,
  }));

  table.fillCommonColumns();
  table.fillTextbookLegs(market.recovery);
  table.fill(
    'Discount factor',
    'factor',
    (row, cell) => (row === 0 ? null : market.factor(table.contracts[row - 1].maturity, cell('Term'))),
    market.factorStyle,
  );
  table.fill('Market spread (bp)', 'bp', (row) =>
    table.quotedRows.includes(row)
      ? { formula: `${quotes.cell('Market spread (bp)', table.quoteOver(row))}` }
      : null,
  );
  table.derive('Hazard rate', 'rate', (_, row) => `${quotes.cell('Hazard rate', table.quoteOver(row))}`);
  sheet.define('Bootstrap_table', table.area);

  sheet.printedColumns = table.area.columns;
  curveCharts(
    sheet.skip(),
    { terms: table.span('Term', 1), hazards: table.span('Hazard rate', 1) },
    table.area.cell(-1, table.area.columns + 1),
  );
  return {
    changing: quotes.span('Hazard rate'),
    misses: quotes.span('Miss (bp)'),
    problems: market.problems,
  };
}

/** The texts' annual or quarterly table. Its hazard rates stand together above it, so that one range holds them. */
export const cdsExercise = (fit: CurveFit): Exercise => ({
  title: titleOf(fit),
  sheetName: fit.name || 'Hazard curve',
  task: 'Find the hazard rates, in orange, at which each swap’s par spread is the market’s. Each holds up to its quote’s term.',
  unknowns: fit.points.map(({ hazardRate }) => ({ start: FIRST_GUESS, answer: hazardRate, format: 'rate' })),
  lowest: fit.points.some(({ hazardRate }) => hazardRate < 0) ? undefined : 0,
  write: (sheet) => write(sheet, fit),
});
