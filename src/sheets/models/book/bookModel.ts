import { placeTrades } from '../../../engine/book/positions';
import type { QuotedCurve, Trade } from '../../../engine/book/types';
import { isoText } from '../../../engine/dates/day';
import { termText } from '../../../engine/dates/term';
import { InputError } from '../../../engine/errors';
import type { Work } from '../../../engine/work';
import { book } from '../../../functions/book/book';
import { bookRisk } from '../../../functions/book/bookRisk';
import { explain } from '../../../functions/book/explain';
import { columnLetters } from '../../address';
import { Range, type LabelledRange } from '../../builder/range';
import { numberFormat, STYLES } from '../../builder/style';
import { writeInputTable } from '../inputArea';
import { numberField } from '../inputs';
import type { ModelSheet } from '../modelSheet';
import { ARGUMENTS, engineMarket, type BookDay, type BookInputs, type BookMarket } from './inputs';
import { quoteTable, ratesTable, tradeTable, type BookTable } from './inputTables';
import { previewBars, previewTable, previewTotals } from './preview';
import { LARGEST, OTHER_RISK_COLUMNS, writeByTenor, writeLargest } from './summary';

/** Of the widest report but the risk, which has a column per tenor. */
const REPORT_COLUMNS = 15;
/** Left under a table of totals, since retyping a trade can add a currency. */
const SPARE_ROWS = 1;
const CHART = { rows: 14, columns: 5 };
/** Of a longer list, only the names in the book are written. */
const MOST_UNUSED_CURVES = 200;
/** In characters: room for a Status or a remark to run on into. */
const REMARK_WIDTH = 40;

/** The sheet has one name for a curve, so a trade that found its curve by another, such as a ticker, takes that one. */
function* underCurveNames({ trades, market }: BookInputs): Work<Trade[]> {
  const { positions } = yield* placeTrades(trades, engineMarket(market, 'market'));
  return positions.map(({ trade, curves: [curve, rival] }) =>
    curve && !rival && curve.nameKeys[0] !== trade.nameKeys[0] ? { ...trade, ...namesOf(curve) } : trade,
  );
}

const namesOf = ({ name, nameKeys }: QuotedCurve): Pick<Trade, 'name' | 'nameKeys'> => ({ name, nameKeys });

function curvesToWrite({ curves }: BookMarket, trades: readonly Trade[], day: BookDay): QuotedCurve[] {
  const names = new Set(trades.flatMap(({ nameKeys }) => nameKeys));
  const named = curves.filter(({ name }) => name !== '');
  const held = named.filter(({ nameKeys }) => nameKeys.some((key) => names.has(key)));
  if (named.length === 0)
    throw new InputError(
      ARGUMENTS[day].quotes,
      'the quotes have no Name to match the trades by. Add that column.',
    );
  return named.length > MOST_UNUSED_CURVES && held.length > 0 ? held : named;
}

/** Writes tables side by side from `column` on, so that each can be as long as it likes. */
function tablesFrom(sheet: ModelSheet, column: number): (table: BookTable) => Range {
  let next = { row: sheet.cursor.row, column };
  return (table) => {
    const cells = sheet.aside(next, () => writeInputTable(sheet, table));
    const beside = cells.cell(1, cells.columns);
    table.remarks?.forEach((remark, row) => sheet.put(beside.cell(row), remark ?? null, 'text', STYLES.hint));
    sheet.setWidth(beside.column, table.remarks?.some(Boolean) ? 2 * REMARK_WIDTH : 3);
    next = { ...next, column: beside.column + 1 };
    return cells;
  };
}

/** Money goes out in whole units. */
function inWholeUnits<Cells extends LabelledRange>(
  sheet: ModelSheet,
  cells: Cells,
  rows = cells.rows - 1,
): Cells {
  sheet.valuesOf(cells.slice(0, 1))[0].forEach((header, column) => {
    if (header !== 'Id' && header !== 'Maturity' && header !== 'Par spread')
      sheet.restyle({ ...cells.cell(1, column), rows }, { format: numberFormat('count') });
  });
  return cells;
}

/** `figures` has the labels of the bars as a header, and a row for each of the `currencies`. */
function chartBars(
  sheet: ModelSheet,
  title: string,
  across: string,
  currencies: Range,
  figures: Range,
  place: Range,
): void {
  const names = sheet.valuesOf(currencies).map(([currency]) => String(currency));
  previewBars(sheet, title, across, names, figures);
  sheet.chart({
    title: `${title} by ${across.toLowerCase()}`,
    shape: 'bars',
    xTitle: across,
    yFormat: '#,##0',
    series: names.map((name, i) => ({
      name: name || title,
      x: figures.slice(0, 1),
      y: figures.slice(i + 1, i + 2),
    })),
    place,
  });
}

