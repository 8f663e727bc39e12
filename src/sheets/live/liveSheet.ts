import { writeColumnKey } from '../builder/columnKey';
import { curveCharts } from '../builder/curveCharts';
import type { Range } from '../builder/range';
import type { SheetBuilder } from '../builder/sheetBuilder';
import { STYLES } from '../builder/style';
import { columnLetters } from '../address';
import { contractText, titleOf } from '../models/curve/conventions';
import { inBp } from '../models/inputs';
import type { CurveFit } from '../models/curve/fit';
import { recoveryInput } from '../models/curve/inputs';
import { curveDiscounting, flatDiscounting, type Discounting } from './discounting';
import { firstOf, given, inputCases, type Case } from '../native/formulas';
import { integratedLegs } from './integratedLegs';
import { spreadOfUpfront, type LiveLegs } from './legs';
import { periodEndLegs } from './periodEndLegs';
import { PeriodTable, rowContracts } from './periodTable';
import { MOST_BASIS_POINTS, QuoteTable } from './quoteTable';
import { Solver } from './solver';

const CHART_POINTS_COLUMN = 16;
const SOLVER_COLUMN = 20;
const INVITATION =
  'Retype any blue figure and the curve solves itself again: no add-in, macro or Solver is needed.';

interface Inputs {
  readonly recovery: Range;
  readonly coupon?: Range;
  readonly quotes: QuoteTable;
  readonly discounting: Discounting;
}

function writeInputs(sheet: SheetBuilder, fit: CurveFit): Inputs {
  const { discount } = fit.market;
  const heading = sheet.reserve(1, 2);
  sheet.put(heading, 'Inputs', 'text', STYLES.heading);
  sheet.put(heading.cell(0, 1), INVITATION, 'text', STYLES.note);
  const recovery = recoveryInput(sheet, fit);
  const coupon =
    fit.coupon === undefined
      ? undefined
      : sheet.define('Coupon_bp', sheet.input('Coupon (bp)', inBp(fit.coupon), 'bp'));
  const flat = typeof discount === 'number' ? flatDiscounting(sheet, discount) : undefined;
  const quotes = new QuoteTable(sheet.skip(), fit);
  curveCharts(
    sheet.skip(),
    { terms: quotes.span('Term'), hazards: quotes.span('Hazard rate'), mayRise: fit.negative === 'allow' },
    { row: sheet.frozenRows, column: CHART_POINTS_COLUMN },
  );
  return { recovery, coupon, quotes, discounting: flat ?? curveDiscounting(sheet, fit) };
}

function marketProblems({ recovery, coupon, discounting }: Inputs): Case[] {
  return [
    ...inputCases(recovery, 'the recovery', `OR(${recovery}<0,${recovery}>=1)`, 'from 0 to below 100%'),
    ...(coupon
      ? inputCases(
          coupon,
          'the coupon',
          `OR(${coupon}<0,${coupon}>${MOST_BASIS_POINTS})`,
          'from 0 to 1,000,000 bp',
        )
      : []),
    ...discounting.problems,
  ];
}

function writeTable(sheet: SheetBuilder, fit: CurveFit, isTextbook: boolean): PeriodTable {
  const isDated = fit.conventions.tradeDate !== undefined;
  const legs = isTextbook
    ? 'Protection is (1 − recovery) × the sum of column H so far. The par spread is protection ÷ premium sum × payments a year.'
    : 'Each row values the contract that matures on it: the par spread is its protection over its risky annuity.';
  sheet
    .heading('Bootstrapping table')
    .note(
      `${legs} The solver from column ${columnLetters(SOLVER_COLUMN)} on finds the hazard rates that make column K equal column B.`,
    );
  const extras = isTextbook ? [] : (['Risky annuity', 'Accrual on default'] as const);
  const table = new PeriodTable(
    sheet,
    fit,
    rowContracts(fit),
    isDated ? [...extras, 'Date'] : extras,
    (formula, cell) => given(cell('Hazard rate'), formula),
  );
  table.fillCommonColumns();
  sheet.define('Bootstrap_table', table.area);
  return table;
}

