import type { Grid } from '../../../read/grid';
import { cellKey, contains } from '../../../sheets/address';
import type { Area } from '../../../sheets/plan';
import { AREA_PROPERTIES, areaOf } from '../pages';
import type { Suspect } from './suspects';

/** Zeros are looked up a tile of the sheet at a time, so that a thousand filled formulas share a few ranges. */
const TILE = { rows: 256, columns: 8 };
/** A cell's type takes some 10 bytes of the answer. */
const TILES_PER_REQUEST = 50;
const NOWHERE: Area = { row: 0, column: 0, rows: 0, columns: 0 };

/** The least rectangle around the zeros in a tile, and once it is read, its cells' types. */
interface Patch {
  top: number;
  left: number;
  bottom: number;
  right: number;
  types?: readonly (readonly string[])[];
}

const tileOf = (row: number, column: number): number =>
  cellKey(Math.floor(row / TILE.rows), Math.floor(column / TILE.columns));

/** What must be read of one sheet. Outside the part in use all is blank, so a whole column costs only its filled rows. */
class SheetZeros {
  readonly patches = new Map<number, Patch>();

  constructor(
    readonly sheet: Excel.Worksheet,
    private readonly used: Area,
  ) {}

  add({ area, cells }: Suspect): void {
    const end = Math.min(area.row + area.rows, this.used.row + this.used.rows);
    for (let row = area.row; row < end; row++) {
      cells[row - area.row].forEach((cell, j) => {
        if (cell === 0 && contains(this.used, { row, column: area.column + j }))
          this.include(row, area.column + j);
      });
    }
  }

  private include(row: number, column: number): void {
    const {
      top = row,
      left = column,
      bottom = row,
      right = column,
    } = this.patches.get(tileOf(row, column)) ?? {};
    this.patches.set(tileOf(row, column), {
      top: Math.min(top, row),
      left: Math.min(left, column),
      bottom: Math.max(bottom, row),
      right: Math.max(right, column),
    });
  }

  /** False for a cell that was not read. */
  private isBlank(row: number, column: number): boolean {
    if (!contains(this.used, { row, column })) return true;
    const patch = this.patches.get(tileOf(row, column));
    return patch?.types?.[row - patch.top]?.[column - patch.left] === Excel.RangeValueType.empty;
  }

  withBlanks({ area, cells }: Suspect): Grid {
    // During a recalculation the sheet may not be what the function was given, and then proves nothing.
    const disagrees = cells.some((row, i) =>
      row.some((cell, j) => cell !== 0 && cell !== '' && this.isBlank(area.row + i, area.column + j)),
    );
    if (disagrees) return cells;
    const blankRow = cells[0].map(() => null);
    return cells.map((row, i) => {
      const read = row.map((cell, j) =>
        cell === 0 && this.isBlank(area.row + i, area.column + j) ? null : cell,
      );
      return read.every((cell) => cell === null) ? blankRow : read;
    });
  }
}

type Request = <T>(sent: Promise<T>) => Promise<T>;

async function readPatches(
  context: Excel.RequestContext,
  patches: readonly (readonly [Excel.Worksheet, Patch])[],
): Promise<void> {
  const ranges = patches.map(([sheet, { top, left, bottom, right }]) =>
    sheet.getRangeByIndexes(top, left, bottom - top + 1, right - left + 1).load('valueTypes'),
  );
  await context.sync();
  patches.forEach(([, patch], i) => (patch.types = ranges[i].valueTypes));
}

/** Each suspect's cells, with null for a 0 that is a blank cell. It only reads, and passes each request to `timed`. */
export async function readBlanks(
  context: Excel.RequestContext,
  suspects: readonly Suspect[],
  timed: Request,
): Promise<Grid[]> {
  const names = [...new Set(suspects.map(({ sheet }) => sheet))];
  const sheets = names.map((name) => context.workbook.worksheets.getItem(name));
  const used = sheets.map((sheet) => sheet.getUsedRangeOrNullObject(true).load(AREA_PROPERTIES));
  await timed(context.sync());
  const zeros = used.map(
    (range, i) => new SheetZeros(sheets[i], range.isNullObject ? NOWHERE : areaOf(range)),
  );
  const zerosOn = ({ sheet }: Suspect): SheetZeros => zeros[names.indexOf(sheet)];
  for (const suspect of suspects) zerosOn(suspect).add(suspect);

  const patches = zeros.flatMap((each) =>
    [...each.patches.values()].map((patch) => [each.sheet, patch] as const),
  );
  for (let first = 0; first < patches.length; first += TILES_PER_REQUEST)
    await timed(readPatches(context, patches.slice(first, first + TILES_PER_REQUEST)));
  return suspects.map((suspect) => zerosOn(suspect).withBlanks(suspect));
}
