import type { Work } from '../../engine/work';
import { cellsOf, type Cells } from '../cells';
import { answersOf } from '../choices';
import { Dialogue } from '../dialogue';
import { unreadable } from '../files/fileSize';
import { isBlank } from '../grid';
import type { Source } from '../source';

/** The sheet to read: the only one that `holds` a table of this kind, else the only one in use. Otherwise it asks. */
export function* chooseSheet(
  { sheets, fileName }: Source,
  noun: string,
  holds: (cells: Cells) => boolean,
  dialogue: Dialogue,
): Work<Cells> {
  const used = sheets.filter(({ values }) => values.some((row) => !row.every(isBlank)));
  if (used.length === 0) throw unreadable('There is nothing in those cells.');
  if (used.length === 1) return yield* cellsOf(used[0], fileName, dialogue);
  const fitting = [];
  for (const sheet of dialogue.choices.sheet === undefined ? used : [])
    if (holds(yield* cellsOf(sheet, fileName, new Dialogue(dialogue.choices)))) fitting.push(sheet.name);
  const names = used.map(({ name }) => name);
  const chosen = dialogue.ask(
    {
      key: 'sheet',
      label: 'Sheet',
      text: `Several sheets ${fitting.length > 0 ? 'hold' : 'could hold'} ${noun}.`,
      answers: answersOf(fitting.length > 1 ? fitting : names),
    },
    fitting.length === 1 ? fitting[0] : undefined,
  );
  dialogue.understand(`The sheet "${chosen}" is read.`);
  return yield* cellsOf(used[names.indexOf(chosen)], fileName, dialogue);
}
