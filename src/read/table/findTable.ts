// A schema's columns as lists of cells, for a formula, the pane and the command alike.
import type { Cells } from '../cells';
import { inRange, refusal, type ReadContext } from '../context';
import { isBlank, isBlankOrZero, keyOf, quoted, trimmed, type Cell, type Grid } from '../grid';
import { bodyOf, unitInNotes } from '../layouts/body';
import { isValue, namedFrame, unnamedFrame, type TableFrame } from '../layouts/frame';
import { CellRange } from '../range';
import { dependsOnOrder } from '../values/dateOrder';
import { isGap } from '../values/gaps';
import { bareNumber, UNIT_SIGNS, unitOfHeader } from '../values/quantity';
import { isWords, parseHeader, type Header, isTimeUnit } from './header';
import type { CellList } from './list';
import { noticeLoneSides, sidesToReadApart } from './midColumn';
import { placeColumns, sampleOf, titleOf, type Place } from './placeColumns';
import type { ColumnSchema, TableSchema } from './schema';
import { midOf } from '../values/twoWay';

export interface FoundColumn extends CellList {
  readonly header: Header;
}

export interface FoundTable<Key extends string> {
  /** Those that the schema requires are all there. */
  readonly columns: Readonly<Partial<Record<Key, FoundColumn>>>;
  readonly height: number;
  /** Titles and footnotes, then the names of the sheet and the file. */
  readonly notes: readonly string[];
  /** A row's cells in every column, read or not. */
  readonly rowAt: (row: number) => readonly Cell[];
  /** The same columns, with only these rows. Each is judged by itself. */
  readonly only: (rows: readonly number[]) => FoundTable<Key>;
  /** Its cells in every column, with its header and the lines around it. */
  readonly cells: () => Grid;
}

const requiredOf = ({ columns }: TableSchema<string>): ColumnSchema[] =>
  Object.values(columns).filter(({ isOptional }) => !isOptional);

export const hasHeadersOf = (schema: TableSchema<string>, cells: Cells): boolean =>
  namedFrame(cells, requiredOf(schema)) !== undefined;

/** The column that gives each row's unit: MO and YR beside terms, or bp and % beside figures. */
function unitColumnFor({ holds }: ColumnSchema, [index]: Place, frame: TableFrame): number {
  if (holds !== 'terms' && holds !== 'figures') return -1;
  const isUnit =
    holds === 'terms' ? isTimeUnit : (cell: Cell) => isWords(cell) && unitOfHeader(cell) !== undefined;
  return frame.headers.findIndex((header, i) => {
    const isNext =
      i === index + 1 && !header?.meaning && typeof frame.cells.grid[frame.start]?.[i] === 'string';
    return (
      (header?.meaning === 'Unit' || isNext) &&
      sampleOf(frame, i).some(isUnit) &&
      (!isNext || sampleOf(frame, i).every(isUnit))
    );
  });
}

function withUnit(cell: Cell, unit: Cell, holds: ColumnSchema['holds']): Cell {
  if (bareNumber(cell) === undefined || !isWords(unit)) return cell;
  if (holds === 'terms') return isTimeUnit(unit) ? `${cell} ${keyOf(unit)}` : cell;
  const named = unitOfHeader(unit);
  return named ? `${cell}${UNIT_SIGNS[named]}` : cell;
}

/** A title's unit is not that of factors and shares, which a table of rates in % has as decimals. */
const UNITLESS = ['Discount factor', 'Survival', 'Recovery', 'LGD'];

/** Clean or dirty, where titles and notes say one of the two. */
function basisIn(titles: readonly Header[]): Header['price'] {
  const said = titles.filter(({ text }) => /price/i.test(text));
  return said.some(({ price }) => price === 'clean')
    ? undefined
    : said.find(({ price }) => price === 'dirty')?.price;
}

/** The header of a column that says how the figures under `own` are stated. */
function conventionFor({ meaning = 'Interest rate' }: Header): RegExp | undefined {
  if (meaning === 'Price') return /^price (type|basis)/i;
  return /(Zero|Forward|Interest) rate|yield/i.test(meaning) ? /^compounding/i : undefined;
}

/** A column such as Compounding says of these rows what a note would. */
function conventionsOf(
  own: Header,
  frame: TableFrame,
  rows: readonly number[],
  context: ReadContext,
): string[] {
  const title = conventionFor(own);
  return frame.headers.flatMap((header, i) => {
    if (!header || !title?.test(header.text)) return [];
    const said = rows.map((row) => frame.cells.grid[row][i]).filter(isWords);
    const other = said.find((cell) => keyOf(cell) !== keyOf(said[0]));
    if (other)
      throw refusal(
        context,
        `${quoted(header.text)} is both ${quoted(said[0])} and ${quoted(other)}. Give rows of one kind.`,
      );
    return said.slice(0, 1).map((cell) => `${header.text} ${cell}`);
  });
}

function headerUnder(notes: readonly string[], own: Header, { holds }: ColumnSchema): Header {
  if (holds !== 'figures' || notes.length === 0) return own;
  const titles = notes.map(parseHeader);
  return {
    ...own,
    unit: own.unit ?? (UNITLESS.includes(own.meaning ?? '') ? undefined : unitInNotes(notes, /recover/i)),
    compounding: own.compounding ?? titles.find(({ text }) => /compound/i.test(text))?.compounding,
    price: own.price ?? basisIn(titles),
    multiple: own.multiple ?? titles.find(({ text }) => /\bin\b/i.test(text))?.multiple,
  };
}

