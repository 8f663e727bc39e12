// Where a spill has become plain cells, D1# has to become their address.
import { cellKey, columnLetters } from '../../../sheets/address';
import { tokenize, type Token } from '../../../sheets/formula/tokens';
import { addressOf, cellCountOf, referenceOf } from './references';
import type { Home, StoredBook } from './storedBook';
import type { FormulaCell } from './storedSheet';

const mayReferToSpill = (stored: string): boolean => /ANCHORARRAY|[\w$]#/i.test(stored);

/** For a formula as it is typed or as it is stored. */
export type FixSpills = (stored: string, home: Home) => string;

export function spillFixer(book: StoredBook, fixed: ReadonlySet<FormulaCell>): FixSpills {
  function addressOfSpill(token: Token | undefined, home: Home): string | undefined {
    const reference = token && referenceOf(book, { ...token, isSpill: true }, home);
    if (!reference) return undefined;
    const { sheet, area } = reference;
    if (!fixed.has(sheet.formulas.get(cellKey(area.row, area.column)) as FormulaCell)) return undefined;
    const [, columnSign, rowSign] = /^(\$?)[a-z]+(\$?)\d+$/i.exec(token.text) ?? [];
    if (token.kind === 'name' || rowSign === undefined) return addressOf(sheet, area);
    const last = `${columnSign}${columnLetters(area.column + area.columns - 1)}${rowSign}${area.row + area.rows}`;
    return token.source.replace(/#$/, '') + (cellCountOf(area) > 1 ? `:${last}` : '');
  }

  return (stored, home) => {
    if (!mayReferToSpill(stored)) return stored;
    const tokens = tokenize(stored);
    let result = '';
    for (let i = 0; i < tokens.length; i++) {
      const token = tokens[i];
      const isSpelledOut = /^(_xlfn\.)?ANCHORARRAY\($/i.test(token.source) && tokens[i + 2]?.source === ')';
      const address = addressOfSpill(isSpelledOut ? tokens[i + 1] : token.isSpill ? token : undefined, home);
      if (address && isSpelledOut) i += 2;
      result += address ?? token.source;
    }
    return result;
  };
}
