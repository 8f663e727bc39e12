// A book's trades, quotes and rates under our own headers.
import { isFailure, times } from '../../../engine/book/figures';
import type { Credit, LegibleTerms, Quote, QuotedCurve, Trade } from '../../../engine/book/types';
import type { QuoteKind } from '../../../engine/cds/calibrate';
import { isoText, type Day } from '../../../engine/dates/day';
import { termText, wholeMonths, type Term } from '../../../engine/dates/term';
import type { InputError } from '../../../engine/errors';
import { decimalEntry, plainColumn, spreadColumn, termColumn, tidy } from '../inputs';
import type { Entry, InputColumn, InputTable } from '../inputs';
import { ratesHeader, type RateTable } from '../rates';

/** A table, with what is said beside its rows. */
export interface BookTable extends InputTable {
  readonly remarks?: readonly (string | undefined)[];
}

const BLANK: Entry = { value: null, format: 'text' };
/** Stands for what could not be read. It is no figure, so the trade or the curve fails on the sheet too. */
const UNREAD: Entry = { value: 'Retype', format: 'text' };

const termEntry = (term: Term | undefined): Entry =>
  term === undefined ? BLANK : termColumn('', [term]).entries[0];

const inUse = (columns: readonly InputColumn[]): InputColumn[] =>
  columns.filter(({ entries }) => entries.some(({ value }) => value !== null));

const unreadWhere = (column: InputColumn, isUnread: (row: number) => boolean): InputColumn => ({
  ...column,
  entries: column.entries.map((entry, row) => (isUnread(row) ? UNREAD : entry)),
});

function creditColumns(credits: readonly Credit[]): InputColumn[] {
  const texts = (header: string, key: 'name' | 'tier' | 'currency' | 'clause'): InputColumn =>
    plainColumn(
      header,
      credits.map((credit) => credit[key] || null),
      'text',
    );
  return [
    texts('Name', 'name'),
    ...inUse([texts('Tier', 'tier'), texts('Currency', 'currency'), texts('Doc clause', 'clause')]),
  ];
}

const amountEntry = (value: number): Entry => ({
  value: tidy(value),
  format: Number.isInteger(tidy(value)) ? 'count' : 'amount',
});

/** A notional is written after any index factor that could be read. */
function cellsOfTrade({ terms, legible }: Trade): LegibleTerms {
  if (!isFailure(terms))
    return { ...terms, side: terms.notional < 0 ? -1 : 1, size: Math.abs(terms.notional), factor: 1 };
  const cells = legible ?? { side: terms, size: terms, factor: 1, coupon: terms, maturity: terms };
  return isFailure(cells.factor) ? cells : { ...cells, size: times(cells.size, cells.factor) };
}

/** Of a trade that could not be read, only the cells at fault are left to retype. */
export function tradeTable(trades: readonly Trade[]): BookTable {
  const rows = trades.map(cellsOfTrade);
  const column = <T>(
    header: string,
    cellOf: (row: LegibleTerms) => T | InputError,
    entryOf: (read: T) => Entry,
  ): InputColumn => ({
    header,
    entries: rows.map(cellOf).map((cell) => (isFailure(cell) ? UNREAD : entryOf(cell))),
  });
  const coupons = rows.map(({ coupon }) => (isFailure(coupon) ? null : coupon));
  const hasUpfronts = rows.some(({ upfrontPaid }) => upfrontPaid !== undefined);
  return {
    title: 'Trades',
    columns: [
      plainColumn(
        'Id',
        trades.map(({ id }) => id),
        'text',
      ),
      ...creditColumns(trades),
      column(
        'Side',
        ({ side }) => side,
        (side) => ({ value: side < 0 ? 'Sell' : 'Buy', format: 'text' }),
      ),
      column(
        'Notional',
        ({ size }) => size,
        (size) => (size === 0 ? { value: '0', format: 'text' } : amountEntry(size)),
      ),
      unreadWhere(spreadColumn('Coupon', coupons), (row) => coupons[row] === null),
      column('Maturity', ({ maturity }) => maturity, termEntry),
      ...inUse([
        column('Upfront paid', ({ upfrontPaid = 0 }) => upfrontPaid, hasUpfronts ? amountEntry : () => BLANK),
        column(
          'Factor',
          ({ factor }) => factor,
          () => BLANK,
        ),
        plainColumn(
          'Status',
          rows.map(({ ending }) => ending ?? null),
          'text',
        ),
      ]),
    ],
    remarks: trades.map(({ terms }) => (isFailure(terms) ? `In the source: ${terms.problem}` : undefined)),
  };
}

const recoveryColumn = (curves: readonly QuotedCurve[]): InputColumn => ({
  header: 'Recovery',
  entries: curves.map(({ recovery }) =>
    recovery === undefined ? BLANK : decimalEntry(recovery, 'probability'),
  ),
});

const curveRemark = ({ problem, remark }: QuotedCurve): string | undefined =>
  (problem ?? remark) && `In the source: ${problem ?? remark}`;

