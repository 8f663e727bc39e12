import { requestImmediateMacroTask } from '@univerjs/core';
import { ErrorType } from '@univerjs/engine-formula';
import { SLICE_MS } from '../../../functions/runner/responsive';
import { errorCell } from '../errorMessages';
import { Circles } from './circles';
import type { Evaluator } from './evaluator';
import { keyOf, type Formula, type Precedent, type Result } from './formula';
import type { Model } from './model';
import type { Room } from './room';
import { place } from './spills';

/** A range with so many cells is looked through once in a pass, however many formulas read it. */
const LARGE_RANGE = 64;

const STOPPED: Result = {
  values: [
    [errorCell('The calculation was stopped before this cell. Edit any cell to resume it.', ErrorType.CALC)],
  ],
};

export interface Circumstances {
  readonly room: Room;
  /** An edit has made the calculation pointless. */
  isCancelled(): boolean;
  /** The user does not want to wait for the rest. */
  isStopped(): boolean;
  onProgress(done: number): void;
  /** Set if the workbook asks for circular references to be iterated. */
  readonly iteration?: { readonly maxIterations: number; readonly maxChange: number };
}

/**
 * One calculation of the workbook. A pass visits every formula, its precedents first, and runs it again only if
 * one of them has changed. No order can foresee a new spill, so passes follow until every spill keeps its shape.
 */
export class Calculation {
  readonly circles: Circles;
  private readonly settled = new Set<Formula>();
  /** The formulas that are waiting, each for the next. */
  private readonly waiting = new Set<Formula>();
  private readonly reshaped = new Set<Formula>();
  private readonly lastChanges = new Map<string, number>();
  private largestChange = 0;
  private hasIterated = false;
  private sliceEnd = Date.now() + SLICE_MS;

  constructor(
    private readonly model: Model,
    private readonly evaluator: Evaluator,
    private readonly circumstances: Circumstances,
  ) {
    this.circles = new Circles(model.formulas);
  }

  async run(): Promise<void> {
    const { iteration, isCancelled } = this.circumstances;
    for (let pass = 1; !isCancelled(); pass++) {
      for (const each of [this.settled, this.reshaped, this.lastChanges]) each.clear();
      this.circles.startPass();
      this.largestChange = 0;
      for (const formula of this.model.formulas) await this.settle(formula);
      if (this.reshaped.size > 0) this.circles.noteReshaped(this.reshaped);
      else if (!iteration || !this.hasIterated) return;
      else if (this.largestChange <= iteration.maxChange || pass >= iteration.maxIterations) return;
    }
  }

  private async settle(formula: Formula): Promise<void> {
    if (this.settled.has(formula)) return;
    // Always awaited, so that a long chain of precedents does not overflow the stack.
    await this.breathe();
    if (this.circumstances.isCancelled()) return;
    this.waiting.add(formula);
    const result = this.circles.lastingErrorOf(formula) ?? (await this.resultOf(formula));
    this.waiting.delete(formula);
    this.settled.add(formula);
    if (!result || this.circumstances.isCancelled()) return;

    const [before, after] = [formula.shown?.values[0][0].v, result.values[0][0].v];
    const change = before === after ? 0 : Math.abs(Number(after) - Number(before));
    this.largestChange = Math.max(this.largestChange, Number.isNaN(change) ? Infinity : change);
    for (const each of place(formula, result, this.circumstances.room)) {
      this.reshaped.add(each);
      this.lastChanges.clear();
    }
  }

  /** Undefined if the calculation is cancelled. */
  private async resultOf(formula: Formula): Promise<Result | undefined> {
    const { evaluation } = formula;
    let holds = evaluation !== undefined;
    for (const precedent of evaluation?.precedents ?? []) {
      const changedAt = this.lastChangeIn(precedent) ?? (await this.prepare(precedent, formula));
      holds = changedAt !== undefined && changedAt <= (evaluation?.at ?? 0);
      if (!holds) break;
    }
    if (holds) return evaluation?.result;

    const { isCancelled, isStopped } = this.circumstances;
    const isInterrupted = (): boolean => isCancelled() || isStopped();
    while (!this.circles.errorOf(formula)) {
      const outcome = isInterrupted()
        ? undefined
        : await this.evaluator.run(formula, (precedent) => this.lastChangeIn(precedent));
      if (!outcome || isInterrupted()) return isCancelled() ? undefined : STOPPED;
      if ('result' in outcome) return (formula.evaluation = outcome).result;
      await this.prepare(outcome.needs, formula);
    }
    return this.circles.errorOf(formula);
  }

  /** When a range last changed, or undefined if it cannot be read yet. */
  private lastChangeIn(precedent: Precedent): number | undefined {
    const { cells, range } = precedent;
    const size = (range.endRow - range.startRow + 1) * (range.endColumn - range.startColumn + 1);
    const key = size >= LARGE_RANGE && !this.circumstances.iteration ? keyOf(precedent) : undefined;
    if (key && this.lastChanges.has(key)) return this.lastChanges.get(key);
    let latest = 0;
    let isReady = true;
    cells.forEach(({ changedAt, filledBy }) => {
      latest = Math.max(latest, changedAt);
      if (filledBy && !this.isReady(filledBy)) isReady = false;
    }, range);
    if (key && isReady) this.lastChanges.set(key, latest);
    return isReady ? latest : undefined;
  }

  private isReady(formula: Formula): boolean {
    if (this.settled.has(formula)) return !this.circles.errorOf(formula);
    const isIterated = this.circumstances.iteration !== undefined && this.waiting.has(formula);
    this.hasIterated ||= isIterated;
    return isIterated;
  }

  /** Settles the formulas that fill a range. Gives its last change, or undefined if `reader` turns out circular. */
  private async prepare(precedent: Precedent, reader: Formula): Promise<number | undefined> {
    for (;;) {
      const sources = new Set<Formula>();
      precedent.cells.forEach(({ filledBy }) => {
        if (filledBy && !this.isReady(filledBy)) sources.add(filledBy);
      }, precedent.range);
      if (sources.size === 0) return this.lastChangeIn(precedent);

      for (const source of sources) {
        const { spill } = source;
        if (this.waiting.has(source)) this.circles.close([...this.waiting], source);
        else await this.settle(source);
        if (this.circumstances.isCancelled()) return undefined;
        // A spill that has moved may have left the range.
        if (spill && source.spill !== spill && !this.circles.errorOf(reader)) break;
        this.circles.passOn(source, reader);
        if (this.circles.errorOf(reader)) return undefined;
      }
    }
  }

  private async breathe(): Promise<void> {
    if (Date.now() < this.sliceEnd) return;
    this.circumstances.onProgress(this.settled.size);
    await new Promise((resolve) => requestImmediateMacroTask(resolve));
    this.sliceEnd = Date.now() + SLICE_MS;
  }
}
