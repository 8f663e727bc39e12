// The discount curves of a book: one, or one per currency.
import { attempt, orThrow } from '../../engine/book/figures';
import type { CurrencyDiscount, Discounts } from '../../engine/book/types';
import { flatCurve } from '../../engine/curves/curve';
import type { Day } from '../../engine/dates/day';
import { numberOfTerm } from '../../engine/dates/term';
import { finish } from '../../engine/work';
import { cellsOf, type Cells } from '../cells';
import { plainContext, refusal, type Option, type ReadContext, type ValueType } from '../context';
import { Dialogue } from '../dialogue';
import { isBlank, isBlankOrZero, quoted, widthOf, type Cell, type Grid } from '../grid';
import { chooseSheet } from '../layouts/chooseSheet';
import { findTenorHeader } from '../layouts/publishedRates';
import { findTable, hasHeadersOf, requiredColumn } from '../table/findTable';
import { cellList, listOfCells, readItem, usedPart, type CellList } from '../table/list';
import { CURRENCY, type TableSchema } from '../table/schema';
import { sourceOf } from '../table/tableIn';
import { flatRate } from '../values/decimals';
import { unitOption } from '../values/units';
import { discountFromLists, discountOfTable, flatDiscount } from './discount';
import { RATES } from './rates';
import { currencyOf, perCurrency, RATE_TABLES, rowsByCurrency, type RateCurve } from './rateTables';

const BY_TERM = { ...RATES, columns: { ...RATES.columns, currencies: CURRENCY } };

const FLAT: TableSchema<'currencies' | 'values'> = {
  columns: {
    currencies: { ...CURRENCY, isOptional: false },
    values: { label: 'Rate', holds: 'figures', meanings: [['Zero rate'], ['Interest rate']] },
  },
  expected: 'Currency and Zero rate.',
};

/** Each currency's one rate. */
function flatCells(
  given: Cells,
  context: ReadContext,
): { currency?: string; read: <T>(type: ValueType<T>) => T; address: string }[] {
  const table = findTable(FLAT, given, context);
  const values = requiredColumn(table, 'values');
  const { cells } = values;
  const isGap = context.dialogue.isFormula ? isBlankOrZero : isBlank;
  return [...rowsByCurrency(requiredColumn(table, 'currencies').cells)].flatMap(([currency, rows]) => {
    const filled = rows.filter((row) => !isGap(cells[row]));
    if (filled.length > 1)
      throw refusal(context, `has several rates for ${quoted(currency)}. Keep one, or add a Term column.`);
    return filled.map((row) => ({
      currency: currency || undefined,
      read: <T>(type: ValueType<T>) => readItem(values, row, cells[row], type),
      address: sourceOf(values, row),
    }));
  });
}

const flatRates = (grid: Grid, context: ReadContext): CurrencyDiscount[] =>
  flatCells({ grid }, context).map(({ currency, read }) => ({
    currency,
    curve: attempt(() => read(flatDiscount)),
  }));

function curvesByTerm(grid: Grid, context: ReadContext): CurrencyDiscount[] {
  const sideBySide = perCurrency({ grid });
  return sideBySide.flatMap((cells): CurrencyDiscount[] => {
    // Beside other curves a tenor may have no quote, and Excel may deliver that blank as 0.
    const own = sideBySide.length > 1 ? cells.grid.map((row) => row.map((cell) => cell || null)) : cells.grid;
    const table = findTable(BY_TERM, { grid: own }, context);
    const { currencies } = table.columns;
    const headed = currencyOf(requiredColumn(table, 'values').header);
    if (!currencies)
      return [{ currency: headed, curve: attempt(() => finish(discountOfTable(table, context))) }];
    return [...rowsByCurrency(currencies.cells)].flatMap(([currency, rows]) =>
      headed && currency && currency !== headed
        ? []
        : {
            currency: currency || headed,
            curve: attempt(() => finish(discountOfTable(table.only(rows), context))),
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

const holdsFlatRates = (cells: Cells): boolean =>
  hasHeadersOf(FLAT, cells) && !hasHeadersOf(BY_TERM, cells) && !findTenorHeader(cells);

function flatRateCurves(cells: Cells, dialogue: Dialogue): RateCurve[] {
  const context = plainContext('rates', undefined, dialogue);
  dialogue.understand('There are no terms, so each currency has one flat rate.');
  const found = flatCells(cells, context);
  if (found.length === 0) throw refusal(context, 'has a header, but no rates under it.');
  return found.map(({ currency, read, address }) => ({
    currency,
    kind: 'Zero rate',
    points: [{ term: 1, value: read(flatRate) }],
    sources: [address],
  }));
}

/** The rates in a selection or a file: those of `RATE_TABLES`, or Currency beside a flat Zero rate. */
export const BOOK_RATES: typeof RATE_TABLES = {
  *read(source, dialogue) {
    const { sheet } = dialogue.choices;
    for (const each of source.sheets) {
      if (source.sheets.length > 1 && sheet !== undefined && each.name !== sheet) continue;
      if (holdsFlatRates(yield* cellsOf(each, source.fileName, new Dialogue(dialogue.choices))))
        return {
          curves: flatRateCurves(yield* chooseSheet(source, 'rates', holdsFlatRates, dialogue), dialogue),
        };
    }
    return yield* RATE_TABLES.read(source, dialogue);
  },
};

function curveOn(
  tradeDate: Day,
  { kind, points, compounding }: RateCurve,
  argument: string,
  swapOptions?: ReadContext['option'],
): CurrencyDiscount['curve'] {
  const context: ReadContext = {
    ...plainContext(argument, tradeDate),
    option: <T>(option: Option<string, T>) =>
      option.name === unitOption.name ? ('decimal' as T) : (swapOptions?.(option) ?? option.fallback),
  };
  const list = (cells: Cell[]): CellList => listOfCells(cells, context);
  const terms = list(points.map(({ term }) => numberOfTerm(term)));
  return attempt(() =>
    finish(discountFromLists(kind, terms, list(points.map(({ value }) => value)), { compounding })),
  );
}

/** A flat continuous rate, or the curves that `RATE_TABLES` read. */
export const discountsOfRates = (
  rates: number | readonly RateCurve[],
  argument = 'rates',
  swapOptions?: ReadContext['option'],
): Discounts => ({
  argument,
  on: (date) =>
    typeof rates === 'number'
      ? [{ curve: flatCurve(rates) }]
      : rates.map((curve) => ({
          currency: curve.currency,
          curve: curveOn(date, curve, argument, swapOptions),
        })),
});
