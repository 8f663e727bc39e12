import { textbookPeriods } from '../../engine/cds/schedule';
import { flatCurve, type Curve } from '../../engine/curves/curve';
import {
  curveFromParInstruments,
  curveFromRateQuotes,
  NAMED_CURVES,
  type CurveName,
  type DiscountCurve,
} from '../../engine/curves/swapCurve';
import { DAY_COUNTS } from '../../engine/dates/dayCount';
import { termText, wholeMonths, yearsOfTerm } from '../../engine/dates/term';
import { blaming, demand } from '../../engine/errors';
import { LIMITS } from '../../engine/limits';
import { oneOf, option } from '../values/choice';
import { refusal, type ValueType, type ReadContext } from '../context';
import { curveOfSegments, originOf, segmentsFromIntegrals, segmentsFromRates } from './curvePoints';
import { quoted, type Grid } from '../grid';
import { labelFinder } from '../table/header';
import type { CellList } from '../table/list';
import { rate, unboundedDecimal, wholeNumber, within } from '../values/numbers';
import { readPoints } from '../table/points';
import { columnList, termTable } from '../table/table';
import { term } from '../values/terms';

const DISCOUNT_LABELS = {
  'Discount factor': ['Discount factors', 'Discount', 'DF'],
  'Zero rate': [
    'Zero rates',
    'Zero',
    'Zero yield',
    'Zero coupon rate',
    'Zero coupon yield',
    'Zero cpn yield',
    'Spot rate',
  ],
  'Forward rate': ['Forward rates', 'Forward', 'Fwd', 'Fwd rate'],
  'Swap rate': ['Swap rates', 'Swap', 'Swaps'],
  SOFR: ['USD SOFR', 'SOFR OIS'],
  ESTR: ['EUR ESTR', 'ESTER'],
  SONIA: ['GBP SONIA'],
  TONA: ['JPY TONA', 'TONAR'],
  SARON: ['CHF SARON'],
  AONIA: ['AUD AONIA'],
  'USD LIBOR': [],
  'EUR IBOR': ['EURIBOR'],
  'JPY LIBOR': [],
};

export type DiscountLabel = keyof typeof DISCOUNT_LABELS;
export const discountLabel = labelFinder(DISCOUNT_LABELS);
const EXPECTED =
  'Discount factor, Zero rate, Forward rate or a market curve such as SOFR. RATES.CURVE labels bare ranges.';

const PERIODS_A_YEAR = { annual: 1, semiannual: 2, quarterly: 4, monthly: 12 } as const;

export const frequencyKind = oneOf([1, 2, 4, 12], PERIODS_A_YEAR);

const fixedFrequency = option(
  'fixed_frequency',
  frequencyKind,
  'Fixed payments a year of swap quotes; 1 under Swap rate.',
);
const fixedBasis = option(
  'fixed_basis',
  oneOf(DAY_COUNTS),
  'The day count of their fixed leg; ACT/360 under Swap rate.',
);
const spotDays = option(
  'spot_days',
  wholeNumber(0, 10),
  'Weekdays from the trade date to their start; 2 under Swap rate.',
);
const depositsTo = option(
  'deposits_to',
  { ...term, accepts: 'a tenor such as 1Y' },
  'Quotes up to this tenor are ACT/360 deposits; none under Swap rate.',
);
export const SWAP_OPTIONS = [fixedFrequency, fixedBasis, spotDays, depositsTo];

function refuseSwapOptions(context: ReadContext): void {
  const unused = SWAP_OPTIONS.find((setting) => context.option<unknown>(setting) !== undefined);
  if (unused)
    throw refusal(
      context,
      `holds no swap quotes, so the option ${unused.name} has no effect. Drop it, or head the quotes Swap rate.`,
    );
}

export const flatDiscount: ValueType<Curve> = {
  accepts: 'an interest rate',
  read(cell, context) {
    const label = discountLabel(context.header ?? null);
    if (label === 'Discount factor')
      throw refusal(context, 'a Discount factor column needs its Term column beside it.');
    refuseSwapOptions(context);
    return flatCurve(rate.read(cell, context));
  },
};

function fromMarketQuotes(label: CurveName | 'Swap rate', terms: CellList, values: CellList): DiscountCurve {
  const { context } = values;
  const { tradeDate } = context;
  if (tradeDate === undefined) {
    const remedy = context.takesTradeDate ? 'Give one' : 'Build the curve with RATES.CURVE';
    throw refusal(
      context,
      `${label} quotes need a tradeDate. ${remedy}, or use a Zero rate or Discount factor table.`,
    );
  }
  const monthsOf = (given: unknown): number => {
    const months = typeof given === 'number' ? wholeMonths(given) : undefined;
    if (months === undefined)
      throw refusal(terms.context, `${label} quotes go by tenors of whole months, such as 6M or 5Y.`);
    return months;
  };
  const usual = NAMED_CURVES[label === 'Swap rate' ? 'SOFR' : label];
  const deposits = context.option(depositsTo);
  const conventions = {
    spotDays: context.option(spotDays) ?? usual.spotDays,
    depositMonths: deposits === undefined ? usual.depositMonths : monthsOf(deposits),
    fixedMonths: 12 / (context.option(fixedFrequency) ?? 12 / usual.fixedMonths),
    fixedBasis: context.option(fixedBasis) ?? usual.fixedBasis,
  };
  const points = readPoints(terms, [[values, rate]]);
  demand(points[0].time > 0, terms.context.argument, 0, 'for tenors above 0');
  const months = points.map((point) => monthsOf(point.term));
  const quotes = { tradeDate, conventions, months, rates: points.map((point) => point.values[0]) };
  return { ...blaming(context.argument, () => curveFromRateQuotes(quotes)), quotes };
}

