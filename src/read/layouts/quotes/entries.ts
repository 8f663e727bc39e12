import type { QuoteKind } from '../../../engine/cds/calibrate';
import { isWords } from '../../table/header';
import type { CellPlace } from './places';
import { periodsAcross, periodsDown, settleTenor } from './terms';
import { isSummary } from '../body';
import { changesAmong } from './siblings';
import { nameKey } from '../../grid';
import type { Term } from '../../../engine/dates/term';
import { groupsOf } from '../../groups';
import type { Cell } from '../../grid';
import type { Column } from './columns';
import { DateReader } from './dates';
import type { Dialogue } from '../../dialogue';
import { isMeantAsFigure, isTermLike } from './frames';
import { readHeading } from './heading';
import { isAside, labelOf, settingOf } from './labels';
import { marginsOf, type Margins } from './margins';
import { identityOf, rowNamer, type Identity } from './names';
import { NumberReader } from './numbers';
import { columnFor, quoteColumnsOf } from './quoteColumns';
import { isAbsent, isDateText, isNumber, isDay } from '../../sheet';
import { columnsWith, type Table } from './tables';
import type { Side } from '../../choices';
import { sidesIn } from '../../values/twoWay';

/** A column of quotes, with the columns that say what they are for. */
export interface Series {
  readonly quotes: Column;
  /** The term of all its quotes, where a header or a title gives it. */
  readonly term?: Term;
  /** How many bare terms make a year. */
  readonly periodsPerYear: number;
  readonly termUnits?: Column;
  readonly units?: Column;
  readonly kinds?: Column;
  readonly currencies?: Column;
  readonly terms?: Column;
  readonly maturities?: Column;
  readonly dates?: Column;
  readonly recoveries?: Column;
  readonly coupons?: Column;
}

/** A table, ready to be read. */
export interface Reading {
  readonly table: Table;
  readonly series: readonly Series[];
  /** Those of the table's rows that hold quotes, rather than a note or a heading. */
  readonly rows: readonly number[];
  readonly margins: Margins;
  readonly numbers: NumberReader;
  readonly dates: DateReader;
  /** Set where there are several tables, which their titles then tell apart. */
  readonly title?: string;
  /** In text, the column after the last header, which must be empty. */
  readonly overflow?: number;
  /** What a formula's Status says of every name in it. */
  readonly remarks: readonly string[];
}

/** A cell where a quote belongs, whether or not it holds one. */
export interface Entry extends CellPlace {
  readonly reading: Reading;
  readonly series: Series;
  readonly identity: Identity;
  /** From a header or ticker, or the cell that should hold it. */
  readonly term: { readonly known: Term } | CellPlace;
  readonly date: Cell;
  readonly side?: Side;
  /** Set where the kind of quote is settled already, row by row. */
  readonly kind?: QuoteKind;
}

export function readingOf(
  table: Table,
  dialogue: Dialogue,
  isOneOfSeveral: boolean,
  fileName?: string,
): Reading {
  const margins = marginsOf(table);
  const chosen = quoteColumnsOf(table, dialogue);
  const keys = { ...table, columns: table.columns.filter(({ role }) => role !== 'figures') };
  const tenor = table.frame.isTenorless ? settleTenor(table, chosen[0], fileName, dialogue) : undefined;
  const across = periodsAcross(table, chosen, dialogue);
  const termsOf = (quotes: Column): Column | undefined => columnFor(keys, quotes, 'term', 'ticker');
  const periods = new Map(
    [...groupsOf(chosen, termsOf).keys()].map((terms) => [
      terms,
      terms && periodsDown(table, terms, dialogue),
    ]),
  );
  const series = chosen.map((quotes): Series => {
    const { years, isBare, maturity } = quotes.heading;
    // A recovery follows its quotes, where a term or a date comes before them.
    const after = (role: 'recovery' | 'coupon' | 'unit'): Column | undefined =>
      columnsWith(keys, role).find(({ index }) => index > quotes.index) ?? columnFor(keys, quotes, role);
    const maturities = columnFor(keys, quotes, 'maturity');
    return {
      quotes,
      term: tenor ?? (maturity ? { date: maturity } : isBare && years ? years / across : years),
      periodsPerYear: periods.get(termsOf(quotes)) ?? 1,
      terms: termsOf(quotes) ?? maturities,
      termUnits: columnFor(keys, quotes, 'termUnit'),
      units: after('unit'),
      kinds: columnFor(keys, quotes, 'kind'),
      currencies: columnFor(keys, quotes, 'currency'),
      maturities,
      dates: columnFor(keys, quotes, 'date'),
      recoveries: after('recovery'),
      coupons: after('coupon'),
    };
  });
  const [numbers, dates] = [new NumberReader(table, dialogue), new DateReader(table, dialogue)];
  const title = isOneOfSeveral
    ? (margins.title ??
      (dialogue.isFormula ? '' : `Table at ${table.sheet.address(table.frame.header, table.frame.anchor)}`))
    : undefined;
  const isHeadedText =
    table.frame.hasHeader && !table.sheet.source.formats && !table.sheet.isSideways && !dialogue.isFormula;
  const overflow = table.columns.map(({ heading }) => heading.text !== '').lastIndexOf(true) + 1;
  const rows = table.frame.isRowByRow ? table.rows : dataRowsOf(table, series, dialogue);
  const changes = table.frame.isRowByRow
    ? []
    : changesAmong(table.columns).map(({ heading }) => heading.text);
  const skipped = changes.length > 0 ? `Taken for changes, and not read: ${changes.join(', ')}.` : undefined;
  if (skipped) dialogue.understand(skipped, true);
  if (margins.remark) dialogue.notice(margins.remark);
  return {
    table,
    series,
    rows,
    margins,
    numbers,
    dates,
    title,
    remarks: [skipped, margins.remark].filter((remark) => remark !== undefined),
    overflow: isHeadedText ? overflow : undefined,
  };
}

