import { ErrorType } from '@univerjs/engine-formula';
import { cellAddress } from '../../../sheets/address';
import { errorCell } from '../errorMessages';
import { areaOf, mapArea } from '../geometry';
import type { Formula, Result } from './formula';

const MOST_CELLS_NAMED = 6;
/** Ends the passes for spills that feed each other's growth, and so never repeat a shape. */
const MOST_PASSES = 100;

function errorFor(circle: readonly Formula[]): Result {
  const names = circle.map((formula) => `${formula.cells.sheetName}!${cellAddress(formula)}`).sort();
  const more = names.length > MOST_CELLS_NAMED ? ` and ${names.length - MOST_CELLS_NAMED} more` : '';
  const cause = names.length > 1 ? 'depend on each other' : 'depends on its own result';
  const message = `Circular reference: ${names.slice(0, MOST_CELLS_NAMED).join(', ')}${more} ${cause}. Change a formula to break the circle.`;
  return { values: [[errorCell(message, ErrorType.REF)]] };
}

/**
 * The formulas that are in a circle or read from one. Each shows an error that names the circle, which not even
 * IFERROR can turn into a number.
 */
export class Circles {
  /** Whether a circle was found that may be there only because of where results have spilled. */
  involveSpills = false;
  private readonly errors = new Map<Formula, Result>();
  /** For circles through a spill. These last for the calculation, since the error would break the circle. */
  private readonly lasting = new Map<Formula, Result>();
  private readonly latestErrors = new Map<Formula, Result>();
  private readonly latestSpills = new Map<Formula, Formula['spill']>();
  private readonly layouts = new Set<string>();

  constructor(private readonly formulas: readonly Formula[]) {}

  startPass(): void {
    this.errors.clear();
  }

  errorOf(formula: Formula): Result | undefined {
    return this.lasting.get(formula) ?? this.errors.get(formula);
  }

  lastingErrorOf(formula: Formula): Result | undefined {
    return this.lasting.get(formula);
  }

  /** The last of `waiting` has turned out to need `first`, which is among them. */
  close(waiting: readonly Formula[], first: Formula): void {
    const circle = waiting.slice(waiting.indexOf(first));
    this.involveSpills ||= circle.some(({ spill }) => spill);
    const error = errorFor(circle);
    for (const formula of circle) this.mark(formula, error);
  }

  passOn(source: Formula, reader: Formula): void {
    const error = this.errorOf(source);
    if (error && !this.errors.has(reader)) this.mark(reader, { values: [[error.values[0][0]]] });
  }

  /** After a pass that changed spills. If they come back to an earlier layout, they would change for ever. */
  noteReshaped(reshaped: ReadonlySet<Formula>): void {
    for (const formula of reshaped) if (formula.spill) this.latestSpills.set(formula, formula.spill);
    const layout = this.formulas
      .flatMap(({ spill }, i) => (spill ? [i, spill.endRow, spill.endColumn] : []))
      .join();
    const repeats = this.layouts.has(layout) || this.layouts.size >= MOST_PASSES;
    this.layouts.add(layout);
    if (!repeats) return;

    this.involveSpills = true;
    this.layouts.clear();
    const suspects = [...reshaped].filter((formula) => this.latestErrors.has(formula));
    for (const formula of suspects.length > 0 ? suspects : reshaped) {
      const [[error]] = (this.latestErrors.get(formula) ?? errorFor([formula])).values;
      const spill = this.latestSpills.get(formula);
      this.lasting.set(formula, { values: spill ? mapArea(areaOf(spill), () => error) : [[error]] });
    }
  }

  private mark(formula: Formula, error: Result): void {
    this.errors.set(formula, error);
    this.latestErrors.set(formula, error);
  }
}
