import { readingTable, type Schema } from '../readTable';
import type { QuoteSets, ImportResult, Layout, QuoteSet } from '../layouts/quotes/types';
import { isoText } from '../../engine/dates/day';
import { finish, type Work } from '../../engine/work';
import { Dialogue } from '../dialogue';
import { shortened } from '../wording';
import { noticeOtherRows, readingOf, type Reading } from '../layouts/quotes/entries';
import { counted, unreadable } from '../files/fileSize';
import { topOf } from '../layouts/quotes/frames';
import { snapshotOf, type Snapshot } from '../layouts/quotes/history';
import { setsOf } from '../layouts/quotes/sets';
import { isNumber } from '../sheet';
import { columnsWith, findTables, type Table } from '../layouts/quotes/tables';
import type { Choices } from '../choices';
import type { Source } from '../source';

const KIND_NAMES = { par: 'par spreads', quoted: 'quoted spreads', upfront: 'upfronts' };

function chooseTables({ sheets }: Source, dialogue: Dialogue): Table[] {
  const found = sheets
    .map((sheet) => ({ name: sheet.name, tables: findTables(sheet) }))
    .filter(({ tables }) => tables.length > 0);
  if (found.length === 0) {
    throw unreadable(
      'No CDS quotes were found. They need terms (years, tenors such as 5Y, or maturity dates) ' +
        'in a column or a header, with spreads or upfronts beside them. Headers such as Term and Spread help.',
    );
  }
  if (sheets.length === 1) return found[0].tables;
  const chosen = dialogue.ask(
    {
      key: 'sheet',
      label: 'Sheet',
      text: 'Several sheets hold quotes.',
      answers: found.map(({ name }) => ({ value: name, label: name })),
    },
    found.length === 1 ? found[0].name : undefined,
  );
  dialogue.understand(`The sheet "${chosen}" is read.`);
  return found.find(({ name }) => name === chosen)?.tables ?? [];
}

function noticeUnread(tables: readonly Table[], dialogue: Dialogue): void {
  const { sheet, end } = tables[tables.length - 1];
  const [next] = topOf(sheet, end);
  if (next)
    dialogue.notice(`Nothing is read from ${sheet.rowName(next.row)} on, where another table starts.`);
  for (const { start, frame } of tables) {
    for (const { row, cells } of topOf(sheet, start, frame.header + (frame.hasHeader ? 0 : 1))) {
      const isSetting = cells.some((cell) => /recovery|coupon/i.test(String(cell)));
      if (cells.some(isNumber) && !isSetting)
        dialogue.notice('Figures above the table are not read', sheet.rowName(row));
    }
  }
}

function layoutOf({ table, series }: Reading, { isHistory }: Snapshot, sets: readonly QuoteSet[]): Layout {
  if (isHistory) return 'history';
  const isDown = table.frame.shape === 'down';
  const isNamed =
    sets.length > 1 || columnsWith(table, 'name', 'ticker').length > 0 || (!isDown && sets[0].name !== '');
  if (!isNamed) return isDown && !table.sheet.isSideways ? 'columns' : 'rows';
  const hasNamedColumns = series.some(({ quotes }) => quotes.heading.name !== series[0].quotes.heading.name);
  return isDown && !hasNamedColumns ? 'long' : 'wide';
}

function describe({ table, series }: Reading, layout: Layout, sets: readonly QuoteSet[]): string {
  const { sheet, frame } = table;
  const [{ quotes, terms }] = series;
  const termsAt = terms
    ? sheet.columnName(terms.index)
    : frame.years
      ? 'the title'
      : sheet.rowName(frame.header);
  const header = quotes.heading.text && ` ("${shortened(quotes.heading.text)}")`;
  const quotesAt = series.length === 1 ? `, quotes in ${sheet.columnName(quotes.index)}${header}` : '';
  const shape = {
    columns: 'One curve',
    rows: 'One curve',
    wide: 'A wide table',
    long: 'A long table',
    history: 'A history',
  };
  const size =
    layout === 'columns' || layout === 'rows'
      ? counted(sets[0].quotes.length, 'quote')
      : counted(sets.length, 'name');
  return `${shape[layout]} of ${size}: terms in ${termsAt}${quotesAt}.`;
}

function* read(source: Source, dialogue: Dialogue): Work<QuoteSets> {
  const { tradeDate, quote: chosenKind } = dialogue.choices;
  const tables = chooseTables(source, dialogue);
  yield;
  const readings = tables.map((table) => readingOf(table, dialogue, tables.length > 1));
  const kinds = new Set(readings.map(({ series }) => series[0].quotes.heading.kind));
  if (kinds.size > 1)
    throw unreadable('The tables hold different kinds of quote. Import them one at a time.');
  const [headedKind] = kinds;
  const quote = chosenKind ?? headedKind;
  if (quote !== 'par') dialogue.understand(`The quotes are ${KIND_NAMES[quote]}.`);
  if (headedKind !== 'par' && headedKind !== quote)
    dialogue.notice(
      `The header says ${KIND_NAMES[headedKind]}, but they are read as ${KIND_NAMES[quote]}, as you chose.`,
    );

  for (const reading of readings) noticeOtherRows(reading, dialogue);
  noticeUnread(tables, dialogue);
  const snapshot = yield* snapshotOf(readings, dialogue);
  const { sets, unit, unitFrom } = yield* setsOf(snapshot.entries, quote, dialogue);
  if (sets.length === 0) throw unreadable('The table has a header, but no quotes under it.');
  const { date } = snapshot;
  if (date !== undefined && tradeDate !== undefined && date !== tradeDate)
    dialogue.notice(`The quotes are for ${isoText(date)}, not the trade date, ${isoText(tradeDate)}.`);
  if (readings[0].series.some(({ terms, maturities }) => maturities && terms !== maturities)) {
    const isByDate = sets.some(({ terms }) => terms.some((term) => typeof term !== 'number'));
    dialogue.understand(
      isByDate
        ? 'Terms are the maturity dates.'
        : 'Terms are the tenors; the maturity dates need a trade date before them.',
    );
  }

  const layout = layoutOf(readings[0], snapshot, sets);
  dialogue.introduce(describe(readings[0], layout, sets));
  return { sets, layout, quote, unit, unitFrom, date };
}

/** CDS quotes in any usual layout: one curve, a name per row or per column, a long table or a history. */
export const QUOTES: Schema<QuoteSets> = { read };

export const importing = (source: Source, choices?: Choices): Work<ImportResult> =>
  readingTable(QUOTES, source, choices);

export const importQuotes = (source: Source, choices?: Choices): ImportResult =>
  finish(importing(source, choices));
