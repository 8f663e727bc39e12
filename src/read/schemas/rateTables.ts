// Interest rates in a selection or a file, which may hold many days and several currencies.
import {
  RATE_KINDS,
  isSwapQuote,
  RATES,
  rateTermsOf,
  readRatePoints,
  settleRateKind,
  type RateKind,
} from './rates';
import { DAILY, isWords, parseHeader, type Compounding, type Header } from '../table/header';
import { continuousRate } from '../values/decimals';
import { dayAfterYears } from '../../engine/dates/day';
import type { Term } from '../../engine/dates/term';
import { finish, type Work } from '../../engine/work';
import type { Cells } from '../cells';
import { answersOf } from '../choices';
import { plainContext, refusal, type ReadContext } from '../context';
import type { Dialogue } from '../dialogue';
import { isBlank, SEARCHED_ROWS, type Cell } from '../grid';
import { groupsOf } from '../groups';
import { chooseSheet } from '../layouts/chooseSheet';
import { isValue } from '../layouts/frame';
import { findTenorHeader, fromSeriesCodes, fromTenorsAcross, rowsOfDay } from '../layouts/publishedRates';
import type { CellRange } from '../range';
import type { Schema } from '../readTable';
import type { Source } from '../source';
import { findTable, hasHeadersOf, noticeGaps, requiredColumn, type FoundTable } from '../table/findTable';
import { CURRENCY, OBSERVATION_DATES } from '../table/schema';
import { sourceOf } from '../table/tableIn';
import { originOf } from '../table/termTable';
import { MARKET_CURVES, MEASURES, type Meaning } from '../table/vocabulary';
import { discountFromLists } from './discount';

export interface RateCurve {
  /** In capitals, where a column, a header or the kind of rate gives it. */
  readonly currency?: string;
  readonly kind: RateKind;
  readonly compounding?: Compounding;
  /** In time order, as decimals. */
  readonly points: readonly { readonly term: Term; readonly value: number }[];
  /** The address of each point's value. */
  readonly sources: readonly string[];
}

const SCHEMA = { ...RATES, columns: { ...RATES.columns, days: OBSERVATION_DATES, currencies: CURRENCY } };

/** Where a table has several kinds of rate, the one that the caller names is read. */
function schemaFor(chosen: string | undefined): typeof SCHEMA {
  const kinds = RATE_KINDS.filter((kind) => kind.toLowerCase() === chosen?.toLowerCase());
  if (kinds.length === 0) return SCHEMA;
  const values = {
    ...SCHEMA.columns.values,
    meanings: [kinds, ['Interest rate', 'Yield'], RATE_KINDS] as const,
  };
  return { ...SCHEMA, columns: { ...SCHEMA.columns, values } };
}

type RateTable = FoundTable<keyof typeof SCHEMA.columns>;

const CURVE_CURRENCIES: Partial<Record<Meaning, string>> = Object.fromEntries(
  MARKET_CURVES.map((name, i) => [name, 'USD EUR GBP JPY CHF AUD USD EUR JPY'.split(' ')[i]]),
);

export const currencyOf = ({ currency, meaning }: Header): string | undefined =>
  currency ?? (meaning && CURVE_CURRENCIES[meaning]);

/** The cells with terms down a column, however they were published. */
function byTerm(cells: Cells, context: ReadContext): Cells {
  const across = findTenorHeader(cells);
  if (across && (across.dates >= 0 || !hasHeadersOf(SCHEMA, cells)))
    return fromTenorsAcross(cells, across, context);
  return fromSeriesCodes(cells, context) ?? cells;
}

/** Where columns side by side are headed with different currencies: for each, the cells without the others. */
export function perCurrency(cells: Cells): Cells[] {
  const { grid } = cells;
  for (const [top, row] of grid.slice(0, SEARCHED_ROWS).entries()) {
    const headers = row.map((cell) => (isWords(cell) ? parseHeader(cell) : undefined));
    const isRates = (header: Header): boolean =>
      !header.meaning ||
      header.meaning === 'Interest rate' ||
      (MEASURES.has(header.meaning) && !header.mentions.includes('Spread'));
    const currencies = headers.map((header) => (header && isRates(header) ? currencyOf(header) : undefined));
    const distinct = [...new Set(currencies)].filter(Boolean);
    if (distinct.length < 2 || row.some(isValue)) continue;
    return distinct.map((kept) => ({
      ...cells,
      grid: grid.map((line, i) =>
        i < top ? line : line.map((cell, j) => (currencies[j] && currencies[j] !== kept ? null : cell)),
      ),
    }));
  }
  return [cells];
}

/** In a long table a currency may be written only on its first row. */
export function rowsByCurrency(cells: readonly Cell[]): Map<string, number[]> {
  let last = '';
  return groupsOf(
    cells.keys(),
    (i) =>
      (last = String(cells[i] || last)
        .trim()
        .toUpperCase()),
  );
}

