import type { SheetBuilder } from '../builder/sheetBuilder';
import { STYLES } from '../builder/style';
import { given, type Expression } from '../native/formulas';
import { WorkTable } from '../native/workTable';

/** Par spreads need about 10; upfronts whose coupon a negative interest rate nearly cancels need most. */
export const STEP_COUNT = 24;
export const HIGHEST_RATE = 20;
/** A rate has converged when the next step would be shorter than this. */
const TOLERANCE = '0.0000000001';

const LINES = ['Hazard rate', 'Miss', 'Slope'] as const;

/** F(h) = 0, as formulas of the cell that holds h. */
export interface Equation {
  /** True once the cells that it reads hold numbers. */
  readonly isReady: string;
  readonly miss: (hazard: string) => string;
  readonly slope: (hazard: string) => string;
}

/** Where the last step of a solution stands. */
export interface Solution {
  readonly rate: string;
  readonly miss: string;
  readonly hasConverged: string;
}

/** Newton's method unrolled, so that no cell refers to itself: a column per step, three rows per equation. */
export class NewtonSteps {
  private readonly table: WorkTable<string>;

  constructor(
    sheet: SheetBuilder,
    private readonly labels: readonly string[],
    private readonly lowestRate: number,
  ) {
    const steps = Array.from({ length: STEP_COUNT + 1 }, (_, step) => `Step ${step}`);
    this.table = new WorkTable(sheet, ['Quote', 'Figure', ...steps], LINES.length * labels.length, (row) =>
      row % LINES.length === 0 ? STYLES.highlight : STYLES.working,
    );
  }

  solution(index: number): Solution {
    const [rate, miss, slope] = this.cells(index, STEP_COUNT);
    return { rate, miss, hasConverged: `ABS(${miss})<${TOLERANCE}*${slope}` };
  }

  fill(equations: readonly Equation[]): void {
    const { table } = this;
    const split = (row: number): [number, number] => [Math.floor(row / LINES.length), row % LINES.length];
    table.fill('Quote', 'text', (row) => (split(row)[1] === 0 ? this.labels[split(row)[0]] : null));
    table.fill('Figure', 'text', (row) => LINES[split(row)[1]]);
    for (let step = 0; step <= STEP_COUNT; step++) {
      const formatOf = (row: number): 'rate' | 'residual' => (split(row)[1] === 0 ? 'rate' : 'residual');
      table.fill(`Step ${step}`, formatOf, (row) => {
        const [index, line] = split(row);
        const { isReady, miss, slope } = equations[index];
        const [rate] = this.cells(index, step);
        if (line > 0) return given(rate, line === 1 ? miss(rate) : slope(rate));
        return step === 0 ? { formula: `IF(${isReady},0,"")` } : this.stepFrom(this.cells(index, step - 1));
      });
    }
  }

  /** MEDIAN holds the rate within bounds, and MAX keeps a flat or falling F from dividing by 0. */
  private stepFrom([rate, miss, slope]: readonly Expression[]): { formula: string } {
    return given(rate, `MEDIAN(${this.lowestRate},${HIGHEST_RATE},${rate}-${miss}/MAX(${slope},1E-30))`);
  }

  private cells(index: number, step: number): string[] {
    return LINES.map((_, line) => this.table.cell(`Step ${step}`, index * LINES.length + line).relative);
  }
}
