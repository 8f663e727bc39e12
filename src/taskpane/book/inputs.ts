// What "Mark a book" asks for, and the model's inputs that the answers make.
import { isFailure } from '../../engine/book/figures';
import type { Credit, QuotedCurve } from '../../engine/book/types';
import type { QuoteKind } from '../../engine/cds/calibrate';
import { termText } from '../../engine/dates/term';
import type { Choices } from '../../read/choices';
import type { Grid } from '../../read/grid';
import { byHeaders, hasBookQuotes, hasTrades } from '../../read/recognise';
import { BOOK_QUOTES, type BookQuotes } from '../../read/schemas/bookQuotes';
import { BOOK_RATES } from '../../read/schemas/bookRates';
import { RATES } from '../../read/schemas/rates';
import { TRADES, type TradeList } from '../../read/schemas/trades';
import { date } from '../../read/values/dates';
import { flatRate, spread } from '../../read/values/decimals';
import { recovery } from '../../read/values/recovery';
import { ARGUMENTS, type BookDay, type BookInputs, type BookMarket } from '../../sheets/models/book/inputs';
import { ratesHeader } from '../../sheets/models/rates';
import { NEGATIVE, negativeOf, tradeDateField } from '../inputs/common';
import { briefText, fieldText } from '../inputs/fieldText';
import { choice, field, range, type Inputs, type ShownTable, type Texts } from '../inputs/input';
import type { Given } from '../inputs/readAnswers';

const EXAMPLE_TRADES = [
  ['Name', 'Side', 'Notional', 'Coupon', 'Maturity'],
  ['Alder', 'Buy', 10_000_000, '100bp', '5Y'],
  ['Alder', 'Sell', 6_000_000, '100bp', '3Y'],
  ['Birch', 'Sell', 5_000_000, '100bp', '10Y'],
  ['Cedar', 'Buy', 2_000_000, '500bp', '3Y'],
];

const exampleQuotes = (move: number): Grid => [
  ['Name', 'Currency', '1Y (bp)', '3Y (bp)', '5Y (bp)', '10Y (bp)', 'Recovery'],
  ['Alder', 'USD', ...[40, 80, 120, 160].map((quote) => quote + move), '40%'],
  ['Birch', 'USD', ...[25, 48, 70, 105].map((quote) => quote + move), '40%'],
  ['Cedar', 'USD', ...[900, 780, 700, 650].map((quote) => quote + 4 * move), '30%'],
];

const EXAMPLE_RATES = [
  ['Tenor', 'SOFR'],
  ['1Y', '3.6%'],
  ['2Y', '3.35%'],
  ['5Y', '3.32%'],
  ['10Y', '3.62%'],
];

/** Each day's inputs by key. `Given` finds a table by its schema, so the earlier day has copies. */
export const DAYS = {
  market: {
    date: 'tradeDate',
    quotes: 'quotes',
    rate: 'rate',
    rates: 'rates',
    quoteSchema: BOOK_QUOTES,
    rateSchema: BOOK_RATES,
  },
  before: {
    date: 'dateBefore',
    quotes: 'quotesBefore',
    rate: 'rateBefore',
    rates: 'ratesBefore',
    quoteSchema: { ...BOOK_QUOTES },
    rateSchema: { ...BOOK_RATES },
  },
} as const;

export const creditLabel = ({ name, tier, currency, clause }: Credit): string =>
  [name, tier, currency, clause].filter(Boolean).join(' ');

export const formatOfQuote = (kind: QuoteKind): 'rate' | 'spread' => (kind === 'upfront' ? 'rate' : 'spread');

export const KIND_WORDS = { par: 'par spread', quoted: 'quoted spread', upfront: 'upfront' } as const;

const shownTrades = ({ trades }: TradeList): ShownTable => ({
  header: ['Name', 'Bought', 'Coupon', 'Maturity'],
  rows: trades.map(({ terms, ...credit }) =>
    isFailure(terms)
      ? [creditLabel(credit), 'Not read', '', '']
      : [
          creditLabel(credit),
          fieldText(terms.notional, 'amount'),
          briefText(terms.coupon, 'spread'),
          termText(terms.maturity),
        ],
  ),
});

function shownQuotes({ curves }: BookQuotes): ShownTable {
  const tenors = [...new Set(curves.flatMap(({ quotes }) => quotes.map(({ bucket }) => termText(bucket))))];
  function quoteAt({ quotes }: QuotedCurve, tenor: string): string {
    const quote = quotes.find(({ bucket }) => termText(bucket) === tenor);
    if (!quote) return '';
    return `${briefText(quote.value, formatOfQuote(quote.kind))}${quote.kind === 'par' ? '' : ` ${quote.kind}`}`;
  }
  return {
    header: ['Name', ...tenors, 'Recovery'],
    rows: curves.map((curve) => [
      creditLabel(curve),
      ...tenors.map((tenor) => quoteAt(curve, tenor)),
      curve.recovery === undefined ? '' : briefText(curve.recovery, 'probability'),
    ]),
  };
}

