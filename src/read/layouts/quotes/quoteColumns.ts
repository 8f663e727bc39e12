import type { QuoteKind } from '../../../engine/cds/calibrate';
import type { Column, Role } from './columns';
import { capitalised, shortened } from '../../wording';
import type { Dialogue } from '../../dialogue';
import { groupsOf } from '../../groups';
import { columnsWith, type Table } from './tables';

const titleOf = ({ sheet }: Table, { heading, index }: Column): string =>
  heading.text ? shortened(heading.text) : capitalised(sheet.columnName(index));

const groupedBy = (columns: readonly Column[], keyOf: (column: Column) => string): Column[][] => [
  ...groupsOf(columns, keyOf).values(),
];

/** The column with this role that applies to a column of quotes: the nearest on its left, else the first. */
export function columnFor(table: Table, quotes: Column, ...roles: Role[]): Column | undefined {
  const columns = columnsWith(table, ...roles);
  return columns.filter(({ index }) => index < quotes.index).at(-1) ?? columns[0];
}

/** Headers that come round again after a gap head figures worked out from the quotes, more often than not. */
function withoutSecondBlock(table: Table, columns: readonly Column[]): Column[] {
  const firstWith = new Map<string, number>();
  let block = 0;
  const blocks = table.columns.map(({ role }) => (role === 'empty' ? ++block : block));
  return columns.filter(({ heading, index }) => {
    if (heading.text === '') return true;
    if (!firstWith.has(heading.text)) firstWith.set(heading.text, blocks[index]);
    return firstWith.get(heading.text) === blocks[index];
  });
}

/** Columns such as Spread and Upfront, or Composite Spread and Model Spread, quote the same curve twice. */
function chooseAmong(table: Table, rivals: Column[][], dialogue: Dialogue): Column[] {
  const { quote = 'par', side = 'mid' } = dialogue.choices;
  const isOfKind = (kind: QuoteKind) => (group: Column[]) => group[0].heading.kind === kind;
  const ofKind = rivals.some(isOfKind(quote)) ? rivals.filter(isOfKind(quote)) : rivals;
  // Beside a Bid and an Ask, a Spread may be the gap between them.
  const withSide = ofKind.find((group) =>
    group.some(({ heading }) => heading.side === (side === 'mid' ? 'bid' : side)),
  );
  const usual = withSide ?? ofKind.find(([{ heading }]) => heading.name === '') ?? ofKind[0];
  const isEvident = rivals.length === 1 || usual[0].heading.saysQuote || usual[0].heading.years !== undefined;
  const titles = rivals.map(([first]) => titleOf(table, first));
  const answer = dialogue.ask(
    {
      key: 'column',
      label: 'Column',
      text: 'Several columns could hold the quotes, and no header says which.',
      answers: titles.map((title) => ({ value: title, label: title })),
    },
    isEvident ? titleOf(table, usual[0]) : undefined,
  );
  const chosen = rivals[titles.indexOf(answer)];
  const covered = new Set(chosen.map(({ heading }) => heading.years));
  const fillsGap = ({ heading }: Column): boolean =>
    heading.kind === chosen[0].heading.kind && !covered.has(heading.years);
  return [...chosen, ...rivals.flat().filter(fillsGap)];
}

function choose(table: Table, dialogue: Dialogue): Column[] {
  const columns = withoutSecondBlock(table, table.candidates);
  const unnamed = columns.filter(({ heading }) => heading.name === '');
  const saysQuote = columns.filter(({ heading }) => heading.saysQuote);
  const isLong = table.frame.shape === 'down' && columnsWith(table, 'name', 'ticker').length > 0;
  if (isLong || unnamed.length > 0) {
    const plausible =
      table.frame.shape === 'down' && saysQuote.length > 0 ? saysQuote : isLong ? columns : unnamed;
    const keyOf = ({ heading, index }: Column): string =>
      heading.text ? `${heading.name} ${heading.series}` : `${index}`;
    return chooseAmong(table, groupedBy(plausible, keyOf), dialogue);
  }
  // Each header holds a name, and the only rivals are the kinds of quote.
  const kinds = groupedBy(columns, ({ heading }) => heading.kind);
  return chooseAmong(table, kinds.length > 1 ? kinds : [columns], dialogue);
}

/** The columns to read quotes from. Any others that hold figures are named in a notice. */
export function quoteColumnsOf(table: Table, dialogue: Dialogue): Column[] {
  const chosen = new Set(choose(table, dialogue));
  const titles = new Set([...chosen].map(({ heading }) => heading.text).filter(Boolean));
  for (const column of columnsWith(table, 'figures')) {
    if (column.sample.length > 0 && !chosen.has(column))
      dialogue.notice(
        'Figures not read as quotes',
        titles.has(column.heading.text)
          ? `${table.sheet.columnName(column.index)} (repeated header)`
          : titleOf(table, column),
      );
  }
  return [...chosen];
}