/** The morning's report on a book of CDS trades, with its inputs to the right. A bad trade fails alone. */
export function* bookModel(sheet: ModelSheet, inputs: BookInputs): Work<void> {
  const { market, before, calendar, negative } = inputs;
  if (before && before.date > market.date)
    throw new InputError(ARGUMENTS.before.date, `${isoText(before.date)} is after the valuation date.`);
  const listed = yield* underCurveNames(inputs);
  const tenors = new Set(market.curves.flatMap(({ quotes }) => quotes.map(({ bucket }) => termText(bucket))));
  const width = Math.max(REPORT_COLUMNS, tenors.size + OTHER_RISK_COLUMNS + 1);
  sheet.printedColumns = width;
  sheet.setWidth(width, REMARK_WIDTH);
  sheet.note(
    `Retype any blue cell. The quotes, rates and trades start in column ${columnLetters(width + 1)}.`,
  );
  const writeTable = tablesFrom(sheet, width + 1);
  sheet.skip();

  function writeMarket(given: BookMarket, day: BookDay): Record<'date' | 'quotes' | 'discount', Range> {
    const [dateLabel, rateLabel] =
      day === 'market' ? ['Valuation date', 'Interest rate'] : ['Earlier date', 'Earlier rate'];
    const date = sheet.input(dateLabel, given.date, 'date');
    const quotes = writeTable(quoteTable(curvesToWrite(given, listed, day), given.date));
    if (typeof given.rates !== 'number')
      return { date, quotes, discount: writeTable(ratesTable(given.rates, given.date)) };
    const { value, format } = numberField(rateLabel, given.rates, 'rate');
    return { date, quotes, discount: sheet.input(rateLabel, value, format) };
  }

  const now = writeMarket(market, 'market');
  const trades = writeTable(tradeTable(listed));
  const then = before && writeMarket(before, 'before');
  const options = { calendar, negative };
  const oneDay = { trades, quotes: now.quotes, discount: now.discount, valuationDate: now.date };
  const twoDays = then && {
    trades,
    quotesBefore: then.quotes,
    quotesAfter: now.quotes,
    discountBefore: then.discount,
    discountAfter: now.discount,
    dateBefore: then.date,
    dateAfter: now.date,
  };

  const byCurrency = { ...options, by: 'currency' } as const;
  const totals = yield* sheet.heading('Totals by currency').calling(book, oneDay, byCurrency);
  inWholeUnits(sheet, totals, totals.rows + SPARE_ROWS);
  sheet.skip(SPARE_ROWS);
  const moves =
    twoDays && (yield* sheet.heading('P&L explain by currency').calling(explain, twoDays, byCurrency));
  if (moves) inWholeUnits(sheet.skip(SPARE_ROWS), moves, moves.rows + SPARE_ROWS);
  const largestPlace = sheet
    .heading('Largest risks')
    .reserve(Math.max(1 + LARGEST * (totals.rows - 1), CHART.rows - 1), 4);
  const tenorPlace = sheet.heading('CS01 by tenor').reserve(totals.rows, 1);

  inWholeUnits(sheet, yield* sheet.heading('Positions').calling(book, oneDay, options));
  if (twoDays)
    inWholeUnits(sheet, yield* sheet.heading('P&L explain by trade').calling(explain, twoDays, options));
  // Last, since retyping a name can lengthen it.
  const risk = yield* sheet.heading('CS01 by curve and tenor').calling(bookRisk, oneDay, options);
  inWholeUnits(sheet, risk);

  const chartAt = (index: number): Range =>
    new Range({ ...largestPlace.cell(-1, largestPlace.columns + index * CHART.columns), ...CHART });
  previewTotals(sheet, 'Totals by currency', totals, 'Dirty value');
  // A book that has matured has no risk.
  if (risk.rows > 1 && risk.columns > OTHER_RISK_COLUMNS) {
    const cells = { totals, risk, room: listed.length };
    const byTenor = sheet.aside(tenorPlace, () => writeByTenor(sheet, cells));
    previewTable(
      sheet,
      'Largest risks',
      sheet.aside(largestPlace, () => writeLargest(sheet, cells)),
    );
    chartBars(
      sheet,
      'CS01',
      'Tenor',
      totals.field('Currency'),
      byTenor.columnAt(1, byTenor.columns - 1),
      chartAt(0),
    );
  }
  if (!moves) return;
  previewTotals(sheet, 'P&L explain', moves, 'Total');
  const [first, last] = [moves.field('Carry').column, moves.field('Spread').column];
  chartBars(
    sheet,
    'P&L',
    'Part',
    moves.field('Currency'),
    moves.columnAt(first - moves.column, last - first + 1),
    chartAt(1),
  );
}
