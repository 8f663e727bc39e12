import type { Cell } from '../../grid';
import type { Column } from './columns';
import { DateReader } from './dates';
import type { Dialogue } from '../../dialogue';
import { isTermLike } from './frames';
import { readHeading } from './heading';
import { isAside, labelOf, settingOf } from './labels';
import { marginsOf, type Margins, type CellPlace } from './margins';
import { identityOf, rowNamer, type Identity } from './names';
import { NumberReader } from './numbers';
import { columnFor, quoteColumnsOf } from './quoteColumns';
import { isAbsent, isDateText, isNumber, isWords } from '../../sheet';
import { columnsWith, type Table } from './tables';
import type { Side } from '../../choices';

/** A column of quotes, with the columns that say what they are for. */
interface Series {
  readonly quotes: Column;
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
}

/** A cell where a quote belongs, whether or not it holds one. */
export interface Entry extends CellPlace {
  readonly reading: Reading;
  readonly series: Series;
  readonly identity: Identity;
  /** Years from a header or ticker, or the cell that should hold the term. */
  readonly term: { readonly years: number } | CellPlace;
  readonly date: Cell;
  readonly side?: Side;
}

export function readingOf(table: Table, dialogue: Dialogue, isOneOfSeveral: boolean): Reading {
  const margins = marginsOf(table);
  const chosen = quoteColumnsOf(table, dialogue);
  const keys = { ...table, columns: table.columns.filter(({ role }) => role !== 'figures') };
  const series = chosen.map((quotes) => {
    // A recovery follows its quotes, where a term or a date comes before them.
    const after = (role: 'recovery' | 'coupon'): Column | undefined =>
      columnsWith(keys, role).find(({ index }) => index > quotes.index) ?? columnFor(keys, quotes, role);
    const maturities = columnFor(keys, quotes, 'maturity');
    return {
      quotes,
      terms: columnFor(keys, quotes, 'term', 'ticker') ?? maturities,
      maturities,
      dates: columnFor(keys, quotes, 'date'),
      recoveries: after('recovery'),
      coupons: after('coupon'),
    };
  });
  const [numbers, dates] = [new NumberReader(table, dialogue), new DateReader(table, dialogue)];
  const title = isOneOfSeveral
    ? (margins.title ?? `Table at ${table.sheet.address(table.frame.header, table.frame.anchor)}`)
    : undefined;
  const isHeadedText = table.frame.hasHeader && !table.sheet.source.formats && !table.sheet.isSideways;
  const overflow = table.columns.map(({ heading }) => heading.text !== '').lastIndexOf(true) + 1;
  const rows = dataRowsOf(table, series);
  return {
    table,
    series,
    rows,
    margins,
    numbers,
    dates,
    title,
    overflow: isHeadedText ? overflow : undefined,
  };
}

/** A figure, or something mistyped that was meant for one. */
const isMeantAsFigure = (cell: Cell): boolean =>
  isNumber(cell) ||
  (typeof cell === 'string' && /^[-+−(]?[.,]?\d(?!.*\s\p{L}{3})|^=/u.test(cell) && !isDateText(cell));

function isDataRow({ sheet, frame }: Table, series: readonly Series[], row: number): boolean {
  const at = (column?: Column): Cell => (column ? sheet.at(row, column.index) : null);
  if (frame.shape === 'down') {
    if (series.some(({ terms }) => isTermLike(at(terms)))) return true;
    const label = labelOf(at(series[0].terms));
    if (isAside(at(series[0].terms))) return label === 'recovery' || label === 'coupon';
  } else if (settingOf(sheet.at(row, 0)) === 'recovery') return false;
  return series.some(({ quotes, dates, recoveries }) => {
    const cell = at(quotes);
    return (
      isMeantAsFigure(cell) ||
      (cell !== null && isAbsent(cell)) ||
      isDateText(at(dates)) ||
      isNumber(at(recoveries))
    );
  });
}

/** Words in the place of a name's quotes are a footnote below the last quotes, but a fault among them. */
function dataRowsOf(table: Table, series: readonly Series[]): number[] {
  const { sheet, frame, rows } = table;
  const isData = rows.map((row) => isDataRow(table, series, row));
  const [first, last] = [isData.indexOf(true), isData.lastIndexOf(true)];
  const hasWords = (row: number): boolean =>
    series.some(({ quotes }) => isWords(sheet.at(row, quotes.index)));
  return rows.filter(
    (row, i) => isData[i] || (frame.shape === 'across' && i > first && i < last && hasWords(row)),
  );
}

export function noticeOtherRows(reading: Reading, dialogue: Dialogue): void {
  const { table, margins } = reading;
  const read = new Set(reading.rows);
  for (const row of table.rows) {
    if (row === margins.recovery?.row || read.has(row)) continue;
    const text = String(table.sheet.row(row).find((cell) => cell !== null));
    dialogue.notice(
      'Left out, as they hold no quotes',
      `${table.sheet.rowName(row)} ("${text.slice(0, 32)}")`,
    );
  }
}

/** Every cell where a quote belongs, row by row. A history has millions, so none is kept. */
export function* entriesOf(reading: Reading): Generator<Entry> {
  const { table, series: all, title } = reading;
  const { sheet } = table;
  const [sides] = columnsWith(table, 'side');
  const nameRow = rowNamer(table);
  const hasNamedColumns = all.some(({ quotes }) => quotes.heading.name !== all[0].quotes.heading.name);
  for (const row of reading.rows) {
    const rowName = nameRow(row);
    const rowSide = sides && readHeading([sheet.at(row, sides.index)], false).side;
    for (const series of all) {
      const { quotes, terms, dates } = series;
      const { heading, index: column } = quotes;
      const years = terms?.role === 'ticker' ? rowName.years : heading.years;
      const termColumn = terms?.index ?? column;
      yield {
        reading,
        series,
        row,
        column,
        cell: sheet.at(row, column),
        identity: identityOf(rowName, hasNamedColumns || !rowName.name ? heading : undefined, title),
        term: years === undefined ? { row, column: termColumn, cell: sheet.at(row, termColumn) } : { years },
        date: heading.date ?? (dates ? sheet.at(row, dates.index) : null),
        side: rowSide ?? heading.side,
      };
    }
  }
}
