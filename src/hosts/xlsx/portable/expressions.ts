// An argument that is an expression, as one plain formula per value. LibreOffice passes no edit through an array
// formula that it has not yet shown, so the workings may hold none.
import { Range } from '../../../sheets/builder/range';
import { compile } from '../../../sheets/formula/compile';
import { FUNCTIONS, type Operand, type Scalar } from '../../../sheets/formula/operations';
import { tokenize, type Token } from '../../../sheets/formula/tokens';
import { needsAddInFor } from '../../../sheets/native/workings';
import type { Area } from '../../../sheets/plan';
import { today } from '../../today';
import { BUILT_INS } from '../formula/builtIns';
import { withoutIntersections } from '../formula/intersection';
import { Scope } from '../formula/scope';
import { isSingle, ownShapeOf, shapeOf } from '../formula/shapes';
import { calledBy, edited, parseFormula, type Expression } from '../formula/syntax';
import { addressOf } from './references';

const NO_NAMES = Scope.of([]);

const ODD_ARGUMENT = 'an argument like this';

export function parsed(formula: string): Expression {
  const root = parseFormula(formula);
  if (!root) throw needsAddInFor('a formula like this');
  return root;
}

export const withoutBrackets = (node: Expression): Expression =>
  node.kind === 'group' || (node.token.source === '+' && node.operands.length === 1)
    ? withoutBrackets(node.operands[0])
    : node;

/** What gives one value of the node's result. */
function elementOf(formula: string, node: Expression, row: number, column: number): string {
  const textOf = ({ start, end }: Expression): string => formula.slice(start, end);
  const shape = shapeOf(node, NO_NAMES);
  if (isSingle(shape) && node.kind !== 'array') return textOf(node);
  if (!(row < shape.rows || shape.rows === 1) || !(column < shape.columns || shape.columns === 1))
    throw needsAddInFor(ODD_ARGUMENT);
  const [i, j] = [shape.rows === 1 ? 0 : row, shape.columns === 1 ? 0 : column];
  const { kind, token, operands, start } = node;
  const name = calledBy(node);
  if (token.area) return addressOf({ name: token.sheet ?? '' }, new Range(token.area).cell(i, j));
  if (kind === 'array') {
    const item = operands[i].operands[j];
    return /-\s*$/.test(formula.slice(start, item.start)) ? `(-${textOf(item)})` : textOf(item);
  }
  if (name === 'TRANSPOSE') return elementOf(formula, operands[0], j, i);
  if (name === 'INDEX' && operands.length === 3 && !isSingle(ownShapeOf(node, NO_NAMES))) {
    const [table, down, across] = operands.map(textOf);
    const at = (index: string, count: number, k: number): string =>
      count > 1 || /^0?$/.test(index) ? `${k + 1}` : index;
    const own = ownShapeOf(node, NO_NAMES);
    return `INDEX(${table},${at(down, own.rows, i)},${at(across, own.columns, j)})`;
  }
  if (kind === 'call' && !isSingle(ownShapeOf(node, NO_NAMES))) throw needsAddInFor(`${name} in an argument`);
  const edits = operands
    .filter((_, k) => 'vp'.includes(BUILT_INS.get(name)?.takes(k) ?? 'v'))
    .map((each) => ({
      start: each.start - start,
      end: each.end - start,
      text: elementOf(formula, each, i, j),
    }));
  return edited(textOf(node), edits);
}

/** Every reference in `formula` must be an address with its sheet. */
export function elementsOfExpression(formula: string, demandRoom: (cells: number) => void): string[][] {
  const unknown = tokenize(formula)
    .filter(({ kind }) => kind === 'call')
    .map(({ text }) => text.toUpperCase())
    .find((name) => !Object.hasOwn(FUNCTIONS, name) && name !== 'TRANSPOSE' && name !== 'TODAY');
  if (unknown) throw needsAddInFor(`${unknown} in an argument`);
  const root = parsed(formula);
  const { rows, columns } = shapeOf(root, NO_NAMES);
  if (Number.isNaN(rows * columns)) throw needsAddInFor(ODD_ARGUMENT);
  demandRoom(rows * columns);
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => {
      const element = elementOf(formula, root, row, column);
      if (withoutIntersections(element, parsed(element), NO_NAMES) !== element)
        throw needsAddInFor(ODD_ARGUMENT);
      return element;
    }),
  );
}

/** The value of one of those formulas, which no file caches. */
export function valueOfElement(formula: string, valuesOf: (address: Token) => Scalar[][]): Scalar {
  const names = new Map<string, Area>();
  const operands = new Map<Area, Operand>();
  const plain = tokenize(formula).map((token, i, tokens) => {
    const { kind, source, area } = token;
    if (kind === 'text') return source;
    if (source === '+' && /^$|[-+*/^&=<>(,]$/.test(tokens[i - 1]?.source ?? '')) return '';
    if (!area)
      return source
        .trim()
        .toUpperCase()
        .replace(/^TODAY\($/, `(${today()}`);
    const values = valuesOf(token);
    names.set(`_${i}`, area);
    operands.set(area, isSingle(area) ? values[0][0] : values);
    return `_${i}`;
  });
  let value: Operand;
  try {
    value = compile(plain.join(''), names).evaluate((area) => operands.get(area) ?? null);
  } catch {
    // The compiler knows only a part of the grammar, and throws at the rest.
    throw needsAddInFor(ODD_ARGUMENT);
  }
  if (Array.isArray(value)) throw needsAddInFor(ODD_ARGUMENT);
  return value;
}