const isParByTenor = ({ kind, term }: Quote): boolean =>
  kind === 'par' && typeof term === 'number' && wholeMonths(term) !== undefined;

function rowPerCurve(curves: readonly QuotedCurve[]): Omit<BookTable, 'title'> {
  const tenors = [...new Set(curves.flatMap(({ quotes }) => quotes.map(({ term }) => term as number)))];
  const spreadsAt = (tenor: number): (number | null)[] =>
    curves.map(({ quotes }) => quotes.find(({ term }) => term === tenor)?.value ?? null);
  return {
    columns: [
      ...creditColumns(curves),
      ...tenors.sort((a, b) => a - b).map((tenor) => spreadColumn(termText(tenor), spreadsAt(tenor))),
      recoveryColumn(curves),
    ],
    remarks: curves.map(curveRemark),
  };
}

function rowPerQuote(curves: readonly QuotedCurve[]): Omit<BookTable, 'title'> {
  // A curve that could not be read gets a row without a quote.
  const rows = curves.flatMap((curve): { curve: QuotedCurve; quote?: Quote }[] => [
    ...(curve.problem ? [{ curve }] : []),
    ...curve.quotes.map((quote) => ({ curve, quote })),
  ]);
  const owners = rows.map(({ curve }) => curve);
  const valuesOf = (kind: QuoteKind): (number | null)[] =>
    rows.map(({ quote }) => (quote?.kind === kind ? quote.value : null));
  const tenorOf = ({ bucket }: Quote): Entry => (typeof bucket === 'number' ? termEntry(bucket) : BLANK);
  const maturityOf = ({ term }: Quote): Entry => (typeof term === 'number' ? BLANK : termEntry(term));
  // As text, since a bare 0 is a blank and a bare 1 could be 1% or 100%.
  const upfronts = valuesOf('upfront').map((value) => (value === null ? null : `${tidy(value * 100)}%`));
  return {
    columns: [
      ...creditColumns(owners),
      ...inUse([
        { header: 'Tenor', entries: rows.map(({ quote }) => (quote ? tenorOf(quote) : termEntry(5))) },
        { header: 'Maturity', entries: rows.map(({ quote }) => (quote ? maturityOf(quote) : BLANK)) },
        unreadWhere(spreadColumn('Par spread', valuesOf('par')), (row) => !rows[row].quote),
        spreadColumn('Quoted spread', valuesOf('quoted')),
        plainColumn('Upfront', upfronts, 'text'),
        spreadColumn(
          'Coupon',
          rows.map(({ quote }) => (quote?.kind === 'par' ? null : (quote?.coupon ?? null))),
        ),
      ]),
      recoveryColumn(owners),
    ],
    remarks: owners.map((curve, row) => (curve === owners[row - 1] ? undefined : curveRemark(curve))),
  };
}

export function quoteTable(curves: readonly QuotedCurve[], date: Day): BookTable {
  const isWide = curves.every(({ problem, quotes }) => !problem && quotes.every(isParByTenor));
  return { title: `Quotes of ${isoText(date)}`, ...(isWide ? rowPerCurve(curves) : rowPerQuote(curves)) };
}

const rateEntry = ({ kind }: RateTable, value: number | undefined): Entry => {
  if (value === undefined) return BLANK;
  return kind === 'Discount factor' ? { value, format: 'factor' } : decimalEntry(value, 'rate');
};

function stackedRates(tables: readonly RateTable[]): InputColumn[] {
  const rows = tables.flatMap((table) => table.points.map((point) => ({ table, ...point })));
  return inUse([
    plainColumn(
      'Currency',
      rows.map(({ table }) => table.currency ?? null),
      'text',
    ),
    termColumn(
      'Term',
      rows.map(({ term }) => term),
    ),
    { header: ratesHeader(tables[0]), entries: rows.map(({ table, value }) => rateEntry(table, value)) },
  ]);
}

function ratesSideBySide(tables: readonly RateTable[], date: Day): InputColumn[] {
  const byText = new Map(tables.flatMap(({ points }) => points.map(({ term }) => [termText(term), term])));
  const yearsOf = (term: Term): number => (typeof term === 'number' ? term : (term.date - date) / 365);
  const terms = [...byText.values()].sort((a, b) => yearsOf(a) - yearsOf(b));
  return [
    termColumn('Term', terms),
    ...tables.map((table) => {
      const values = new Map(table.points.map(({ term, value }) => [termText(term), value]));
      const { currency = '' } = table;
      const header = ratesHeader(table);
      return {
        header: header.includes(currency) ? header : `${currency} ${header}`,
        entries: terms.map((term) => rateEntry(table, values.get(termText(term)))),
      };
    }),
  ];
}

export const ratesTable = (tables: readonly RateTable[], date: Day): BookTable => ({
  title: `Rates of ${isoText(date)}`,
  columns: new Set(tables.map(ratesHeader)).size === 1 ? stackedRates(tables) : ratesSideBySide(tables, date),
});
