// The size of a formula's result, as far as its text tells.
import { BUILT_INS, GIVE_ARRAYS } from './builtIns';
import type { Definition, Scope } from './scope';
import { calledBy, isReferenceOperation, type Expression } from './syntax';

/** NaN where only a calculation could tell. */
export interface Shape {
  readonly rows: number;
  readonly columns: number;
}

const SINGLE: Shape = { rows: 1, columns: 1 };
const UNKNOWN: Shape = { rows: NaN, columns: NaN };

export const isSingle = ({ rows, columns }: Shape): boolean => rows === 1 && columns === 1;

const widest = (shapes: readonly Shape[]): Shape =>
  shapes.reduce(
    (a, b) => ({ rows: Math.max(a.rows, b.rows), columns: Math.max(a.columns, b.columns) }),
    SINGLE,
  );

const shapesOfNames = new WeakMap<Definition, Shape>();

function shapeOfName(definition: Definition | undefined): Shape {
  if (!definition?.root) return SINGLE;
  if (!shapesOfNames.has(definition)) {
    // Set first, since a name may be defined by itself.
    shapesOfNames.set(definition, UNKNOWN);
    shapesOfNames.set(definition, shapeOf(definition.root, definition.scope));
  }
  return shapesOfNames.get(definition) ?? UNKNOWN;
}

const isLeftOut = (node: Expression | undefined): boolean => !node || node.kind === 'omitted';
const numberIn = ({ kind, token }: Expression): number => (kind === 'constant' ? Number(token.source) : NaN);

/** An index of 0 takes a whole row or column. One that is calculated is taken to be above 0. */
function shapeOfIndex({ rows, columns }: Shape, [row, column]: readonly Expression[]): Shape {
  const isWhole = (index: Expression): boolean => isLeftOut(index) || numberIn(index) === 0;
  if (!column) return isWhole(row) ? { rows, columns } : rows > 1 && columns > 1 ? UNKNOWN : SINGLE;
  return { rows: isWhole(row) ? rows : 1, columns: isWhole(column) ? columns : 1 };
}

/** What a built-in function gives for one value of each argument that takes one. */
export function ownShapeOf(call: Expression, scope: Scope): Shape {
  const { operands } = call;
  const of = (i: number): Shape => (operands[i] ? shapeOf(operands[i], scope) : SINGLE);
  const turned = ({ rows, columns }: Shape): Shape => ({ rows: columns, columns: rows });
  switch (calledBy(call)) {
    case 'ROW':
      return { rows: of(0).rows, columns: 1 };
    case 'COLUMN':
      return { rows: 1, columns: of(0).columns };
    case 'INDEX':
      return shapeOfIndex(of(0), operands.slice(1));
    case 'OFFSET':
      return {
        rows: isLeftOut(operands[3]) ? of(0).rows : numberIn(operands[3]),
        columns: isLeftOut(operands[4]) ? of(0).columns : numberIn(operands[4]),
      };
    case 'INDIRECT':
      return UNKNOWN;
    case 'TRANSPOSE':
      return turned(of(0));
    case 'MINVERSE':
      return of(0);
    case 'MMULT':
      return { rows: of(0).rows, columns: of(1).columns };
    default:
      return GIVE_ARRAYS.has(calledBy(call)) ? UNKNOWN : SINGLE;
  }
}

/** As an array formula calculates it. */
export function shapeOf(node: Expression, scope: Scope): Shape {
  const { kind, token, operands } = node;
  if (token.isSpill || isReferenceOperation(node) || (kind === 'operation' && token.source === '('))
    return UNKNOWN;
  if (kind === 'area') return token.area ?? UNKNOWN;
  if (kind === 'name') return shapeOfName(scope.find(token));
  if (kind === 'array') return { rows: operands.length, columns: operands[0].operands.length };
  if (token.source === '@') return SINGLE;
  if (kind !== 'call') return widest(operands.map((operand) => shapeOf(operand, scope)));
  const builtIn = BUILT_INS.get(calledBy(node));
  if (!builtIn) return UNKNOWN;
  const spread = operands.filter((_, i) => 'vp'.includes(builtIn.takes(i)));
  return widest([ownShapeOf(node, scope), ...spread.map((operand) => shapeOf(operand, scope))]);
}
