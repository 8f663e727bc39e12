import { explainBook, type ExplainAmount, type Explained } from '../../engine/book/explain';
import type { Grouping } from '../../engine/book/lines';
import { date } from '../../read/values/dates';
import { STANDARD_MODEL } from '../cds/flatQuote';
import { declare } from '../runner/declaration';
import { one } from '../runner/parameter';
import { field, positionTable } from '../runner/result';
import {
  BOOK_NOTES,
  by,
  discount,
  EXAMPLE_TRADES,
  MARKET_OPTIONS,
  marketOn,
  quotes,
  trades,
} from './parameters';
import { LEADING_FIELDS, reportRows, STATUS_FIELD, type ReportRow } from './rows';

const FIELDS = {
  ...LEADING_FIELDS,
  'Dirty before': field('amount', 'The dirty value on dateBefore.'),
  'Dirty after': field('amount', 'The dirty value on dateAfter.'),
  'Coupons paid': field('amount', 'The coupons that left the dirty value in between; negative for a buyer.'),
  Carry: field('amount', 'The premium that accrued in between.'),
  'Roll-down': field('amount', 'From moving to dateAfter, with the old spreads on their old maturity dates.'),
  'Tenor roll': field(
    'amount',
    'From moving the old spreads to the maturities that their tenors mean on dateAfter.',
  ),
  Rates: field('amount', 'From the new interest rates.'),
  Recovery: field('amount', 'From the new recovery rate.'),
  Spread: field('amount', 'From the new spreads.'),
  Total: field('amount', 'The six parts from Carry to Spread.'),
  Status: STATUS_FIELD,
};

export type ExplainRow = ReportRow<keyof typeof FIELDS>;

/** The rows of CDS.EXPLAIN. */
export const explainRows = (lines: readonly Explained[], grouping?: Grouping): ExplainRow[] =>
  reportRows<ExplainAmount, Explained, keyof typeof FIELDS>(
    lines,
    {
      dirtyBefore: 'Dirty before',
      dirtyAfter: 'Dirty after',
      couponsPaid: 'Coupons paid',
      carry: 'Carry',
      rollDown: 'Roll-down',
      tenorRoll: 'Tenor roll',
      rates: 'Rates',
      recovery: 'Recovery',
      spread: 'Spread',
      total: 'Total',
    },
    grouping,
  );

const UNCHANGED_QUOTES = [
  ['Name', '1Y (bp)', '3Y (bp)', '5Y (bp)', 'Recovery'],
  ['Alder', 40, 80, 120, 0.4],
];

export const explain = declare({
  name: 'CDS.EXPLAIN',
  summary:
    'A book’s P&L between two days, split into carry, roll-down, the roll, rates, recovery and spreads.',
  formula:
    'Total = Dirty after − Dirty before + Coupons paid. After Carry, each part is the change in Clean value from one step, which keeps the steps before it and refits the curve.',
  notes: [
    'The trades are held throughout, and a tenor means its maturity on dateBefore. A trade that matures in between needs only the old curve, and Roll-down takes its value to 0.',
    'Tenor roll is 0 unless a roll date has passed. Across one it usually offsets Spread: their sum is the move at fixed maturities.',
    ...BOOK_NOTES,
  ],
  source: STANDARD_MODEL,
  parameters: {
    trades,
    quotesBefore: quotes('The CDS quotes of the earlier day, with their headers.'),
    quotesAfter: quotes('The CDS quotes of the later day, with their headers.'),
    discountBefore: discount(
      'The default-free rates of the earlier day: one curve, or one for each currency.',
    ),
    discountAfter: discount('Those of the later day.'),
    dateBefore: one(date, 'The earlier day.'),
    dateAfter: one(date, 'The later day, or the same.'),
  },
  options: [by, ...MARKET_OPTIONS],
  result: positionTable(FIELDS),
  example: {
    args: [
      EXAMPLE_TRADES.slice(0, 2),
      UNCHANGED_QUOTES,
      UNCHANGED_QUOTES,
      0.03,
      0.03,
      '2025-09-19',
      '2025-09-22',
    ],
    gives: { Carry: [-833.333], 'Roll-down': [-78.2913], 'Tenor roll': [-34259.86], Total: [-35171.49] },
  },
  *run(args, options) {
    const list = yield* args.trades();
    const before = yield* marketOn(args.dateBefore, args.quotesBefore, args.discountBefore);
    const after = yield* marketOn(args.dateAfter, args.quotesAfter, args.discountAfter);
    return explainRows(yield* explainBook(list.trades, before, after, options), options.by);
  },
});