/** Periods a year, for rates that are not continuously compounded. */
export type Compounding = 'continuous' | 'simple' | number;

export const compoundingKind: ValueType<Compounding> = {
  ...oneOf(['continuous', 1, 2, 4, 12, 'simple'], PERIODS_A_YEAR),
  accepts: ['continuous', ...Object.keys(PERIODS_A_YEAR), 'simple'].join(', '),
};

function continuousRate(given: number, years: number, compounding: Compounding): number {
  if (compounding === 'continuous' || years === 0) return given;
  const period = compounding === 'simple' ? years : 1 / compounding;
  return Math.log1p(given * period) / period;
}

const factor = within(unboundedDecimal, (x) => x > 0, 'a discount factor above 0');

/** A discount curve from a list of terms and a list of what `label` says. */
export function discountFromLists(
  label: DiscountLabel,
  terms: CellList,
  values: CellList,
  { origin = 0, compounding = 'continuous' }: { origin?: number; compounding?: Compounding } = {},
): DiscountCurve {
  if (label !== 'Discount factor' && label !== 'Zero rate' && label !== 'Forward rate')
    return fromMarketQuotes(label, terms, values);
  const { context } = values;
  refuseSwapOptions(context);
  const points = readPoints(terms, [[values, label === 'Discount factor' ? factor : rate]], {
    most: LIMITS.curvePoints,
    allowsPast: true,
  });
  if (label === 'Forward rate') {
    const { ends, rates } = segmentsFromRates(points, terms.context);
    const spans = ends.map(({ time }, i) => time - (ends[i - 1]?.time ?? 0));
    return curveOfSegments(
      { ends, rates: rates.map((given, i) => continuousRate(given, spans[i], compounding)) },
      context,
    );
  }
  if (label === 'Zero rate' && points[0].time < origin) {
    throw refusal(
      context,
      `the zero rate for ${termText(points[0].term)} is before the trade date. Drop it, or give discount factors.`,
    );
  }
  const integralOf = (value: number, years: number): number =>
    label === 'Zero rate' ? continuousRate(value, years, compounding) * years : -Math.log(value);
  return curveOfSegments(segmentsFromIntegrals(points, integralOf, origin, context), context);
}

/** The curve on which bonds paying these yields as coupons, `frequency` times a year, are worth par. */
export function discountFromParYields(terms: CellList, values: CellList, frequency: number): Curve {
  const { tradeDate, argument } = terms.context;
  refuseSwapOptions(values.context);
  const instruments = readPoints(terms, [[values, rate]]).map(({ term: given, time, values: [parYield] }) => {
    demand(time > 0, argument, time, 'above 0');
    const periods = textbookPeriods(typeof given === 'number' ? given : time, frequency);
    const timeOf = (end: number): number =>
      typeof given === 'number' ? yearsOfTerm(end, tradeDate, argument) : end;
    const payments = periods.map(({ end, accrual }) => ({ time: timeOf(end), accrual }));
    return { label: termText(given), rate: parYield, payments };
  });
  return blaming(values.context.argument, () => curveFromParInstruments(instruments));
}

/** Brackets are ignored in finding a column, but these words in them change what it holds. */
const COMPOUNDED = /\b((semi)?annual(ly)?|quarterly|monthly|simple)\b/i;

export function readDiscountTable(grid: Grid, context: ReadContext): DiscountCurve {
  const table = termTable(grid, discountLabel, EXPECTED, context);
  const list = (column: number): CellList => columnList(table.header, table.rows, column, context);
  const header = String(table.header[table.valueColumn]);
  if (
    ['Zero rate', 'Forward rate'].includes(table.label) &&
    COMPOUNDED.test(header) &&
    !/\bcont/i.test(header)
  ) {
    throw refusal(
      context,
      `the rates of a table compound continuously, unlike ${quoted(header)}. Convert them with RATES.CURVE and its option compounding.`,
    );
  }
  const isQuoted = table.label === 'Swap rate' || table.label in NAMED_CURVES;
  const termColumn = isQuoted && table.columnOf('Term') >= 0 ? table.columnOf('Term') : table.termColumn;
  return discountFromLists(table.label, list(termColumn), list(table.valueColumn), {
    origin: originOf(table, context),
  });
}
