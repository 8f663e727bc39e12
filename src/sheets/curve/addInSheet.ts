import type { Cell, Grid } from '../../cells/grid';
import { EARLIEST_SERIAL } from '../../cells/terms';
import { isoText } from '../../engine/dates/day';
import { wholeMonths, type Term } from '../../engine/dates/term';
import { curveCharts } from '../builder/curveCharts';
import type { Range } from '../builder/range';
import type { SheetBuilder } from '../builder/sheetBuilder';
import { STYLES } from '../builder/style';
import { contractText, inBp, quoteColumn, titleOf } from './conventions';
import type { CurveFit } from './fit';
import { wholePeriodsProblem } from './kinds';

const CURVE_COLUMN = 3;
const SIDE_COLUMN = 16;
const QUOTING = ['unit', 'quote', 'coupon'];

/** Bare basis points that are all below 1 could be decimals, and a bare 0 a blank, so those say their unit. */
function unmistakable(values: readonly number[], unit: 'bp' | '%'): Cell[] {
  const areSmall = unit === 'bp' && Math.max(...values) < 1;
  return values.map((value) => (areSmall || value === 0 ? `${value}${unit}` : value));
}

/** The options in force, and how many of them every CDS function takes: those come first. */
function optionRows({ settings, conventions, quote, coupon }: CurveFit): {
  rows: [string, Cell][];
  shared: number;
} {
  const { tradeDate, frequency = 4, legs = 'exact' } = conventions;
  const usual = tradeDate === undefined ? { legs, frequency } : { frequency };
  const rows = Object.entries({ ...usual, ...Object.fromEntries(settings) })
    .filter(([name]) => !QUOTING.includes(name))
    .map(([name, value]): [string, Cell] => [
      name,
      typeof value === 'object' ? isoText((value as Exclude<Term, number>).date) : value,
    ]);
  const shared = rows.push(['unit', 'bp']);
  if (coupon !== undefined) rows.push(['quote', quote], ['coupon', unmistakable([inBp(coupon)], 'bp')[0]]);
  return { rows, shared };
}

function writeQuotes(sheet: SheetBuilder, fit: CurveFit): Range {
  const { header, format, values } = quoteColumn(fit);
  const terms = fit.calibration.ladder.terms.map((term, i) =>
    typeof term === 'number' && (fit.conventions.tradeDate === undefined || wholeMonths(term) === undefined)
      ? term
      : fit.points[i].label,
  );
  return sheet.inputTable([
    { header: 'Term', format: 'general', values: terms },
    { header, format, values: unmistakable(values, fit.quote === 'upfront' ? '%' : 'bp') },
  ]);
}

function writeDiscountTable(sheet: SheetBuilder, grid: Grid): Range {
  const { cursor } = sheet;
  sheet.moveTo({ row: sheet.frozenRows, column: SIDE_COLUMN + 4 }).line('Discount curve', STYLES.heading);
  const table = sheet.inputGrid(grid, (cell) => (Number(cell) > EARLIEST_SERIAL ? 'date' : 'general'));
  sheet.moveTo(cursor).labelled('Discount curve', `In ${table.relative}`, 'text');
  return sheet.define('Discount_curve', table);
}

/** The inputs, and the add-in's calls on them. As `values`, it is laid out for its formulas to be removed. */
export function writeAddInSheet(sheet: SheetBuilder, fit: CurveFit, kind: 'addin' | 'values'): void {
  const { market, conventions, points } = fit;
  const floored = points.filter(({ isFloored }) => isFloored).map(({ label }) => label);
  sheet
    .title(titleOf(fit))
    .line(
      kind === 'values'
        ? contractText(fit)
        : 'These formulas need the Hazardline add-in. Retype any blue figure and the curve follows.',
      STYLES.note,
    );
  if (kind === 'values') sheet.line('Values only: nothing here recalculates.', STYLES.note);
  sheet.frozenRows = sheet.cursor.row;
  sheet.printedColumns = SIDE_COLUMN - 1;

  sheet.heading('Inputs');
  const optionsAt = { row: sheet.cursor.row - 1, column: CURVE_COLUMN + 2 };
  const recovery = sheet.define('Recovery', sheet.input('Recovery', fit.recovery, 'rate'));
  const discount =
    typeof market.discount === 'number'
      ? sheet.define(
          'Interest_rate',
          sheet.input('Interest rate', market.discount, 'rate', 'Continuously compounded'),
        )
      : writeDiscountTable(sheet, market.discount);
  const tradeDate =
    conventions.tradeDate === undefined
      ? null
      : sheet.define(
          'Trade_date',
          sheet.input('Trade date', conventions.tradeDate, 'date', 'Standard contract'),
        );
  const inputsEnd = sheet.cursor.row;

  const { rows, shared } = optionRows(fit);
  sheet.moveTo(optionsAt).line('Conventions', STYLES.heading);
  const cells = rows.map(([name, value]) => sheet.input(name, value, 'general'));
  const options = cells[0].cell(0, -1).columnAt(0, 2).slice(0, rows.length);

  sheet.moveTo({ row: Math.max(inputsEnd, sheet.cursor.row), column: 0 }).heading('Quotes and curve');
  sheet.note(
    kind === 'values' && floored.length > 0
      ? `Par spreads are in basis points. The hazard rate is floored at zero for ${floored.join(', ')}, where the curve misses the quote.`
      : 'Par spreads are in basis points.',
  );
  const quotes = writeQuotes(sheet, fit);
  const args = [quotes.columnAt(0), quotes.columnAt(1), discount, recovery, tradeDate, options];
  const curve = sheet.moveTo(quotes.cell(0, CURVE_COLUMN)).call('HAZARD.BOOTSTRAP', args);
  sheet.define('Hazard_curve', curve);
  sheet.moveTo(quotes.cell(quotes.rows + 1));
  const columns = {
    terms: curve.field('Term'),
    hazards: curve.field('Hazard rate'),
    mayRise: fit.negative === 'allow',
  };
  curveCharts(sheet, columns, { row: sheet.frozenRows, column: SIDE_COLUMN });

  if (kind === 'addin') {
    const [longest] = sheet.valuesOf(quotes.cell(quotes.rows - 1))[0];
    const maturity = sheet.heading('Price any maturity').input('Maturity', longest, 'general');
    sheet.result('Par spread (bp)', 'CDS.PARSPREAD', [
      maturity,
      curve,
      discount,
      recovery,
      tradeDate,
      options.slice(0, shared),
    ]);
  }
  if (wholePeriodsProblem(fit) === undefined) sheet.heading('Bootstrapping table').call('HAZARD.TABLE', args);
}