function noticeUnread(frame: TableFrame, used: ReadonlySet<number>, context: ReadContext): void {
  frame.headers.forEach((_, i) => {
    if (!used.has(i) && sampleOf(frame, i).some(isValue))
      context.dialogue.notice('Columns not read', titleOf(frame, i));
  });
}

/** Finds a table among titles and notes, running down or across. Only a formula insists on known headers. */
export function findTable<Key extends string>(
  schema: TableSchema<Key>,
  given: Cells,
  context: ReadContext,
): FoundTable<Key> {
  const { isFormula } = context.dialogue;
  const cells = isFormula ? { grid: trimmed(given.grid, isBlankOrZero) } : given;
  const required = requiredOf(schema);
  const frame =
    namedFrame(cells, required) ?? (isFormula ? undefined : unnamedFrame(cells, required, required.length));
  if (!frame)
    throw refusal(
      context,
      `${isFormula ? 'a' : 'No figures were found. The'} table needs a header row with ${schema.expected}`,
    );
  const { grid, addressOf, isText = false } = frame.cells;
  const placed: { key: Key; column: ColumnSchema; place: Place; units: number }[] = [];
  const used: number[] = [];
  const places = placeColumns(schema, frame, context);
  for (const key in places) {
    const [column, place] = [schema.columns[key], places[key]];
    if (!place) continue;
    placed.push({ key, column, place, units: unitColumnFor(column, place, frame) });
    used.push(...place);
  }
  const proof = placed.find(({ key }) => key === schema.neverInTotals)?.place[0];
  const { rows, notes } = bodyOf(frame, required, used, context, proof);
  if (!isFormula && rows.length === 0)
    throw refusal(context, 'The table has a header, but no figures under it.');
  if (!isFormula) noticeUnread(frame, new Set(used), context);
  if (!isFormula) for (const { place } of placed) noticeLoneSides(frame.cells, rows, place, context.dialogue);
  // A column that is not read, such as the issue dates of bonds, shows the order of day and month too.
  let dates: Cell[] | undefined;
  const datesNearby = (): Cell[] => (dates ??= rows.flatMap((row) => grid[row].filter(dependsOnOrder)));

  function tableOf(kept: readonly number[]): FoundTable<Key> {
    const columns: Record<string, FoundColumn> = {};
    for (const { key, column, place, units } of placed) {
      const [index, ask] = place;
      const onRow = (row: number, cell: Cell): Cell => {
        // A formula cannot say that it skipped a row, so there a gap marker is refused.
        if (!isFormula && column.holds !== 'text' && isGap(cell)) return null;
        return units < 0 || isBlank(cell) ? cell : withUnit(cell, grid[row][units], column.holds);
      };
      const own = kept.map((row) =>
        onRow(row, ask === undefined ? grid[row][index] : midOf(grid[row][index], grid[row][ask])),
      );
      const headed = frame?.headers[index] ?? parseHeader('');
      const said = frame && column.holds === 'figures' ? conventionsOf(headed, frame, kept, context) : [];
      const header = headerUnder([...said, ...notes], headed, column);
      const provenance = addressOf && {
        label: column.label,
        isText,
        addressAt: (i: number) => addressOf(kept[i] ?? kept[0], index),
        askAt: ask === undefined ? undefined : (i: number) => addressOf(kept[i], ask),
      };
      const sides = sidesToReadApart(grid, kept, place, onRow);
      // A bid shows the column's decimal mark, which the text that stands for such a pair would hide.
      const evidence = sides?.map((both, i) => both?.[0] ?? own[i]) ?? own;
      const range = new CellRange(evidence, header, provenance, datesNearby);
      range.sides = sides;
      columns[key] = { header, cells: own, selected: own.length, context: inRange(context, range) };
    }
    return {
      columns: columns as FoundTable<Key>['columns'],
      height: kept.length,
      notes: cells.names ? [...notes, ...cells.names] : notes,
      cells() {
        const others = new Set(rows);
        for (const row of kept) others.delete(row);
        return grid.filter((line, row) => !others.has(row) && !line.every(isBlankOrZero));
      },
      rowAt: (row) => grid[kept[row]],
      only: (chosen) => tableOf(chosen.map((i) => kept[i])),
    };
  }
  return tableOf(rows);
}

/** A column that the schema requires. */
export const requiredColumn = <Key extends string>({ columns }: FoundTable<Key>, key: Key): FoundColumn =>
  columns[key] as FoundColumn;

/** Names the rows that have a term or a date but no value, which the lists then skip. */
export function noticeGaps(keys: CellList, values: CellList): void {
  const provenance = values.context.range?.provenance;
  if (!provenance) return;
  values.cells.forEach((cell, i) => {
    if (isBlank(cell) && !isBlank(keys.cells[i]))
      values.context.dialogue.notice(
        `Rows with no ${provenance.label.toLowerCase()} are skipped`,
        provenance.addressAt(i),
      );
  });
}
