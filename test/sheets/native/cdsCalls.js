// Calls of the CDS functions, each with seeded other inputs to type over those that it is written with.
import fc from 'fast-check';
import { dayOf } from '../../../src/engine/dates/day';
import { outcomeOf } from '../../support/worksheet';
import { column, typedIn } from './support';

const between = (least, most) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((i) => least + ((most - least) * i) / 1e6);
const logBetween = (least, most) => between(Math.log(least), Math.log(most)).map(Math.exp);
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const table = (headers, ...columns) => [
  headers,
  ...columns[0].map((_, i) => columns.map((cells) => cells[i])),
];

/** Most lie within days of a quarter date, and many of the change of roll in December 2015. */
const tradeDate = fc.oneof(
  fc.tuple(whole(2009, 2034), whole(1, 4), whole(-4, 4)).map(([y, q, days]) => dayOf(y, 3 * q, 20) + days),
  fc.tuple(whole(2015, 2016), whole(1, 4), whole(-2, 2)).map(([y, q, days]) => dayOf(y, 3 * q, 20) + days),
  whole(dayOf(2009, 1, 1), dayOf(2035, 1, 1)),
);

const SWAP_TENORS = ['1M', '6M', '1Y', '2Y', '3Y', '5Y', '7Y', '10Y', '30Y'];
const DISCOUNTS = {
  flat: (level) => level,
  zero: (level) => table(['Term', 'Zero rate'], [0.4, 2, 6], [level, level + 0.004, level - 0.002]),
  factors: (level) =>
    table(
      ['Term', 'Discount factor'],
      ['6M', '3Y', '8Y'],
      [0.5, 3.1, 8].map((years) => Math.exp(-level * years)),
    ),
  SOFR: (level) =>
    table(
      ['Tenor', 'SOFR'],
      SWAP_TENORS,
      SWAP_TENORS.map((_, i) => level * (1 - i / 80)),
    ),
};

const draw = fc.record({
  tradeDate,
  rate: between(-0.02, 0.15),
  recovery: between(0, 0.8),
  spread: fc.oneof(logBetween(0.0001, 0.95), between(0.0001, 0.95)),
  coupon: fc.constantFrom(0.01, 0.05, 0.0025),
  tenor: fc.oneof(fc.constantFrom('3M', '6M', '1Y', '5Y', '10Y', '1M', '7M', 7), between(0.01, 10)),
  days: fc.option(fc.oneof(whole(1, 3650), whole(1, 100)), { freq: 2 }),
  terms: fc.constantFrom([1, 3, 5, 10], ['6M', '1Y', '4Y', '7Y'], ['1M', 2.3, 4, 9], ['3M', 1, 2, 3]),
  hazards: fc.tuple(logBetween(0.0002, 1.2), fc.array(between(0.3, 1.7), { minLength: 4, maxLength: 4 })),
});

const FIRST = {
  tradeDate: dayOf(2025, 10, 15),
  rate: 0.03,
  recovery: 0.4,
  spread: 0.02,
  coupon: 0.01,
  // As long as any that is typed over it, since a table cannot grow.
  tenor: '11Y',
  days: null,
  terms: [1, 3, 5, 11],
  hazards: [0.02, [0.8, 1, 1.1, 1.2]],
};

/** What a call's arguments are made from. Prices are the add-in's own, so that most can be fitted. */
function market(drawn, discountKind, isDated, options) {
  const { recovery, coupon, spread, terms, tenor, days } = drawn;
  const date = isDated ? drawn.tradeDate : null;
  const discount = DISCOUNTS[discountKind](drawn.rate);
  const rates = drawn.hazards[1].map((share) => share * drawn.hazards[0]);
  const hazard = table(['Term', 'Hazard rate'], terms, rates);
  const maturity = isDated && days ? date + days : tenor;
  const contract = options.replace(/(quote|side|coupon|negative)=[^;]*;?/g, '');
  const figure = (name, ...args) =>
    outcomeOf(name, ...args, discount, recovery, date, contract)[0]?.[0] ?? 0.01;
  const upfronts = () => terms.map((term) => figure('CDS.VALUE', term, 0.01, hazard));
  const quotes = {
    par: () => terms.map((term) => figure('CDS.PARSPREAD', term, hazard)),
    upfront: upfronts,
    quoted: () => upfronts().map((upfront, i) => figure('CDS.QUOTEDSPREAD', terms[i], 0.01, upfront)),
  };
  return {
    ...{ maturity, coupon, spread, hazard, flatHazard: rates[0], terms: column(...terms) },
    rest: [discount, recovery, date, options ? typedIn(options) : null],
    upfront: () => figure('CDS.UPFRONT', maturity, coupon, spread),
    quotes: () => column(...quotes[/quote=(\w+)/.exec(options)?.[1] ?? 'par']()),
  };
}

