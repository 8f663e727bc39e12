// A cell or a name whose calls become plain formulas.
import type { Work } from '../../../engine/work';
import { addInFunction } from '../../../sheets/formula/addIn';
import { SheetError } from '../../../sheets/formula/operations';
import { hasLiveForm } from '../../../sheets/native/liveResult';
import { NEEDS_ADD_IN, needsAddInFor, NoLiveForm } from '../../../sheets/native/workings';
import { functionNamed } from '../../../functions/catalogue';
import { cellName, type DefinedName } from '../../contents';
import { withoutIntersections } from '../formula/intersection';
import { isSingle, shapeOf } from '../formula/shapes';
import { calledBy } from '../formula/syntax';
import { anchoredFormula } from '../../../sheets/formula/references';
import { storedFormula } from '../storedFormula';
import { LONGEST_FORMULA } from '../writeFormulas';
import type { CallingCell } from './callingCells';
import { parsed, withoutBrackets } from './expressions';
import { withNamesInlined } from './inlinedNames';
import { isSame, LiveCalls } from './liveCalls';
import { onlyIf, spilledFormulas, tableTies, type Replacement } from './newCells';
import type { Reach } from './reach';
import type { StoredBook } from './storedBook';
import type { WorkingSheet } from './workingSheet';

/** Spill references become addresses later, which may be longer. */
const SPARE_CHARACTERS = 200;

/** Why it is not worth trying, if that can be told at once. */
export function reasonAgainst({ functions, hasVariables }: Reach): string | undefined {
  const lacking = functions.filter((name) => !hasLiveForm(functionNamed(name)));
  if (lacking.length === functions.length) return NEEDS_ADD_IN;
  if (lacking.length > 0) return `${NEEDS_ADD_IN} for ${lacking[0]}`;
  return hasVariables ? `${NEEDS_ADD_IN} inside LET or LAMBDA` : undefined;
}

export const fitsCell = (formula: string): boolean =>
  formula.length < LONGEST_FORMULA / 2 || storedFormula(formula).length + SPARE_CHARACTERS <= LONGEST_FORMULA;

function* replacementOf(
  book: StoredBook,
  working: WorkingSheet,
  cell: CallingCell,
  spareRows: number,
): Work<Replacement> {
  const formula = withNamesInlined(book, cell.formula, cell);
  const calls = new LiveCalls(book, working, formula, cell);
  const root = withoutBrackets(parsed(formula));
  const { area, isArray } = cell.source;
  const alone = root.token.source === '@' && isSingle(area) ? withoutBrackets(root.operands[0]) : root;
  const fn = addInFunction(calledBy(alone));
  const tiesOf = (): string[] => [...calls.args.ties, ...tableTies(book, working, cell)];
  if (fn) {
    const { cells, values, rounding } = yield* calls.resultOf(fn, alone, { ...cell, spareRows });
    // A fixed array of another size shows only what fits.
    const added = area.rows === values.length ? cells.rows - values.length : 0;
    const empty = Array.from({ length: added }, () => cell.saved[0].map(() => ''));
    const formulas = spilledFormulas(
      { ...cell, saved: [...cell.saved, ...empty] },
      tiesOf(),
      calls.args.tiedCells,
      (row, column) => {
        // A fixed array repeats a single row or column, and is #N/A past the result's end.
        const [i, j] = [cells.rows === 1 ? 0 : row, cells.columns === 1 ? 0 : column];
        if (row >= area.rows) return working.addressOf(cells.cell(i, j));
        const saved = cell.saved[row][column];
        if ((i >= values.length || j >= cells.columns) && saved instanceof SheetError) return 'NA()';
        // The file may have been saved on another day.
        const isDated =
          cell.reach.unwatchable === 'TODAY' &&
          typeof saved === 'number' &&
          typeof values[i]?.[j] === 'number';
        if (!isDated && !isSame(saved, values[i]?.[j], rounding))
          throw new NoLiveForm('its saved value is not what its inputs give');
        return working.addressOf(cells.cell(i, j));
      },
    );
    return { formulas };
  }
  const scope = book.scope.on(cell.sheet.name);
  const rewritten = yield* calls.rewritten(root);
  const shape = shapeOf(parsed(rewritten), scope);
  const plain = isSingle(area) ? withoutIntersections(rewritten, parsed(rewritten), scope) : undefined;
  if (plain !== undefined) return { formulas: [[onlyIf(tiesOf(), plain)]] };
  // Without the array flag, a range would be cut where the call's result was not.
  if (!isArray && calls.givesRanges) throw needsAddInFor('a table in a formula like this');
  const mayResize = shape.rows !== area.rows || shape.columns !== area.columns;
  return { formulas: [[onlyIf(tiesOf(), rewritten)]], staysArray: isArray, mayResize };
}

/** Writes the cell's workings, or throws `NoLiveForm`. */
export function* liveCell(
  book: StoredBook,
  working: WorkingSheet,
  cell: CallingCell,
  spareRows = 0,
): Work<Replacement> {
  working.heading(`${cellName(cell.sheet.name, cell)}: ${cell.reach.functions.join(', ')}`, cell.formula);
  working.sheetsShown.add(cell.sheet);
  const replacement = yield* replacementOf(book, working, cell, spareRows);
  if (!replacement.formulas.flat().every(fitsCell))
    throw new NoLiveForm('its plain formula would be too long for a cell');
  return replacement;
}

/** The name's new formula, for charts and for formulas yet to be typed. Throws `NoLiveForm` if it has none. */
export function* liveName(book: StoredBook, working: WorkingSheet, defined: DefinedName): Work<string> {
  const home = book.homeOf(defined);
  const formula = withNamesInlined(book, defined.formula, home);
  if (anchoredFormula(formula) !== formula) throw new NoLiveForm('it differs from cell to cell');
  working.heading(`The name ${defined.name}`, defined.formula);
  return yield* new LiveCalls(book, working, formula, home).rewritten(withoutBrackets(parsed(formula)));
}
