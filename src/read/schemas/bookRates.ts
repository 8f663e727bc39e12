// The discount curves of a book: one, or one per currency.
import { attempt, orThrow } from '../../engine/book/figures';
import type { CurrencyDiscount, Discounts } from '../../engine/book/types';
import { flatCurve } from '../../engine/curves/curve';
import type { Day } from '../../engine/dates/day';
import { plainContext, refusal, type Option, type ReadContext } from '../context';
import { isBlankOrZero, quoted, widthOf, type Cell, type Grid } from '../grid';
import { findTable, hasHeadersOf, requiredColumn } from '../table/findTable';
import { cellList, usedPart } from '../table/list';
import { CURRENCY, type TableSchema } from '../table/schema';
import { unitOption } from '../values/units';
import { discountFromLists, discountOfTable, flatDiscount } from './discount';
import { RATES } from './rates';
import { currencyOf, perCurrency, rowsByCurrency, type RateCurve } from './rateTables';

const BY_TERM = { ...RATES, columns: { ...RATES.columns, currencies: CURRENCY } };

const FLAT: TableSchema<'currencies' | 'values'> = {
  columns: {
    currencies: { ...CURRENCY, isOptional: false },
    values: { label: 'Rate', holds: 'figures', meanings: [['Zero rate'], ['Interest rate']] },
  },
  expected: 'Currency and Zero rate.',
};

function flatRates(grid: Grid, context: ReadContext): CurrencyDiscount[] {
  const table = findTable(FLAT, { grid }, context);
  const { cells, context: own } = requiredColumn(table, 'values');
  return [...rowsByCurrency(requiredColumn(table, 'currencies').cells)].flatMap(([currency, rows]) => {
    const filled = rows.filter((row) => !isBlankOrZero(cells[row]));
    if (filled.length > 1)
      throw refusal(context, `has several rates for ${quoted(currency)}. Keep one, or add a Term column.`);
    return filled.map((row) => ({
      currency: currency || undefined,
      curve: attempt(() => flatDiscount.read(cells[row], own)),
    }));
  });
}

function curvesByTerm(grid: Grid, context: ReadContext): CurrencyDiscount[] {
  const sideBySide = perCurrency({ grid });
  return sideBySide.flatMap((cells): CurrencyDiscount[] => {
    // Beside other curves a tenor may have no quote, and Excel may deliver that blank as 0.
    const own = sideBySide.length > 1 ? cells.grid.map((row) => row.map((cell) => cell || null)) : cells.grid;
    const table = findTable(BY_TERM, { grid: own }, context);
    const { currencies } = table.columns;
    const headed = currencyOf(requiredColumn(table, 'values').header);
    if (!currencies) return [{ currency: headed, curve: attempt(() => discountOfTable(table, context)) }];
    return [...rowsByCurrency(currencies.cells)].flatMap(([currency, rows]) =>
      headed && currency && currency !== headed
        ? []
        : {
            currency: currency || headed,
            curve: attempt(() => discountOfTable(table.only(rows), context)),
          },
    );
  });
}

function curvesIn(grid: Grid, context: ReadContext): CurrencyDiscount[] {
  const used = usedPart(grid);
  if (used.length === 1 || widthOf(used) === 1) {
    const { cells, context: own } = cellList(used, context);
    if (cells.length !== 1) throw refusal(context, `must be one rate, or a table headed ${RATES.expected}`);
    const header = own.range?.header;
    return [{ currency: header && currencyOf(header), curve: flatDiscount.read(cells[0], own) }];
  }
  const isFlat = !hasHeadersOf(BY_TERM, { grid: used }) && hasHeadersOf(FLAT, { grid: used });
  const curves = isFlat ? flatRates(used, context) : curvesByTerm(used, context);
  if (curves.length === 0) throw refusal(context, 'has a header, but no rates under it.');
  // One of several curves fails only the trades in its currency.
  if (curves.length === 1) orThrow(curves[0].curve);
  return curves.map(({ currency, curve }) => ({
    currency,
    curve: 'problem' in curve ? refusal(context, `${currency ?? 'Rates'}: ${curve.problem}`) : curve,
  }));
}

/** A formula's argument: the usual one, a column per market curve, or a table with a Currency column. */
export const discountsOfArgument = (grid: Grid, context: ReadContext): Discounts => ({
  argument: context.argument,
  on: (tradeDate) => curvesIn(grid, { ...context, tradeDate, takesTradeDate: true }),
});

function curveOn(
  tradeDate: Day,
  { kind, points, compounding }: RateCurve,
  argument: string,
): CurrencyDiscount['curve'] {
  const context: ReadContext = {
    ...plainContext(argument, tradeDate),
    option: <T>(option: Option<string, T>) =>
      option.name === unitOption.name ? ('decimal' as T) : option.fallback,
  };
  const list = (cells: Cell[]): ReturnType<typeof cellList> => ({ cells, selected: cells.length, context });
  const terms = list(points.map(({ term }) => (typeof term === 'number' ? term : term.date)));
  return attempt(() =>
    discountFromLists(kind, terms, list(points.map(({ value }) => value)), { compounding }),
  );
}

/** A flat continuous rate, or the curves that `RATE_TABLES` read. */
export const discountsOfRates = (rates: number | readonly RateCurve[], argument = 'rates'): Discounts => ({
  argument,
  on: (date) =>
    typeof rates === 'number'
      ? [{ curve: flatCurve(rates) }]
      : rates.map((curve) => ({ currency: curve.currency, curve: curveOn(date, curve, argument) })),
});
