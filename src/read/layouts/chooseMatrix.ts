import type { Cells } from '../cells';
import type { Dialogue } from '../dialogue';
import type { Grid } from '../grid';
import { isWords } from '../table/header';
import { shortened } from '../wording';
import { isNumber } from '../sheet';

/** Of matrices under one another, the first unless the caller picks another. Each keeps the titles above it. */
export function chooseMatrix({ grid, addressOf }: Cells, dialogue: Dialogue): Grid {
  const starts = [0];
  let lastFigures = -1;
  grid.forEach((row, i) => {
    if (row.some(isNumber)) lastFigures = i;
    else if (row.filter(isWords).length > 1 && lastFigures >= starts[starts.length - 1])
      starts.push(lastFigures + 1);
  });
  const tables = starts
    .map((start, i) => grid.slice(start, starts[i + 1]))
    .filter((rows) => rows.filter((row) => row.some(isNumber)).length > 1);
  if (tables.length < 2) return grid;
  const answers = tables.map((rows, i) => {
    const title = rows.find((row) => row.filter(isWords).length === 1 && !row.some(isNumber))?.find(isWords);
    return {
      value: String(i + 1),
      label: shortened(`${i + 1}: ${title ?? `from ${addressOf?.(grid.indexOf(rows[0]), 0)}`}`),
    };
  });
  const chosen = dialogue.ask(
    { key: 'table', label: 'Matrix', text: `There are ${tables.length} matrices.`, answers },
    '1',
  );
  dialogue.notice(`Of ${tables.length} matrices, number ${chosen} is read.`);
  return tables[Number(chosen) - 1];
}