const ARGUMENTS = {
  'CDS.UPFRONT': (m) => [m.maturity, m.coupon, m.spread],
  'CDS.QUOTEDSPREAD': (m, options) => [m.maturity, m.coupon, (/sell/.test(options) ? -1 : 1) * m.upfront()],
  'CDS.PARSPREAD': (m) => [m.maturity, m.hazard],
  'CDS.PROTECTION': (m) => [m.maturity, m.flatHazard],
  'CDS.VALUE': (m) => [m.maturity, m.coupon, m.hazard],
  'CDS.CASHFLOWS': (m) => [m.maturity, m.coupon, m.hazard],
  'CDS.TICKET': (m, options) => [
    1e7,
    m.maturity,
    m.coupon,
    /upfront/.test(options) ? m.upfront() : /price/.test(options) ? 100 - 100 * m.upfront() : m.spread,
  ],
  'HAZARD.BOOTSTRAP': (m) => [m.terms, m.quotes()],
  'HAZARD.TABLE': (m) => [m.terms, m.quotes()],
};

const [DATED, UNDATED] = [true, false];

/** A function, its kind of rates, whether it has a trade date, and its options. */
export const CDS_CALLS = [
  ['CDS.UPFRONT', 'flat', DATED, ''],
  ['CDS.UPFRONT', 'SOFR', DATED, 'calendar=TYO; side=sell; roll=quarterly'],
  ['CDS.UPFRONT', 'zero', UNDATED, ''],
  ['CDS.UPFRONT', 'flat', UNDATED, 'annual table'],
  ['CDS.UPFRONT', 'factors', DATED, 'frequency=1'],
  ['CDS.QUOTEDSPREAD', 'factors', DATED, 'calendar=NYM'],
  ['CDS.QUOTEDSPREAD', 'flat', UNDATED, 'quarterly table; side=sell'],
  ['CDS.PARSPREAD', 'SOFR', DATED, ''],
  ['CDS.PARSPREAD', 'flat', UNDATED, 'annual table'],
  ['CDS.PARSPREAD', 'zero', UNDATED, 'legs=mid; frequency=2'],
  ['CDS.PARSPREAD', 'zero', UNDATED, 'legs=continuous'],
  ['CDS.PROTECTION', 'flat', DATED, 'start=6M'],
  ['CDS.VALUE', 'factors', DATED, 'side=sell; frequency=12'],
  ['CDS.VALUE', 'zero', UNDATED, 'legs=end_full; start=0.4'],
  ['CDS.TICKET', 'flat', DATED, ''],
  ['CDS.TICKET', 'SOFR', DATED, 'quote=upfront; side=sell; calendar=NYM'],
  ['CDS.TICKET', 'zero', DATED, 'quote=price'],
  ['CDS.CASHFLOWS', 'SOFR', DATED, 'side=sell; calendar=TYO'],
  ['CDS.CASHFLOWS', 'zero', UNDATED, 'legs=mid'],
  ['HAZARD.TABLE', 'flat', UNDATED, 'annual table'],
  ['HAZARD.TABLE', 'zero', UNDATED, 'quote=upfront; coupon=1%'],
  ['HAZARD.TABLE', 'flat', UNDATED, 'legs=continuous; start=0.25'],
  ['HAZARD.TABLE', 'SOFR', DATED, ''],
  ['HAZARD.BOOTSTRAP', 'flat', UNDATED, 'annual table'],
  ['HAZARD.BOOTSTRAP', 'zero', UNDATED, 'quarterly table; quote=quoted; coupon=1%'],
  ['HAZARD.BOOTSTRAP', 'factors', UNDATED, ''],
  ['HAZARD.BOOTSTRAP', 'SOFR', DATED, ''],
  ['HAZARD.BOOTSTRAP', 'flat', DATED, 'quote=upfront; coupon=1%; calendar=TYO'],
  ['HAZARD.BOOTSTRAP', 'zero', DATED, 'quote=quoted; coupon=1%; negative=zero'],
];

/** The arguments that a call is written with, and then `count` others. */
export function argumentsOf([name, discountKind, isDated, options], count) {
  return [FIRST, ...fc.sample(draw, count)].map((drawn) => {
    const inputs = market(drawn, discountKind, isDated, options);
    return [...ARGUMENTS[name](inputs, options), ...inputs.rest];
  });
}
