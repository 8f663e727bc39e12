// Labels beside their values, as on a ticket: down a column, or across a row with the values under them.
import { sideways, type Cells } from '../cells';
import { isBlank, type Cell } from '../grid';
import { isWords, parseHeader, type Header, meaningOf } from '../table/header';
import { parseTenor } from '../values/tenor';
import { isValue } from './frame';

export interface LabelledValue {
  /** With any unit that stands after the value. */
  readonly header: Header;
  readonly cell: Cell;
  readonly address: string;
}

/** A label may be merged over this many cells. */
const REACH = 3;
const LONGEST_UNIT = 12;

/** What the cell after a value adds to its label, as "bp", "MM" or "MO" do. */
function unitIn(cell: Cell | undefined): string | undefined {
  if (cell === undefined || !isWords(cell) || cell.length > LONGEST_UNIT) return undefined;
  const tenor = parseTenor(`1 ${cell}`);
  if (tenor === 1 / 12) return 'months';
  const { meaning, unit, multiple, currency, periodsPerYear } = parseHeader(cell);
  const isUnit = (unit ?? multiple ?? currency ?? periodsPerYear) !== undefined;
  return isUnit && (meaning === undefined || tenor !== undefined) ? cell : undefined;
}

function pairsAcross({ grid, addressOf }: Cells, isLabel: (header: Header) => boolean): LabelledValue[] {
  const pairs: LabelledValue[] = [];
  const isKnown = (cell: Cell): boolean => isWords(cell) && isLabel(parseHeader(cell));
  grid.forEach((cells, row) => {
    for (let column = 0; column < cells.length; column++) {
      const label = cells[column];
      let at = column + 1 + cells.slice(column + 1, column + 1 + REACH).findIndex((cell) => !isBlank(cell));
      if (!isWords(label) || at === column || isKnown(cells[at])) continue;
      // A unit, or a dash for want of one, may stand between a label and its value.
      const isBetween = isValue(cells[at + 1] ?? null) && meaningOf(label) !== 'Currency';
      const leading = isBetween ? unitIn(cells[at]) : undefined;
      if (leading || (isBetween && cells[at] === '-')) at++;
      // Words after an unknown label are as likely the next label.
      if (!isKnown(label) && !isValue(cells[at])) continue;
      const next = cells[at + 1] ?? null;
      const isSeries = isValue(cells[at]) && isValue(next);
      const trailing = isValue(cells[at]) && !isKnown(next) ? unitIn(next) : undefined;
      const unit = leading ?? trailing;
      if (!isSeries)
        pairs.push({
          header: parseHeader(unit ? `${label} (${unit})` : label),
          cell: cells[at],
          address: addressOf?.(row, at) ?? '',
        });
      column = trailing ? at + 1 : at;
    }
  });
  return pairs;
}

/** Every label with one value, in whichever direction gives more figures under labels that are known. */
export function labelledValues(cells: Cells, isLabel: (header: Header) => boolean): LabelledValue[] {
  const score = (pairs: readonly LabelledValue[]): number =>
    pairs.reduce((sum, { header, cell }) => sum + (isLabel(header) ? 1 + Number(isValue(cell)) : 0), 0);
  const [down, across] = [cells, sideways(cells)].map((each) => pairsAcross(each, isLabel));
  return score(across) > score(down) ? across : down;
}
