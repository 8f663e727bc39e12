import { nameKey, type Cell } from '../../grid';
import { groupsOf } from '../../groups';
import type { Column } from './columns';
import { capitalised } from '../../wording';
import { readHeading, type Heading } from './heading';
import { columnsWith, type Table } from './tables';

/** Whose quotes they are. Tier, currency and the like appear in a name only where it would otherwise repeat. */
export interface Identity {
  readonly name: string;
  readonly qualifiers: readonly string[];
  /** The row, where each is a curve of its own even if it repeats a name. */
  readonly place?: string;
  /** The name's cell as it was typed, where a formula gives that back. */
  readonly typed?: Cell;
  /** What a formula's Status says of the name. */
  readonly remark?: string;
}

export const keyOfIdentity = ({ name, qualifiers }: Identity): string =>
  nameKey(qualifiers.some(Boolean) ? [name, ...qualifiers].join('\0') : name);

/** The column of names: one so headed or, where rows need telling apart, the first that holds text. */
function nameColumnOf(table: Table): Column | undefined {
  const { sheet, frame, rows } = table;
  const [headed] = columnsWith(table, 'name');
  const [tickers] = columnsWith(table, 'ticker');
  if (headed ?? tickers) return headed ?? tickers;
  const codes = columnsWith(table, 'figures').filter(({ heading }) => /(\bid|code)$/i.test(heading.text));
  const [text] = [...columnsWith(table, 'text'), ...codes].filter(({ sample }) => sample.length > 0);
  if (frame.shape === 'across')
    return text && (text.index < frame.anchor || columnsWith(table, 'date').length === 0) ? text : undefined;
  // Text that starts below the first row is a note in the margin.
  if (!text || (text.index > frame.anchor && sheet.at(rows[0], text.index) === null)) return undefined;
  const keys = columnsWith(table, 'date', 'side', 'termUnit');
  const seen = new Set<string>();
  const isRepeat = (row: number): boolean => {
    const term = sheet.at(row, frame.anchor);
    const key = [term, ...keys.map(({ index }) => sheet.at(row, index))].join();
    return term !== null && seen.size === seen.add(key).size;
  };
  return rows.some(isRepeat) ? text : undefined;
}

/** Names rows, which must come in order: in a long table a name may be written only on its first. */
export function rowNamer(table: Table): (row: number) => Identity & { years?: number } {
  const { sheet, frame } = table;
  const names = nameColumnOf(table);
  const [tickers] = columnsWith(table, 'ticker');
  const isRowPerCurve = frame.shape === 'across' && columnsWith(table, 'side').length === 0;
  const qualifying = [
    ...columnsWith(table, 'tier', 'currency'),
    ...(isRowPerCurve ? columnsWith(table, 'name').slice(1) : []),
  ];
  let last: Identity = { name: '', qualifiers: [] };
  return (row) => {
    const textAt = (column?: Column): string => (column ? String(sheet.at(row, column.index) ?? '') : '');
    if (frame.isRowByRow && names)
      return {
        name: textAt(names),
        qualifiers: [],
        place: String(row),
        typed: sheet.source.values[row][names.index],
      };
    const ticker = tickers && readHeading([textAt(tickers)], true);
    const name = ticker && names === tickers ? ticker.name : textAt(names);
    const qualifiers = [...qualifying.map(textAt), ticker?.name ?? '', ticker?.suffix ?? ''];
    const place = sheet.rowName(row);
    if (isRowPerCurve)
      return {
        name: name || (names ? capitalised(place) : ''),
        qualifiers,
        place,
        typed: names && !name ? null : undefined,
      };
    last = name
      ? { name, qualifiers }
      : { name: last.name, qualifiers: qualifiers.map((own, i) => own || (last.qualifiers[i] ?? '')) };
    return { ...last, years: ticker?.years };
  };
}

export function identityOf(row: Identity, column: Heading | undefined, title: string | undefined): Identity {
  if (!column?.name && !title) return row;
  const own = row.name && column?.name ? `${row.name} ${column.name}` : row.name || column?.name;
  const qualifiers = [...row.qualifiers, column?.suffix ?? '', own ? (title ?? '') : ''];
  return { name: own || (title ?? ''), qualifiers, place: row.place };
}

/** A name for each, as short as will tell it from the others. */
export function distinctNames(identities: readonly Identity[], knowsRows: boolean): string[] {
  const telling = new Map<string, boolean[]>();
  for (const [name, namesakes] of groupsOf(identities, (identity) => nameKey(identity.name))) {
    const { qualifiers } = namesakes[0];
    telling.set(
      name,
      qualifiers.map((first, i) =>
        namesakes.some((other) => nameKey(other.qualifiers[i]) !== nameKey(first)),
      ),
    );
  }
  const names = identities.map(({ name, qualifiers }) =>
    [name, ...qualifiers.filter((_, i) => telling.get(nameKey(name))?.[i])].filter(Boolean).join(' '),
  );
  const namesakes = groupsOf(names, nameKey);
  return names.map((name, i) => {
    const place = (knowsRows ? identities[i].place : undefined) ?? `curve ${i + 1}`;
    if (name === '' && names.length > 1) return capitalised(place);
    return namesakes.get(nameKey(name))?.length === 1 ? name : `${name} (${place})`;
  });
}
