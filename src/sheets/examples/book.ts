import type { QuotedCurve, Trade } from '../../engine/book/types';
import { dayOf, type Day } from '../../engine/dates/day';
import { creditOf } from '../../read/values/credit';
import { bookModel } from '../models/book/bookModel';
import type { BookMarket } from '../models/book/inputs';
import { BASIS_POINTS, tidy } from '../models/inputs';
import { example } from './example';

const TENORS = [1, 3, 5, 7, 10];

/** Name, tier, currency, recovery, par spreads in bp, and how far each has moved since the day before. */
const CURVES = [
  ['Alder Motors', 'SNRFOR', 'USD', 0.4, [48, 92, 138, 166, 187], 4],
  ['Cedar Airlines', 'SNRFOR', 'USD', 0.3, [310, 405, 470, 492, 505], 14],
  ['Hazel Foods', 'SNRFOR', 'USD', 0.4, [14, 27, 44, 58, 71], -1],
  ['Juniper Energy', 'SNRFOR', 'USD', 0.4, [36, 71, 108, 133, 152], 3],
  ['Maple Retail', 'SNRFOR', 'USD', 0.35, [720, 655, 610, 588, 570], -18],
  ['Forest IG Index', 'SNRFOR', 'USD', 0.4, [19, 36, 56, 74, 93], 1.5],
  ['Birch Bank', 'SNRFOR', 'EUR', 0.4, [24, 43, 64, 79, 92], 2],
  ['Birch Bank', 'SUBLT2', 'EUR', 0.2, [55, 92, 131, 156, 176], 5],
  ['Linden Telecom', 'SNRFOR', 'EUR', 0.4, [29, 58, 89, 114, 135], -2],
  ['Rowan Chemicals', 'SNRFOR', 'EUR', 0.4, [41, 79, 121, 149, 170], 6],
  ['Willow Utilities', 'SNRFOR', 'EUR', 0.4, [16, 31, 49, 63, 77], 0.5],
] as const;

/** The curve's row above, millions of protection bought, the coupon in bp, the maturity's year and month, and the upfront paid. */
const TRADES = [
  [0, -10, 100, 2030, 12, -185_000],
  [0, -5, 100, 2028, 6, 12_000],
  [0, 4, 100, 2035, 12, 238_000],
  [1, -3, 500, 2030, 6, 21_000],
  [1, 2, 500, 2027, 12, -46_000],
  [1, -2, 500, 2029, 12, 38_000],
  [2, -15, 100, 2030, 12, 372_000],
  [2, -10, 100, 2032, 12, 245_000],
  [3, -8, 100, 2030, 6, -31_000],
  [3, 5, 100, 2028, 12, -39_000],
  [3, -5, 100, 2032, 6, -84_000],
  [4, 3, 500, 2026, 12, 66_000],
  [4, -2, 500, 2030, 12, -104_000],
  [4, -1, 500, 2028, 12, -47_000],
  [2, -5, 100, 2025, 6, 9_000],
  [5, -10, 100, 2028, 12, 188_000],
  [5, 50, 100, 2030, 12, -1_065_000],
  [6, -10, 100, 2030, 12, 168_000],
  [6, -5, 100, 2028, 12, 83_000],
  [7, 5, 100, 2030, 12, 64_000],
  [7, 2, 100, 2032, 12, 61_000],
  [8, -8, 100, 2030, 6, 58_000],
  [8, 6, 100, 2035, 6, 139_000],
  [8, -4, 100, 2027, 6, 49_000],
  [9, 7, 100, 2030, 12, 41_000],
  [9, -3, 100, 2028, 12, 24_000],
  [9, 3, 100, 2032, 12, 77_000],
  [10, -12, 100, 2030, 12, 291_000],
  [10, -6, 100, 2035, 12, 112_000],
  [10, 5, 100, 2027, 12, -86_000],
] as const;

/** Years, SOFR and ESTR. */
const RATES = [
  [0.5, 0.0385, 0.0192],
  [1, 0.036, 0.0187],
  [2, 0.0335, 0.019],
  [5, 0.0332, 0.0212],
  [10, 0.0362, 0.0248],
] as const;
const RATE_MOVE = 0.0002;

const CREDITS = CURVES.map(([name, tier, currency]) => creditOf({ names: [name], tier, currency }));

const trades = TRADES.map(([curve, millions, coupon, year, month, upfrontPaid], i): Trade => ({
  ...CREDITS[curve],
  id: curve === 5 && millions > 0 ? 'Hedge' : `T${101 + i}`,
  terms: {
    notional: millions * 1e6,
    coupon: coupon / BASIS_POINTS,
    maturity: { date: dayOf(year, month, 20) },
    upfrontPaid,
  },
}));

const marketOn = (date: Day, daysBack: 0 | 1): BookMarket => ({
  date,
  curves: CURVES.map(([, , , recovery, spreads, move], i): QuotedCurve => ({
    ...CREDITS[i],
    recovery,
    quotes: TENORS.map((term, j) => ({
      term,
      bucket: term,
      kind: 'par',
      value: (spreads[j] - daysBack * move) / BASIS_POINTS,
    })),
  })),
  rates: (
    [
      ['SOFR', 'USD'],
      ['ESTR', 'EUR'],
    ] as const
  ).map(([kind, currency], i) => ({
    kind,
    currency,
    points: RATES.map(([term, ...rates]) => ({ term, value: tidy(rates[i] - daysBack * RATE_MOVE) })),
  })),
});

export const book = example({
  title: 'A desk’s book',
  group: 'CDS curves and trades',
  summary: '30 trades: values, risk and the day’s P&L',
  lesson:
    'Each name’s curve is bootstrapped from its quotes, and every trade is valued on it. CS01 is what a rise of 1 bp in spreads would earn, so a seller of protection has a negative one. The dollar book has sold protection on single names, and the trade called Hedge buys it on an index: that offsets most of the CS01, but no one name’s default. The explain splits the day’s P&L into time, rates and spreads.',
  source: 'Model: the ISDA CDS Standard Model. The names, the index, the trades and the quotes are invented.',
  inputs: { trades, market: marketOn(dayOf(2025, 10, 15), 0), before: marketOn(dayOf(2025, 10, 14), 1) },
  model: bookModel,
});