function isDataRow(
  { sheet, frame }: Table,
  series: readonly Series[],
  row: number,
  isFormula: boolean,
): boolean {
  const at = (column?: Column): Cell => (column ? sheet.at(row, column.index) : null);
  const { dates } = series[0];
  if (dates && !isDay(at(dates)) && [at(dates), sheet.at(row, 0)].some(isSummary)) return false;
  if (frame.shape === 'down') {
    if (series.some(({ terms }) => isTermLike(at(terms)))) return true;
    const label = labelOf(at(series[0].terms));
    if (!isFormula && at(series[0].terms) === null && isSummary(sheet.at(row, 0))) return false;
    if (isAside(at(series[0].terms))) return label === 'recovery' || label === 'coupon';
  } else if (settingOf(sheet.at(row, 0)) === 'recovery') return false;
  return series.some(({ quotes, dates: days, recoveries }) => {
    const cell = at(quotes);
    return (
      isMeantAsFigure(cell) ||
      (cell !== null && isAbsent(cell)) ||
      isDateText(at(days)) ||
      isNumber(at(recoveries))
    );
  });
}

/** Words in the place of a name's quotes are a footnote below the last quotes, but a fault among them. */
function dataRowsOf(table: Table, series: readonly Series[], { isFormula }: Dialogue): number[] {
  const { sheet, frame, rows } = table;
  const isData = rows.map((row) => isDataRow(table, series, row, isFormula));
  const [first, last] = [isData.indexOf(true), isData.lastIndexOf(true)];
  const hasWords = (row: number): boolean =>
    series.some(({ quotes }) => isWords(sheet.at(row, quotes.index)));
  // A formula has no notice for a name without quotes, so it gives that name a row.
  const [names] = columnsWith(table, 'name');
  const isNamed = (row: number): boolean =>
    isFormula &&
    frame.shape === 'across' &&
    !series[0].dates &&
    names !== undefined &&
    /^[^:]{1,40}$/.test(String(sheet.at(row, names.index) ?? '')) &&
    !settingOf(sheet.at(row, names.index));
  return rows.filter(
    (row, i) =>
      isData[i] || isNamed(row) || (frame.shape === 'across' && i > first && i < last && hasWords(row)),
  );
}

export function noticeOtherRows(reading: Reading, dialogue: Dialogue): void {
  const { table, margins } = reading;
  let next = 0;
  for (const row of table.rows) {
    // Both lists are in order.
    const isRead = row === reading.rows[next];
    if (isRead) next++;
    if (isRead || row === margins.recovery?.row) continue;
    const text = String(table.sheet.row(row).find((cell) => cell !== null));
    dialogue.notice(
      'Left out, as they hold no quotes',
      `${table.sheet.rowName(row)} ("${text.slice(0, 32)}")`,
    );
  }
}

/** Where an entry's date is written. */
export const datePlaceOf = ({ series, reading, row, column, date }: Entry): CellPlace =>
  series.quotes.heading.date === undefined && series.dates
    ? { row, column: series.dates.index, cell: date }
    : { row: reading.table.frame.header, column, cell: date };

/** Every cell where a quote belongs, row by row. A history has millions, so none is kept. */
export function* entriesOf(reading: Reading): Generator<Entry> {
  const { table, series: all, title } = reading;
  const { sheet } = table;
  const [sides] = columnsWith(table, 'side');
  const nameRow = rowNamer(table);
  const hasNamedColumns = all.some(
    ({ quotes }) => nameKey(quotes.heading.name) !== nameKey(all[0].quotes.heading.name),
  );
  for (const row of reading.rows) {
    const rowName = nameRow(row);
    const rowSide = sides && readHeading([sheet.at(row, sides.index)], false).side;
    for (const series of all) {
      const { quotes, terms, dates } = series;
      const { heading, index: column } = quotes;
      const known = terms?.role === 'ticker' ? rowName.years : series.term;
      const termColumn = terms?.index ?? column;
      const entry: Entry = {
        reading,
        series,
        row,
        column,
        cell: sheet.at(row, column),
        identity: identityOf(rowName, hasNamedColumns || !rowName.name ? heading : undefined, title),
        term: known === undefined ? { row, column: termColumn, cell: sheet.at(row, termColumn) } : { known },
        date: heading.date ?? (dates ? sheet.at(row, dates.index) : null),
        side: rowSide ?? heading.side,
      };
      const [bid, ask] = (entry.side ? undefined : sidesIn(entry.cell)) ?? [];
      if (bid === undefined || ask === undefined) yield entry;
      else
        yield* [{ ...entry, cell: bid, side: 'bid' } as const, { ...entry, cell: ask, side: 'ask' } as const];
    }
  }
}
