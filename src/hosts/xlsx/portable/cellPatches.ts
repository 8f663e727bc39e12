// What changes in each cell of a user's sheet.
import { withoutIntersections } from '../formula/intersection';
import { isSingle } from '../formula/shapes';
import { parseFormula } from '../formula/syntax';
import { storedFormula } from '../storedFormula';
import type { CallingCell } from './callingCells';
import type { Replacement } from './newCells';
import type { CellPatch } from './patchSheet';
import type { FixSpills } from './spillReferences';
import type { StoredBook } from './storedBook';
import type { FormulaCell, StoredSheet } from './storedSheet';

/** Without formulas, the cells hold their values. */
export function patchesOfCall(
  cell: CallingCell,
  { formulas, staysArray }: Partial<Replacement>,
  fixSpills: FixSpills,
): CellPatch[] {
  const spelled = (formula: string): string => storedFormula(fixSpills(formula, cell));
  const { row, column, saved, source } = cell;
  if (formulas && staysArray)
    return [{ row, column, formula: spelled(formulas[0][0]), arrayOver: source.area }];
  const last = row + saved.length - 1;
  return (formulas ?? saved).flatMap((line, i) =>
    line.map((_, j) => ({
      row: row + i,
      column: column + j,
      formula: formulas && spelled(formulas[i][j]),
      // A spare row is empty, and looks like the table's last.
      ...(i < saved.length
        ? { value: saved[i][j] }
        : { value: '', style: cell.sheet.styleAt({ row: last, column: column + j }) }),
    })),
  );
}

/** The other formulas that refer to a spill of ours, or shared their text with a cell that changes. */
export function patchesOfOthers(
  book: StoredBook,
  sheet: StoredSheet,
  calling: ReadonlySet<FormulaCell>,
  fixSpills: FixSpills,
): CellPatch[] {
  const all = [...sheet.formulas.values()];
  const fixed = new Map(
    all.map((cell) => [cell, fixSpills(cell.stored, { sheet, row: cell.row, column: cell.column })]),
  );
  const changes = (cell: FormulaCell): boolean => calling.has(cell) || fixed.get(cell) !== cell.stored;
  const groups = new Set(all.filter(changes).flatMap(({ group }) => group ?? []));
  const needsArray = ({ isArray, area }: FormulaCell, stored: string): boolean => {
    if (!isArray || !isSingle(area)) return isArray;
    const typed = book.typed(stored);
    const root = parseFormula(typed);
    return !root || withoutIntersections(typed, root, book.scope.on(sheet.name)) !== typed;
  };
  return all
    .filter((cell) => !calling.has(cell) && (changes(cell) || groups.has(cell.group as string)))
    .map((cell) => {
      const formula = fixed.get(cell) as string;
      return {
        row: cell.row,
        column: cell.column,
        formula,
        arrayOver: needsArray(cell, formula) ? cell.area : undefined,
      };
    });
}
