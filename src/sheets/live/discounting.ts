import { kindOfDiscountTable } from '../../read/schemas/discount';
import { plainContext } from '../../read/context';
import type { Grid } from '../../read/grid';
import { segmentAt } from '../../engine/curves/curve';
import { dayAfterYears } from '../../engine/dates/day';
import { termText } from '../../engine/dates/term';
import type { SheetBuilder } from '../builder/sheetBuilder';
import { STYLES } from '../builder/style';
import { tidy } from '../models/inputs';
import { discountGrid, type CurveFit } from '../models/curve/fit';
import type { RateTable } from '../models/rates';
import { rateInput } from '../models/curve/inputs';
import { inputCases, type Case, type Expression } from '../native/formulas';
import { WorkTable } from '../native/workTable';

/** The sheet's interest rates, as formulas. A `time` is fixed when written, and picks the row of a curve. */
export interface Discounting {
  /** P at `time`, which the sheet holds as `written`. */
  readonly factorAt: (time: number, written: Expression) => string;
  readonly forwardAt: (time: number) => string;
  /** What may be wrong with the inputs once they are retyped. */
  readonly problems: readonly Case[];
}

const ALLOWED = 'between -100% and 100%';

export function flatDiscounting(sheet: SheetBuilder, rate: number): Discounting {
  const cell = rateInput(sheet, rate);
  return {
    factorAt: (_, written) => `EXP(-${written}*${cell})`,
    forwardAt: () => `${cell}`,
    problems: inputCases(cell, 'the interest rate', `ABS(${cell})>=1`, ALLOWED),
  };
}

type Header = 'Term' | 'Date' | 'Zero rate' | 'Forward rate' | 'Discount factor';

function listMarketQuotes(
  sheet: SheetBuilder,
  { discount }: CurveFit,
  label: string,
  beside: WorkTable<Header>,
): void {
  if (!discount.quotes) return;
  const { months, rates } = discount.quotes;
  const { cursor } = sheet;
  sheet.moveTo(beside.area.cell(0, beside.area.columns + 1)).table([
    {
      header: 'Tenor',
      format: 'text',
      values: months.map((count) => termText(count / 12)),
      style: STYLES.working,
    },
    { header: label, format: 'rate', values: rates, style: STYLES.working },
  ]);
  sheet.moveTo(cursor);
}

/** Writes the curve as inputs of the kind that the user gave, with a forward rate and a factor for each term. */
export function curveDiscounting(sheet: SheetBuilder, fit: CurveFit): Discounting {
  const { discount } = fit;
  const { times, rates, integrals } = discount;
  const { tradeDate } = fit.conventions;
  const grid = discountGrid(fit.market.discount as RateTable | Grid);
  const label = kindOfDiscountTable(grid, plainContext('discount', tradeDate));
  const input = label === 'Zero rate' || label === 'Forward rate' ? label : 'Discount factor';
  const fixing = discount.quotes
    ? `The factors were built from the ${label} quotes beside them when this sheet was written, and do not follow those quotes.`
    : 'The terms are fixed.';
  sheet
    .heading('Discount curve')
    .note(`Rates are continuous, and the forward rate is flat between terms. ${fixing}`);

  const headers = new Set<Header>(['Term', input, 'Forward rate', 'Discount factor']);
  if (tradeDate !== undefined) headers.add('Date');
  const table = new WorkTable(sheet, [...headers], times.length, STYLES.value);
  const inputOf = {
    'Zero rate': (row: number) => integrals[row] / times[row],
    'Forward rate': (row: number) => rates[row],
    'Discount factor': (row: number) => Math.exp(-integrals[row]),
  }[input];
  const before = (header: Header, row: number, first: number): Expression =>
    row === 0 ? first : table.cell(header, row - 1).relative;
  const length = (row: number): string => `(${table.cell('Term', row).relative}-${before('Term', row, 0)})`;

  table.fill('Term', 'number', (row) => times[row]);
  table.fill(
    input,
    input === 'Discount factor' ? 'factor' : 'rate',
    (row) => tidy(inputOf(row)),
    STYLES.input,
  );
  if (input !== 'Forward rate') {
    table.fill('Forward rate', 'rate', (row, cell) => ({
      formula: `IFERROR(LN(${before('Discount factor', row, 1)}/${cell('Discount factor')})/${length(row)},"")`,
    }));
  }
  if (input !== 'Discount factor') {
    table.fill('Discount factor', 'factor', (row, cell) => ({
      formula:
        input === 'Zero rate'
          ? `IFERROR(EXP(-${cell(input)}*${cell('Term')}),"")`
          : `IFERROR(${before('Discount factor', row, 1)}*EXP(-${cell(input)}*${length(row)}),"")`,
    }));
  }
  if (tradeDate !== undefined) table.fill('Date', 'date', (row) => dayAfterYears(tradeDate, times[row]));
  listMarketQuotes(sheet, fit, label, table);
  sheet.define('Discount_curve', table.area);

  const at = (header: Header, time: number): Expression => table.cell(header, segmentAt(discount, time));
  const forwards = table.span('Forward rate');
  const termSum = tidy(times.reduce((sum, time) => sum + time));
  return {
    factorAt: (time, written) =>
      `${at('Discount factor', time)}*EXP(${at('Forward rate', time)}*(${at('Term', time)}-${written}))`,
    forwardAt: (time) => `${at('Forward rate', time)}`,
    problems: [
      [`COUNT(${table.span(input)})<${times.length}`, `Type every ${input.toLowerCase()} as a number`],
      [
        `ABS(SUM(${table.span('Term')})-${termSum})>0.000001`,
        "The discount curve's terms are fixed: undo the change",
      ],
      [
        `OR(COUNT(${forwards})<${times.length},MAX(${forwards})>=1,MIN(${forwards})<=-1)`,
        `Out of range: the discount curve's forward rates must be ${ALLOWED}`,
      ],
    ],
  };
}
