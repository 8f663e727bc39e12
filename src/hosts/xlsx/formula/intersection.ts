// A formula that a file does not flag as an array is calculated as before dynamic arrays: where one value is
// expected, a range gives its cell in the formula's own row or column. The formula bar shows that as "@".
import { BUILT_INS, GIVE_ARRAYS, GIVE_RANGES, wordsIn, type Takes } from './builtIns';
import type { Scope } from './scope';
import { isSingle, ownShapeOf, shapeOf } from './shapes';
import {
  calledBy,
  edited,
  insertion,
  isReferenceOperation,
  parseFormula,
  type Edit,
  type Expression,
} from './syntax';

/**
 * What a place in an unflagged formula does with many values.
 * - `cell`: they end up in the cell, so ranges are intersected and arrays give their first value.
 * - `value`: ranges are intersected, and arrays pass.
 * - `range`: both pass, but not into a calculation here.
 * - `array`, `sumproduct`: both pass, at any depth. Only for the second do all spreadsheets agree on that.
 */
type Place = 'cell' | 'value' | 'range' | 'array' | 'sumproduct';

/** Even inside SUMPRODUCT, Excel gives these one value at a time. */
const NEVER_SPREAD = wordsIn('CHOOSE HLOOKUP IF IFERROR IFNA INDEX INDIRECT OFFSET VLOOKUP');

const passesArrays = (place: Place): boolean => place === 'array' || place === 'sumproduct';

function placeWithin(place: Place, takes: Takes, name = ''): Place {
  if (takes === 'a') return name === 'SUMPRODUCT' || place === 'sumproduct' ? 'sumproduct' : 'array';
  if (takes === 'p' || passesArrays(place)) return place;
  if (takes === 'r') return 'range';
  return place === 'range' ? 'value' : place;
}

/** Where a formula would mean something else without the array flag. */
class Survey {
  /** What would be cut to one value, and has no "@". */
  readonly unmarked: Expression[] = [];
  /** Each "@" that says only what would happen anyway. */
  readonly implied: Expression[] = [];
  needsFlag = false;
  /** Set where spreadsheets disagree on the unflagged formula. */
  isSaferFlagged = false;

  constructor(
    root: Expression,
    private readonly scope: Scope,
  ) {
    this.visit(root, 'cell');
  }

  private isCut(node: Expression, place: Place): boolean {
    const { kind, token } = node;
    const name = calledBy(node);
    if (place !== 'cell' && place !== 'value') return false;
    if (kind === 'call') {
      const isCuttable = GIVE_RANGES.has(name) || (place === 'cell' && GIVE_ARRAYS.has(name));
      return isCuttable && !isSingle(ownShapeOf(node, this.scope));
    }
    const isArray = kind === 'array' || (kind === 'name' && this.scope.find(token)?.root?.kind === 'array');
    const isCuttable = isArray
      ? place === 'cell'
      : kind === 'area' || kind === 'name' || isReferenceOperation(node);
    return isCuttable && !token.isSpill && !isSingle(shapeOf(node, this.scope));
  }

  private visit(node: Expression, place: Place): void {
    if (node.token.source === '@') {
      const [operand] = node.operands;
      const bare = operand.kind === 'group' ? operand.operands[0] : operand;
      if (this.isCut(bare, place) || isSingle(shapeOf(bare, this.scope))) this.implied.push(node);
      else this.needsFlag = true;
      this.visitInside(bare, placeWithin(place, 'r'));
    } else if (this.isCut(node, place)) {
      this.unmarked.push(node);
      this.visitInside(node, 'range');
    } else this.visitInside(node, place);
  }

  private visitInside(node: Expression, place: Place): void {
    const { kind, token, operands } = node;
    const name = calledBy(node);
    const builtIn = BUILT_INS.get(name);
    const isOpaque = kind === 'call' ? !builtIn : kind === 'operation' && token.source === '(';
    this.needsFlag ||= isOpaque || token.isSpill === true;
    const isCounting = place !== 'sumproduct' && (name === 'ROW' || name === 'COLUMN');
    this.isSaferFlagged ||= GIVE_ARRAYS.has(name) || (isCounting && !isSingle(ownShapeOf(node, this.scope)));
    if (kind === 'array') return;
    const isPassedOn = kind === 'group' || (token.source === '+' && operands.length === 1);
    const usual = isOpaque ? 'a' : isPassedOn ? 'p' : isReferenceOperation(node) ? 'r' : 'v';
    operands.forEach((operand, i) => {
      const takes = builtIn?.takes(i) ?? usual;
      const isDisputed = place === 'array' || (place === 'sumproduct' && NEVER_SPREAD.has(name));
      if (takes === 'v' && isDisputed) this.isSaferFlagged ||= !isSingle(shapeOf(operand, this.scope));
      this.visit(operand, placeWithin(place, takes, name));
    });
  }
}

/** An unflagged formula as the formula bar shows it: A1:A4*2 as @A1:A4*2. */
export function withIntersections(formula: string, scope: Scope): string {
  const root = parseFormula(formula);
  if (!root) return formula;
  const marks = (node: Expression): Edit[] =>
    isReferenceOperation(node)
      ? [insertion(node.start, '@('), insertion(node.end, ')')]
      : [insertion(node.start, '@')];
  return edited(formula, new Survey(root, scope).unmarked.flatMap(marks));
}

/** The inverse of `withIntersections`. Undefined if the formula keeps its meaning only with the array flag. */
export function withoutIntersections(formula: string, root: Expression, scope: Scope): string | undefined {
  const { unmarked, implied, needsFlag, isSaferFlagged } = new Survey(root, scope);
  // A flagged "@" is stored as a function that only a recent Excel knows.
  if (needsFlag || unmarked.length > 0 || (isSaferFlagged && implied.length === 0)) return undefined;
  return edited(
    formula,
    implied.map(({ start }) => ({ start, end: start + 1, text: '' })),
  );
}