const isFlat = ({ discounting }: Texts): boolean => discounting === 'flat';
const explains = ({ explain }: Texts): boolean => explain === 'yes';

function marketInputs(
  day: BookDay,
  isAsked: (texts: Texts) => boolean,
): Record<'quotes' | 'rate' | 'rates', Inputs> {
  const keys = DAYS[day];
  const label = (noun: string): string => (day === 'market' ? noun : `Earlier ${noun.toLowerCase()}`);
  const dated = (given: Given): Choices => ({ tradeDate: given.dayIn(keys.date) });
  const feeds = ARGUMENTS[day].discount;
  return {
    quotes: {
      [keys.quotes]: range(label('Quotes'), keys.quoteSchema, exampleQuotes(day === 'market' ? 0 : -3), {
        hint: 'A row per curve with a column per tenor, or a row per quote.',
        shown: shownQuotes,
        suits: day === 'market' ? hasBookQuotes : undefined,
        told: (given) => ({
          ...dated(given),
          quote: given.texts.quote === 'headed' ? undefined : (given.texts.quote as QuoteKind),
        }),
        when: isAsked,
      }),
    },
    rate: {
      [keys.rate]: field(label('Interest rate'), flatRate, 'rate', '4%', {
        hint: 'Continuous.',
        feeds,
        when: (texts) => isAsked(texts) && isFlat(texts),
      }),
    },
    rates: {
      [keys.rates]: range(label('Rates'), keys.rateSchema, EXAMPLE_RATES, {
        hint: 'Terms beside rates: a column each such as SOFR and ESTR, or with a Currency column.',
        shown: ({ curves }) => ({
          header: ['Curve', 'Term', 'Rate'],
          rows: curves.flatMap((curve) =>
            curve.points.map(({ term, value }) => [
              [curve.currency, ratesHeader(curve)].filter(Boolean).join(', '),
              termText(term),
              briefText(value, curve.kind === 'Discount factor' ? 'factor' : 'rate'),
            ]),
          ),
        }),
        suits: day === 'market' ? byHeaders(RATES) : undefined,
        told: dated,
        feeds,
        when: (texts) => isAsked(texts) && !isFlat(texts),
      }),
    },
  };
}

const now = marketInputs('market', () => true);
const then = marketInputs('before', explains);

export const STEPS: Readonly<Record<string, Inputs>> = {
  Trades: {
    tradeDate: { ...tradeDateField(), label: 'Valuation date', feeds: ARGUMENTS.market.date },
    trades: range('Trades', TRADES, EXAMPLE_TRADES, {
      hint: 'Name, Notional, Coupon and Maturity; maybe Side, Id, Currency, Tier, Doc clause, Factor and Upfront paid.',
      shown: shownTrades,
      suits: hasTrades,
    }),
  },
  Market: {
    ...now.quotes,
    quote: choice(
      'Quotes are',
      { headed: 'As headed', par: 'Par spreads', quoted: 'Quoted spreads', upfront: 'Upfronts' },
      { isNarrow: true },
    ),
    negative: { ...NEGATIVE, isNarrow: true, when: undefined },
    recovery: field('Recovery', recovery, 'probability', '', {
      isOptional: true,
      hint: 'For curves without one.',
    }),
    coupon: field('Coupon', spread, 'spread', '', { isOptional: true, hint: 'For quotes without one.' }),
    calendar: choice('Holidays', { weekends: 'Weekends only', currency: 'By currency' }, { isNarrow: true }),
    discounting: choice('Discounting', { curves: 'Curves', flat: 'A flat rate' }, { isNarrow: true }),
    ...now.rate,
    ...now.rates,
  },
  'P&L': {
    explain: choice(
      'P&L explain',
      { no: 'None', yes: 'Since an earlier day' },
      { hint: 'It needs that day’s quotes and rates.' },
    ),
    dateBefore: field('Earlier date', date, 'date', '', { hint: 'Year-month-day.', when: explains }),
    ...then.rate,
    ...then.quotes,
    ...then.rates,
  },
};

function marketOf(given: Given, day: BookDay): BookMarket {
  const keys = DAYS[day];
  const [usualRecovery, usualCoupon] = [given.optional('recovery'), given.optional('coupon')];
  return {
    date: given.number(keys.date),
    curves: given.table(keys.quoteSchema).curves.map((curve) => ({
      ...curve,
      recovery: curve.recovery ?? usualRecovery,
      quotes: curve.quotes.map((quote) =>
        quote.kind === 'par' ? quote : { ...quote, coupon: quote.coupon ?? usualCoupon },
      ),
    })),
    rates: isFlat(given.texts) ? given.number(keys.rate) : given.table(keys.rateSchema).curves,
  };
}

export const bookInputsOf = (given: Given): BookInputs => ({
  trades: given.table(TRADES).trades,
  tradeSources: given.table(TRADES).sources,
  market: marketOf(given, 'market'),
  before: explains(given.texts) ? marketOf(given, 'before') : undefined,
  calendar: given.texts.calendar === 'currency' ? 'currency' : undefined,
  negative: negativeOf(given),
});
