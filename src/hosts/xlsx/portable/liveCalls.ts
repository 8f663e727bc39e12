// The calls of one formula, written on the working sheet from the innermost out.
import type { Declaration } from '../../../functions/runner/declaration';
import { callFunction } from '../../../functions/runner/evaluate';
import { CellError } from '../../../functions/runner/result';
import { cellAddress } from '../../../sheets/address';
import type { Argument } from '../../../sheets/builder/arguments';
import { Range } from '../../../sheets/builder/range';
import { addInFunction } from '../../../sheets/formula/addIn';
import { SheetError, type Scalar } from '../../../sheets/formula/operations';
import { tokenize, type Token } from '../../../sheets/formula/tokens';
import { liveResult } from '../../../sheets/native/liveResult';
import { NoLiveForm } from '../../../sheets/native/workings';
import type { Area } from '../../../sheets/plan';
import { calledBy, edited, type Expression } from '../formula/syntax';
import { storedFormula } from '../storedFormula';
import { elementsOfExpression, parsed, valueOfElement } from './expressions';
import { addressOf, cellCountOf, referenceOf, usedPartOf, type Reference } from './references';
import type { Home, StoredBook } from './storedBook';
import type { StoredSheet } from './storedSheet';
import { withValue, type WorkingSheet } from './workingSheet';

export interface LiveCall {
  readonly cells: Range;
  /** What the add-in gives. */
  readonly values: readonly (readonly unknown[])[];
  /** Whether a value is that of the add-in, but for rounding. */
  readonly agrees: (value: unknown, row: number, column: number) => boolean;
}

export const withoutBrackets = (node: Expression): Expression =>
  node.kind === 'group' || (node.token.source === '+' && node.operands.length === 1)
    ? withoutBrackets(node.operands[0])
    : node;

/** An amount near zero is a difference between parts of the notional, and is rounded as those are. */
function agreement(values: LiveCall['values'], inputs: readonly unknown[]): LiveCall['agrees'] {
  const largest = inputs.reduce<number>(
    (most, x) => (typeof x === 'number' ? Math.max(most, Math.abs(x)) : most),
    0,
  );
  return (value, row, column) => {
    const wanted = values[row]?.[column];
    if (typeof wanted !== 'number' || typeof value !== 'number') return (value ?? '') === wanted;
    return (
      Math.abs(value - wanted) <=
      Math.max(1e-9 * Math.max(Math.abs(wanted), 1), largest > 1e5 ? 1e-12 * largest : 0)
    );
  };
}

export class LiveCalls {
  /** The conditions under which the workings are those of the formula's own inputs. */
  readonly ties = new Set<string>();
  /** How many cells those compare. */
  tiedCells = 0;
  /** Whether a call in the rewritten text has become a range of several cells. */
  givesRanges = false;

  constructor(
    private readonly book: StoredBook,
    private readonly working: WorkingSheet,
    private readonly formula: string,
    private readonly home: Home,
  ) {}

  /** The node's text, with the cells of its result in place of each call. */
  rewritten(node: Expression): string {
    const fn = addInFunction(calledBy(node));
    if (fn) {
      const { cells } = this.resultOf(fn, node);
      this.givesRanges ||= cellCountOf(cells) > 1;
      return this.working.addressOf(cells);
    }
    const { start, end, kind, operands } = node;
    const edits = (kind === 'array' ? [] : operands).map((operand) => ({
      start: operand.start - start,
      end: operand.end - start,
      text: this.rewritten(operand),
    }));
    return edited(this.formula.slice(start, end), edits);
  }

