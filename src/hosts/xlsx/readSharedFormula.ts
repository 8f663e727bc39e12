import { columnLetters, parseArea, SHEET_COLUMNS, SHEET_ROWS } from '../../sheets/address';
import { tokenize } from '../../sheets/formula/tokens';

/** A column's letters or a row's number, with its "$" if it has one. */
const COORDINATE = /(\$?)(?:([a-z]+)|(\d+))/gi;

/** Past the sheet's edge, a reference comes round again: that is how a name means "the cell above". */
const wrapped = (index: number, count: number): number => (index + count) % count;

function movedAddress(address: string, rows: number, columns: number): string {
  return address.replace(COORDINATE, (part, anchor, letters, digits) => {
    if (anchor) return part;
    return letters
      ? columnLetters(wrapped((parseArea(`${letters}1`)?.column ?? 0) + columns, SHEET_COLUMNS))
      : String(wrapped(Number(digits) - 1 + rows, SHEET_ROWS) + 1);
  });
}

const withAddresses = (formula: string, change: (address: string) => string): string =>
  tokenize(formula)
    .map(({ kind, source, text }) => {
      if (kind !== 'area') return source;
      const start = source.lastIndexOf(text);
      return source.slice(0, start) + change(text) + source.slice(start + text.length);
    })
    .join('');

/** A formula as it reads when copied so many rows down and columns across. */
export const movedFormula = (formula: string, rows: number, columns: number): string =>
  withAddresses(formula, (address) => movedAddress(address, rows, columns));

/** A1*2 as $A$1*2. */
export const anchoredFormula = (formula: string): string =>
  withAddresses(formula, (address) => address.replace(COORDINATE, '$$$2$3'));
