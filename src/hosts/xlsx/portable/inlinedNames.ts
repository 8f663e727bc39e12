// A name may mean something else in each cell that uses it, so its formula is written out there.
import { addInFunction } from '../../../sheets/formula/addIn';
import { needsAddInFor, NoLiveForm } from '../../../sheets/native/workings';
import type { Definition, Scope } from '../formula/scope';
import { calledBy, edited, type Edit, type Expression } from '../formula/syntax';
import { movedFormula } from '../../../sheets/formula/references';
import { LONGEST_FORMULA } from '../writeFormulas';
import { parsed } from './expressions';
import { reachOf } from './reach';
import type { Home, StoredBook } from './storedBook';

/** Writes out the names that call the add-in, and those in a call's arguments that are more than an address. */
export function withNamesInlined(book: StoredBook, formula: string, home: Home): string {
  function inlined(text: string, scope: Scope, within: readonly Definition[]): string {
    const editsIn = (node: Expression, isArgument: boolean): Edit[] => {
      const { kind, token, start, end } = node;
      const defined = kind === 'name' ? scope.find(token) : undefined;
      const isCall = addInFunction(calledBy(node)) !== undefined;
      if (!defined) return node.operands.flatMap((operand) => editsIn(operand, isArgument || isCall));
      const isAddress = defined.root?.kind === 'area';
      const isWanted = isArgument ? !isAddress : reachOf(book, token.source, home).functions.length > 0;
      if (!isWanted && within.length === 0) return [];
      if (within.includes(defined) || (token.isSpill && !isAddress))
        throw needsAddInFor(`the name ${defined.name.name}`);
      const moved = movedFormula(defined.name.formula, home.row, home.column);
      const meaning = inlined(moved, defined.scope, [...within, defined]);
      return [{ start, end, text: isAddress ? meaning + (token.isSpill ? '#' : '') : `(${meaning})` }];
    };
    const result = edited(text, editsIn(parsed(text), false));
    if (result.length > LONGEST_FORMULA) throw new NoLiveForm('its names are too long to write out');
    return result;
  }
  return inlined(formula, book.scope.on(home.sheet?.name), []);
}