/** One day's rows. A Date column that repeats beside different terms gives the day, not the maturity. */
function ofOneDay(table: RateTable, context: ReadContext): RateTable {
  const { days, dates, values } = table.columns;
  const repeats = dates && new Set(dates.cells).size < dates.cells.filter((cell) => !isBlank(cell)).length;
  const column = days ?? (repeats ? dates : undefined);
  if (!column || column.cells.some(isBlank)) return table;
  const quoted = table.only([...column.cells.keys()].filter((i) => !isBlank(values?.cells[i] ?? null)));
  const { range } = requiredColumn(quoted, days ? 'days' : 'dates').context;
  const day = quoted.only(rowsOfDay([...(range as CellRange).cells.keys()], range as CellRange, context));
  return days ? day : { ...day, columns: { ...day.columns, dates: undefined } };
}

function curveOf(table: RateTable, named: string | undefined, given: ReadContext): RateCurve {
  const { tradeDate, dialogue } = given;
  const hasOnlyDates = table.columns.terms?.header.meaning === 'Date';
  const context = { ...given, takesTradeDate: tradeDate !== undefined || hasOnlyDates };
  const kind = settleRateKind(table, context);
  const [terms, values] = [rateTermsOf(table, kind, context), requiredColumn(table, 'values')];
  const currency = named ?? currencyOf(values.header) ?? CURVE_CURRENCIES[kind];
  noticeGaps(terms, values);
  const points = finish(readRatePoints(kind, terms, values));
  const sources = points.map(({ index }) => sourceOf(values, index));
  const compounding = kind === 'Discount factor' || isSwapQuote(kind) ? undefined : values.header.compounding;
  const rule =
    kind === 'Par yield'
      ? `, with ${compounding ?? 2} coupons a year`
      : compounding || (/rate/.test(kind) && !isSwapQuote(kind))
        ? `, compounded ${COMPOUNDING_WORDS[compounding ?? 'continuous']}`
        : '';
  dialogue.understand(`${currency ? `The ${currency} rates` : 'The rates'} are read as ${kind}${rule}.`);

  const origin = isSwapQuote(kind) ? 0 : originOf(table, context);
  if (compounding === DAILY) {
    const continuous = points.map(({ term, values: [value] }) => ({
      term,
      value: continuousRate(value, 1, DAILY),
    }));
    return { currency, kind, points: continuous, sources };
  }
  if (origin === 0 || tradeDate === undefined)
    return {
      currency,
      kind,
      compounding,
      points: points.map(({ term, values: [value] }) => ({ term, value })),
      sources,
    };
  dialogue.notice('The curve is from an earlier day, and is moved to the trade date.');
  const { times, integrals } = finish(discountFromLists(kind, terms, values, { origin }));
  const moved = times.map((time, i) => ({
    term: { date: dayAfterYears(tradeDate, time) },
    value: Math.exp(-integrals[i]),
  }));
  return { currency, kind: 'Discount factor', points: moved, sources: sources.slice(-moved.length) };
}

const COMPOUNDING_WORDS: Readonly<Record<string, string>> = {
  continuous: 'continuously',
  simple: 'never: they are simple rates',
  1: 'annually',
  2: 'semiannually',
  4: 'quarterly',
  12: 'monthly',
  365: 'daily',
};

function* readCurves(source: Source, dialogue: Dialogue): Work<RateCurve[]> {
  const context = plainContext('rates', dialogue.choices.tradeDate, dialogue);
  const holdsRates = (cells: Cells): boolean =>
    hasHeadersOf(SCHEMA, cells) || (findTenorHeader(cells)?.dates ?? -1) >= 0;
  const cells = byTerm(yield* chooseSheet(source, 'rates', holdsRates, dialogue), context);
  yield;
  return perCurrency(cells).flatMap((own) => {
    const table = findTable(schemaFor(dialogue.choices.kind), own, context);
    const { currencies } = table.columns;
    if (!currencies) return curveOf(ofOneDay(table, context), undefined, context);
    const groups = rowsByCurrency(currencies.cells);
    if (groups.size === 0) throw refusal(context, 'The table has a header, but no rates under it.');
    return [...groups].map(([currency, rows]) =>
      curveOf(ofOneDay(table.only(rows), context), currency || undefined, context),
    );
  });
}

/** The only curve, or the one whose currency the caller picks. */
function oneCurve(curves: readonly RateCurve[], dialogue: Dialogue): RateCurve {
  if (curves.length === 1) return curves[0];
  const names = curves.map(({ currency = 'None' }) => currency);
  const [cell] = curves[1].sources[0].split(',');
  const text = `There are rates in ${names.length} currencies; those of ${names[1]} start in ${cell}.`;
  const question = {
    key: 'currency',
    label: 'Currency',
    text,
    cell,
    answers: answersOf(names),
  } as const;
  return curves[names.indexOf(dialogue.ask(question, undefined, 'rates'))];
}

/** A curve for each currency, unless the caller picks one. */
export const RATE_TABLES: Schema<{ readonly curves: readonly RateCurve[] }> = {
  *read(source, dialogue) {
    const curves = yield* readCurves(source, dialogue);
    return { curves: dialogue.choices.currency === undefined ? curves : [oneCurve(curves, dialogue)] };
  },
};

export const RATE_TABLE: Schema<RateCurve> = {
  *read(source, dialogue) {
    return oneCurve(yield* readCurves(source, dialogue), dialogue);
  },
};
