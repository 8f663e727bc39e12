// What the schemas of the pane and the command share: finding their table in a source, and naming its cells.
import { finish, type Work } from '../../engine/work';
import { cellsOf, type Cells } from '../cells';
import { plainContext } from '../context';
import { Dialogue } from '../dialogue';
import { SEARCHED_ROWS } from '../grid';
import { chooseSheet } from '../layouts/chooseSheet';
import type { Source } from '../source';
import { findTable, hasHeadersOf, type FoundTable } from './findTable';
import type { CellList } from './list';
import type { TableSchema } from './schema';

/** `noun` is what the table holds, in the plural. */
export function* tableIn<Key extends string>(
  schema: TableSchema<Key>,
  source: Source,
  noun: string,
  dialogue: Dialogue,
): Work<FoundTable<Key>> {
  const cells = yield* chooseSheet(source, noun, (each) => hasHeadersOf(schema, each), dialogue);
  return findTable(schema, cells, plainContext('file', undefined, dialogue));
}

export const addressOf = ({ context }: CellList, index: number): string =>
  context.range?.provenance?.addressAt(index) ?? '';

/** What a linked sheet follows: the item's address, or for a mid those of its bid and its ask, as "B2,C2". */
export function sourceOf(list: CellList, index: number): string {
  const ask = list.context.range?.provenance?.askAt?.(index);
  return addressOf(list, index) + (ask ? `,${ask}` : '');
}

/** Enough of the first sheet to tell what kind of table it holds, however long that is. */
export function startOf({ sheets: [sheet], fileName }: Source): Cells {
  const start = { ...sheet, values: sheet.values.slice(0, SEARCHED_ROWS) };
  return finish(cellsOf(start, fileName, new Dialogue()));
}
