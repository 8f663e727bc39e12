// The tables, options and help that the functions of a book share.
import { GROUPINGS } from '../../engine/book/lines';
import type { Discounts, Market } from '../../engine/book/types';
import { QUOTE_KINDS } from '../../engine/cds/calibrate';
import { CALENDARS } from '../../engine/dates/calendar';
import type { Day } from '../../engine/dates/day';
import type { Work } from '../../engine/work';
import { bookQuotesOfArgument, type BookQuotes } from '../../read/schemas/bookQuotes';
import { discountsOfArgument } from '../../read/schemas/bookRates';
import { SWAP_OPTIONS } from '../../read/schemas/discount';
import { negativeOption } from '../../read/schemas/hazard';
import { readTrades } from '../../read/schemas/trades';
import { oneOf, option } from '../../read/values/choice';
import { datesOption } from '../../read/values/dateOrder';
import { date } from '../../read/values/dates';
import { spread } from '../../read/values/decimals';
import { recovery } from '../../read/values/recovery';
import { unitOption } from '../../read/values/units';
import { QUOTE_TABLE_OPTIONS, roll } from '../options';
import { one, whole, type Parameter } from '../runner/parameter';

const quote = option(
  'quote',
  oneOf([...QUOTE_KINDS, 'price']),
  'What the quotes are, where their header does not say: par spreads (the default), quoted spreads, clean upfronts or prices per 100. It must be given if the quotes have a Coupon column.',
);

export const MARKET_OPTIONS = [
  quote,
  option('coupon', spread, 'The running coupon of quotes that have none in a Coupon column.'),
  option('recovery', recovery, 'The recovery rate of curves that have none in a Recovery column.'),
  negativeOption,
  option(
    'calendar',
    oneOf([...CALENDARS, 'currency'], { 'weekends only': 'weekends', none: 'weekends' }),
    'The holidays that move coupon dates: weekends only (the default), NYM or TYO; or currency, which gives NYM to USD and TYO to JPY.',
  ),
  roll,
  unitOption,
] as const;

export const by = option(
  'by',
  oneOf(GROUPINGS, { ccy: 'currency' }),
  'Sums the trades by name and currency, or by currency alone.',
);

export const trades = whole(
  'a table headed Name, Notional, Coupon and Maturity, and maybe Side, Id, Currency, Tier, Doc clause, Factor and Upfront paid',
  'The trades, a row each, with their headers. Columns may come in any order, and others are ignored.',
  (grid, context) => () => readTrades({ grid }, context),
  [datesOption],
);

type QuotesOn = (day: Day) => Work<BookQuotes>;

export const quotes = (help: string): Parameter<QuotesOn> =>
  whole(
    'a table such as Name, 1Y, 3Y, 5Y, Recovery with a row per curve, or Name, Tenor, Spread, Recovery with a row per quote',
    `${help} They may have Tier, Currency, Doc clause and Coupon too.`,
    (grid, context) => (day) => bookQuotesOfArgument(grid, context, day, context.option(quote)),
    QUOTE_TABLE_OPTIONS,
  );

export const discount = (help: string): Parameter<Discounts> =>
  whole(
    'a rate; a table of rates by term, with a Currency column if need be; Tenor beside market curves such as SOFR and ESTR; or Currency beside Zero rate',
    help,
    discountsOfArgument,
    SWAP_OPTIONS,
  );

export const ONE_DAY = {
  trades,
  quotes: quotes('The CDS quotes, with their headers.'),
  discount: discount('The default-free rates: one curve, or one for each currency.'),
  valuationDate: one(date, 'The day that the quotes and rates are for.'),
};

export function* marketOn(day: Day, quotesOn: QuotesOn, discounts: Discounts): Work<Market> {
  return { date: day, quotes: yield* quotesOn(day), discounts };
}

export const BOOK_NOTES = [
  'A trade that fails holds #VALUE!, so that a SUM over it fails too, and Status says why. So does any total that it belongs to, or might. Currencies are never added.',
  'Side is Buy or Sell, of protection; Long and Short are refused, as desks use them both ways. Without Side, a negative notional is sold. Factor scales an index that has had defaults. A Maturity is a tenor, or the 20th of March, June, September or December.',
  'A trade takes the curve with its Name, and with its Tier, Currency and Doc clause where both tables give them. Senior is SNRFOR, and Sub or Subordinated is SUBLT2.',
  'The doc clause says whether a restructuring is a credit event, and what may then be delivered. Full (CR): it is, with bonds of up to 30 years. Modified (MR): it is, with bonds due up to about 30 months after it or by the contract’s end. Modified-modified (MM): likewise, but 60 months for the restructured bonds. No restructuring (XR): it is not.',
  'A clause matches in words or as its code, with or without the 14 of the 2014 definitions. Where both MR and MR14 are quoted, a trade takes the one that it names.',
  'In a long table each row may give a Par spread, Quoted spread, Upfront or Price, and its leftmost is read. A Maturity wins over a Tenor. Blanks, zeros and expired quotes are skipped. Of a history the valuation date is read, or Status says which day was.',
];

export const EXAMPLE_TRADES = [
  ['Name', 'Side', 'Notional', 'Coupon', 'Maturity'],
  ['Alder', 'Buy', 10_000_000, '100bp', '2029-12-20'],
  ['Cedar', 'Sell', 2_000_000, '500bp', '2027-06-20'],
];

export const EXAMPLE_QUOTES = [
  ['Name', '1Y (bp)', '3Y (bp)', '5Y (bp)', '10Y (bp)', 'Recovery'],
  ['Alder', 40, 80, 120, 160, 0.4],
  ['Cedar', 900, 780, 700, null, 0.3],
];

export const EXAMPLE_RATES = [
  ['Tenor', 'SOFR'],
  ['6M', 0.0385],
  ['1Y', 0.036],
  ['2Y', 0.0335],
  ['5Y', 0.0332],
  ['10Y', 0.0362],
];
