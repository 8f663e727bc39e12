import type { BookSettings, Market, QuotedCurve, Trade } from '../../../engine/book/types';
import type { Day } from '../../../engine/dates/day';
import { discountsOfRates } from '../../../read/schemas/bookRates';
import type { RateTable } from '../rates';

export interface BookMarket {
  readonly date: Day;
  readonly curves: readonly QuotedCurve[];
  /** A flat, continuously compounded rate, or a table for each currency. */
  readonly rates: number | readonly RateTable[];
}

export interface BookInputs extends Pick<BookSettings, 'calendar' | 'negative'> {
  readonly trades: readonly Trade[];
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
