// The calls of one formula, written on the working sheet from the innermost out.
import type { Work } from '../../../engine/work';
import type { Declaration } from '../../../functions/runner/declaration';
import { evaluate } from '../../../functions/runner/evaluate';
import { CellError, type Outcome } from '../../../functions/runner/result';
import type { Grid } from '../../../read/grid';
import { cellAddress } from '../../../sheets/address';
import type { Argument } from '../../../sheets/builder/arguments';
import { Range } from '../../../sheets/builder/range';
import { addInFunction } from '../../../sheets/formula/addIn';
import { writingLiveResult } from '../../../sheets/native/liveResult';
import { NoLiveForm } from '../../../sheets/native/workings';
import { wordsIn } from '../formula/builtIns';
import { calledBy, edited, type Edit, type Expression } from '../formula/syntax';
import { CallArguments } from './callArguments';
import { withoutBrackets } from './expressions';
import { cellCountOf } from './references';
import type { Home, StoredBook } from './storedBook';
import type { StoredSheet } from './storedSheet';
import type { WorkingSheet } from './workingSheet';

export interface LiveCall {
  readonly cells: Range;
  /** What the add-in gives. */
  readonly values: readonly (readonly unknown[])[];
  /** How far two figures that are near zero may differ. */
  readonly rounding: number;
}

/** The cell whose number formats a result takes, and how many rows under that are free. */
type Like = Home & { readonly sheet: StoredSheet; readonly spareRows?: number };

const TOLERANCE = 1e-9;
/** Above any date. */
const LEAST_NOTIONAL = 1e5;

/** These would turn the #N/A of a call that the copy cannot follow into a figure, where the add-in gives another. */
const HIDE_ERRORS = wordsIn(
  'AGGREGATE COUNT COUNTA ERROR.TYPE IFERROR IFNA ISERR ISERROR ISNA ISNUMBER ISTEXT',
);

export const isSame = (value: unknown, wanted: unknown, rounding = TOLERANCE): boolean =>
  typeof wanted === 'number' && typeof value === 'number'
    ? Math.abs(value - wanted) <= Math.max(TOLERANCE * Math.abs(wanted), rounding)
    : (value ?? '') === wanted;

/** An amount near zero is a difference between parts of the notional, and is rounded as those are. */
function roundingOf(grids: readonly Grid[]): number {
  const largest = grids.flat(2).reduce<number>((most, x) => Math.max(most, Math.abs(Number(x)) || 0), 0);
  return largest > LEAST_NOTIONAL ? 1e-12 * largest : TOLERANCE;
}

export class LiveCalls {
  readonly args: CallArguments;
  /** Whether a call in the rewritten text has become a range of several cells. */
  givesRanges = false;

  constructor(
    book: StoredBook,
    protected readonly working: WorkingSheet,
    private readonly formula: string,
    home: Home,
  ) {
    this.args = new CallArguments(book, working, home);
  }

  /** The node's text, with the cells of its result in place of each call. Those are added to `results`. */
  *rewritten(node: Expression, results = new Set<Range>()): Work<string> {
    const fn = addInFunction(calledBy(node));
    if (fn) {
      const { cells } = yield* this.resultOf(fn, node);
      this.givesRanges ||= cellCountOf(cells) > 1;
      results.add(cells);
      return this.working.addressOf(cells);
    }
    const { start, end, kind, operands } = node;
    const edits: Edit[] = [];
    const name = calledBy(node);
    const hidden: Range[] = [];
    for (const [i, operand] of (kind === 'array' ? [] : operands).entries()) {
      const own = new Set<Range>();
      const text = yield* this.rewritten(operand, own);
      edits.push({ start: operand.start - start, end: operand.end - start, text });
      const isFallback = i > 0 && name.startsWith('IF');
      if (HIDE_ERRORS.has(name) && !isFallback) hidden.push(...own);
      for (const cells of own) results.add(cells);
    }
    const text = edited(this.formula.slice(start, end), edits);
    return hidden.length > 0 ? `IF(${this.errorsIn(hidden)}>0,NA(),${text})` : text;
  }

  /** The address of a cell that counts them. */
  private errorsIn(results: readonly Range[]): string {
    const count = results.map((cells) => `SUMPRODUCT(1*ISERROR(${cells}))`).join('+');
    return this.working.addressOf(this.working.step('Results that are #N/A', count, 'count'));
  }

  *resultOf(fn: Declaration, call: Expression, like?: Like): Work<LiveCall> {
    if (call.operands.length > fn.parameters.length + 1) throw new NoLiveForm('it has too many arguments');
    const args: Argument[] = [];
    for (const operand of call.operands) args.push(yield* this.argumentOf(withoutBrackets(operand)));
    const key = [
      fn.name,
      like?.spareRows ?? 0,
      ...args.map((arg) => (arg instanceof Range ? arg : JSON.stringify(arg))),
    ];
    const shared = this.working.once(key, (): { result?: LiveCall } => ({}));
    if (shared.result)
      this.working.grid(`Result of ${fn.name}`, [[`as in ${cellAddress(shared.result.cells)}`]]);
    return (shared.result ??= yield* this.write(fn, args, like));
  }

  *argumentOf(node: Expression): Work<Argument> {
    if (node.kind === 'omitted') return null;
    const fn = addInFunction(calledBy(node));
    return fn ? (yield* this.resultOf(fn, node)).cells : this.args.of(yield* this.rewritten(node));
  }

  /** What the add-in gives. */
  protected *outcomeOf(
    fn: Declaration,
    args: readonly Argument[],
  ): Work<{ values: Outcome; rounding: number }> {
    const grids = args
      .map((arg) => (arg instanceof Range ? this.working.sheet.valuesOf(arg) : [[arg]]))
      .map((grid) => grid.map((line) => line.map((cell) => (cell === '' ? null : cell))));
    return { values: yield* evaluate(fn, grids), rounding: roundingOf(grids) };
  }

  protected *write(fn: Declaration, args: readonly Argument[], like?: Like): Work<LiveCall> {
    const { working } = this;
    const { values, rounding } = yield* this.outcomeOf(fn, args);
    if (values instanceof CellError)
      throw new NoLiveForm(
        like ? 'it gives an error' : 'a call inside it gives an error, as it does on blank inputs',
      );
    working.spareRows = like?.spareRows ?? 0;
    const cells = working.grid(`Result of ${fn.name}`, yield* writingLiveResult(working, fn, args), like);
    const miss = new NoLiveForm("plain formulas miss the add-in's figure for these inputs");
    const added = cells.rows - values.length;
    if ((added !== 0 && added !== working.spareRows) || values[0].length !== cells.columns) throw miss;
    const empty = Array.from({ length: added }, () => values[0].map(() => ''));
    for (const [row, line] of [...values, ...empty].entries()) {
      for (const [column, wanted] of line.entries()) {
        if (!isSame(working.sheet.valuesOf(cells.cell(row, column))[0][0], wanted, rounding)) throw miss;
        yield;
      }
    }
    return { cells, values, rounding };
  }
}
