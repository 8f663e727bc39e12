// An array formula entered with Ctrl+Shift+Enter fills a fixed range: a larger result is cut, a single row or column
// is repeated, and the rest is #N/A. The playground's formulas all spill, so there the size is part of the formula.
import { addInFunction } from '../../../sheets/formula/addIn';
import type { Scope } from './scope';
import { isSingle, shapeOf, type Shape } from './shapes';
import { calledBy, parseFormula, type Expression } from './syntax';

/** A formula that spills just what the fixed one holds. Unchanged if its result has that size anyway. */
export function heldToSize(formula: string, { rows, columns }: Shape, scope: Scope): string {
  const root = parseFormula(formula);
  if (!root) return formula;
  const result = shapeOf(root, scope);
  const isOneCell = isSingle({ rows, columns });
  if (result.rows === rows && result.columns === columns) return formula;
  // Programs that know no dynamic arrays save every call of ours like this, and most give one value.
  if (isOneCell && addInFunction(calledBy(root))) return formula;
  const fills = isOneCell || (result.rows >= rows && result.columns >= columns);
  return `ARRAY_CONSTRAIN(${fills ? formula : `IF(SEQUENCE(${rows},${columns}),${formula})`},${rows},${columns})`;
}

/** The inverse of `heldToSize`: the formula for a fixed range, if it is held to one. */
export function fixedFormulaIn(formula: string, root: Expression): string | undefined {
  const textOf = ({ start, end }: Expression): string => formula.slice(start, end);
  const [held, ...size] = root.operands;
  const isHeld = calledBy(root) === 'ARRAY_CONSTRAIN' && size.length === 2;
  if (!isHeld || held.kind === 'omitted' || size.some(({ token }) => token.kind !== 'number'))
    return undefined;
  const [condition, repeated, ...rest] = held.operands;
  const isRepeated =
    calledBy(held) === 'IF' &&
    repeated &&
    rest.length === 0 &&
    textOf(condition) === `SEQUENCE(${size.map(textOf).join()})`;
  return textOf(isRepeated ? repeated : held);
}