/** The table's columns B and D, through which the quotes and the solved rates reach it. */
function linkTable(
  table: PeriodTable,
  fit: CurveFit,
  quotes: QuoteTable,
  solver: Solver,
  legs: LiveLegs,
): void {
  table.fill('Hazard rate', 'rate', (row) =>
    row === 0 ? null : { formula: `${solver.table.cell('Hazard rate', table.quoteOver(row))}` },
  );
  table.fill('Market spread (bp)', 'bp', (row, cell) => {
    const index = table.quotedRows.indexOf(row);
    if (index < 0) return null;
    const [quote, solved] = [quotes.quote(index).relative, solver.table.row(index)];
    return fit.quote === 'par'
      ? { formula: `IF(ISNUMBER(${quote}),${quote},"")` }
      : given(cell('Hazard rate'), spreadOfUpfront(solved('Coupon'), solved('Upfront'), legs.annuityOn(row)));
  });
}

/** The bootstrap in classic formulas alone, which solves itself again when an input is retyped. */
export function writeLiveSheet(sheet: SheetBuilder, fit: CurveFit): void {
  const { legs: method, frequency = 4, tradeDate } = fit.conventions;
  const fixed = tradeDate === undefined ? 'The terms are fixed.' : 'Its dates are fixed.';
  sheet.title(titleOf(fit)).line(`${contractText(fit)} ${fixed}`, STYLES.note);
  const banner = sheet.reserve(1, 1);
  const key = sheet.reserve(1, 1);
  sheet.frozenRows = sheet.cursor.row;
  sheet.printedColumns = CHART_POINTS_COLUMN - 1;
  const inputs = writeInputs(sheet, fit);
  const { recovery, coupon, quotes, discounting } = inputs;
  const table = writeTable(sheet, fit, method === 'end');

  sheet
    .moveTo({ row: sheet.frozenRows, column: SOLVER_COLUMN })
    .line('Solver', STYLES.heading)
    .note(
      'Workings only: there is nothing to type here. Each quote is solved in turn, holding the earlier rates.',
    );
  const problem = sheet.labelled('Problem', firstOf(marketProblems(inputs)), 'text', undefined, STYLES.hint);
  const marketIsValid = sheet.labelled(
    'Market ready',
    { formula: `IF(${problem}="","Yes","")` },
    'text',
    undefined,
    STYLES.working,
  );
  const solver = new Solver(sheet, fit);

  let legs: LiveLegs;
  if (method === 'end') {
    table.fill('Discount factor', 'factor', (row, cell) =>
      row === 0
        ? null
        : given(marketIsValid, discounting.factorAt(table.contracts[row - 1].maturity, cell('Term'))),
    );
    legs = periodEndLegs(table, recovery, frequency);
  } else {
    legs = integratedLegs(sheet, fit, table, recovery, {
      discounting,
      marketIsValid,
      segmentOf: (index) => ({
        hazard: solver.table.cell('Hazard rate', index),
        from: solver.table.cell('From', index),
        survival: solver.table.cell('Q at From', index),
      }),
    });
  }
  solver.fill(legs, {
    quote: (index) => quotes.quote(index),
    coupon,
    problems: (index) => [[`${problem}<>""`, problem], ...quotes.problemsOf(index, table)],
    before: (index) => ({
      term: table.cell('Term', table.quotedRows[index - 1]),
      survival: table.cell('Survival', table.quotedRows[index - 1]),
    }),
  });
  linkTable(table, fit, quotes, solver, legs);
  quotes.fillResults(table, (index) => solver.statusOf(index, table.missesQuote(index)));
  sheet.put(banner, quotes.warning(), 'text', STYLES.warning);
  writeColumnKey(sheet, key.row, table.area);
}
