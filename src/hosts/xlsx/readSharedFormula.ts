import { columnLetters, parseArea } from '../../sheets/address';
import { tokenize } from '../../sheets/formula/tokens';

function movedAddress(address: string, rows: number, columns: number): string {
  return address.replace(/(\$?)(?:([a-z]+)|(\d+))/gi, (part, anchor, letters, digits) => {
    if (anchor) return part;
    return letters
      ? columnLetters((parseArea(`${letters}1`)?.column ?? 0) + columns)
      : String(Number(digits) + rows);
  });
}

/** A formula as it reads when copied so many rows down and columns across. */
export const movedFormula = (formula: string, rows: number, columns: number): string =>
  tokenize(formula)
    .map(({ kind, source, text }) => {
      if (kind !== 'area') return source;
      const start = source.lastIndexOf(text);
      return source.slice(0, start) + movedAddress(text, rows, columns) + source.slice(start + text.length);
    })
    .join('');