  /** `like` is the cell whose number formats the result takes. */
  resultOf(fn: Declaration, call: Expression, like?: Home & { sheet: StoredSheet }): LiveCall {
    const { working } = this;
    if (call.operands.length > fn.parameters.length + 1) throw new NoLiveForm('it has too many arguments');
    const args = call.operands.map((operand) => this.argumentOf(withoutBrackets(operand)));
    let isShared = true;
    const result = working.once(
      [fn.name, ...args.map((arg) => (arg instanceof Range ? arg : JSON.stringify(arg)))],
      () => {
        isShared = false;
        const cells = working.grid(`Result of ${fn.name}`, liveResult(working, fn, args), like);
        const grids = args.map((arg) => (arg instanceof Range ? working.sheet.valuesOf(arg) : [[arg]]));
        const values = callFunction(
          fn,
          grids.map((grid) => grid.map((line) => line.map((x) => (x === '' ? null : x)))),
        );
        if (values instanceof CellError) throw new NoLiveForm('it gives an error');
        const agrees = agreement(values, grids.flat(2));
        const isSame = values.length === cells.rows && values[0].length === cells.columns;
        if (
          !isSame ||
          !working.sheet.valuesOf(cells).every((line, i) => line.every((x, j) => agrees(x, i, j)))
        )
          throw new NoLiveForm("plain formulas miss the add-in's figure for these inputs");
        return { cells, values, agrees };
      },
    );
    if (isShared) working.grid(`Result of ${fn.name}`, [[`as in ${cellAddress(result.cells)}`]]);
    return result;
  }

  private argumentOf(node: Expression): Argument {
    if (node.kind === 'omitted') return null;
    const fn = addInFunction(calledBy(node));
    if (fn) return this.resultOf(fn, node).cells;
    const reference = node.operands.length === 0 ? referenceOf(this.book, node.token, this.home) : undefined;
    return reference ? this.tied(reference) : this.expression(this.rewritten(node));
  }

  private tied(reference: Reference): Range {
    const mirror = this.working.mirror(reference);
    this.tie(reference.spelled ?? '', mirror, reference.area);
    return mirror;
  }

  private tie(spelled: string, mirror: Range, whole?: Area): void {
    for (const condition of this.working.tie(spelled, mirror, whole)) this.ties.add(condition);
    this.tiedCells += cellCountOf(mirror);
  }

  private expression(text: string): Argument {
    const { working } = this;
    const references: Reference[] = [];
    const addressed = tokenize(text).map((token) => {
      const { kind, source, sheet } = token;
      if (
        (kind !== 'area' && kind !== 'name') ||
        sheet === working.sheet.name ||
        /^(true|false)$/i.test(source)
      )
        return source;
      const reference = referenceOf(this.book, token, this.home);
      if (!reference) throw new NoLiveForm(`${source} has no live form`);
      references.push(reference);
      working.sheetsShown.add(reference.sheet);
      return addressOf(reference.sheet, reference.area);
    });
    const elements = elementsOfExpression(addressed.join(''), (cells) => working.demandRoom(cells));
    const isFixed = (element: string): boolean =>
      !tokenize(element).some(
        ({ kind, text: word }) => kind === 'area' || (kind === 'call' && /^today$/i.test(word)),
      );
    const contents = elements.map((line) =>
      line.map((element) => {
        const value = valueOfElement(element, (token) => this.valuesOf(token));
        if (value instanceof SheetError) throw new NoLiveForm('an argument gives an error');
        if (isFixed(element)) return value;
        // A lookup may find a blank, which is not 0 to the add-in.
        const mayBeBlank = withoutBrackets(parsed(element)).kind !== 'operation';
        return withValue(storedFormula(mayBeBlank ? `IF(${element}="","",${element})` : element), value);
      }),
    );
    const [[first]] = contents;
    const isOne = contents.flat().length === 1;
    if (isOne && (first === null || typeof first !== 'object')) return first;
    const cells = working.once(['expression', addressed.join('')], () => working.grid(text, contents));
    if (isOne && references.length > 0) this.tie(`(${text})`, cells);
    else for (const reference of references) this.tied(reference);
    return cells;
  }

  private valuesOf(address: Token): Scalar[][] {
    const reference = referenceOf(this.book, address, this.home);
    if (!reference) return this.working.sheet.valuesOf(address.area as Area) as Scalar[][];
    const area = usedPartOf(reference);
    if (reference.sheet.uncalculatedIn(area)) throw new NoLiveForm('an input was saved without its value');
    return reference.sheet.valuesOf(area);
  }
}
