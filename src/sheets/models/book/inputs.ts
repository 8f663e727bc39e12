import type { BookSettings, Market, QuotedCurve, Trade } from '../../../engine/book/types';
import type { Day } from '../../../engine/dates/day';
import type { BookCurve } from '../../../read/schemas/bookQuotes';
import { discountsOfRates } from '../../../read/schemas/bookRates';
import type { TradeList } from '../../../read/schemas/trades';
import type { RateTable } from '../rates';

/** With the addresses that it was read from, if any. */
export type SourcedCurve = QuotedCurve & Partial<BookCurve>;

export interface BookMarket {
  readonly date: Day;
  readonly curves: readonly SourcedCurve[];
  /** A flat, continuously compounded rate, or a table for each currency. */
  readonly rates: number | readonly RateTable[];
}

export interface BookInputs extends Pick<BookSettings, 'calendar' | 'negative'> {
  readonly trades: readonly Trade[];
  readonly tradeSources?: TradeList['sources'];
  readonly market: BookMarket;
  /** An earlier day, from which the P&L is explained. */
  readonly before?: BookMarket;
}

/** What refusals call each day's inputs. */
export const ARGUMENTS = {
  market: { date: 'valuationDate', quotes: 'quotes', discount: 'discount' },
  before: { date: 'dateBefore', quotes: 'quotesBefore', discount: 'discountBefore' },
} as const;

export type BookDay = keyof typeof ARGUMENTS;

export const engineMarket = ({ date, curves, rates }: BookMarket, day: BookDay): Market => ({
  date,
  quotes: { argument: ARGUMENTS[day].quotes, curves, buckets: [] },
  discounts: discountsOfRates(
    typeof rates === 'number' ? rates : rates.map((table) => ({ ...table, sources: [] })),
    ARGUMENTS[day].discount,
  ),
});
