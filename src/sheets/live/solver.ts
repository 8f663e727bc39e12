import type { Range } from '../builder/range';
import type { Content, SheetBuilder } from '../builder/sheetBuilder';
import { STYLES, type SheetFormat } from '../builder/style';
import { BASIS_POINTS } from '../models/inputs';
import type { CurveFit } from '../models/curve/fit';
import { firstOf, given, type Case } from '../native/formulas';
import type { LiveLegs } from './legs';
import { HIGHEST_RATE, NewtonSteps, STEP_COUNT } from './newtonSteps';
import { WorkTable } from '../native/workTable';

const HEADERS = [
  'Quote',
  'Ready',
  'Coupon',
  'Upfront',
  'From',
  'Q at From',
  'Miss at From',
  'Hazard rate',
  'Problem',
] as const;

/** The lowest rate tried where negative ones are allowed. */
const LOWEST_RATE = -5;
/** Once survival is below this, rounding alone would decide the next rate, and no rate could move the curve. */
const NIL_SURVIVAL = '1E-11';
const NIL_MISS = '1E-10';

export const FITTED = 'OK';

/** What the solver reads from the rest of the sheet, for a quote in order of maturity. */
export interface SolverInputs {
  readonly quote: (index: number) => Range;
  /** In basis points, unless the quotes are par spreads. */
  readonly coupon?: Range;
  readonly problems: (index: number) => readonly Case[];
  /** The term and survival of the quote before. */
  readonly before: (index: number) => { term: Range; survival: Range };
}

/** The side block that solves each quote's hazard rate. It takes its place first and is filled later. */
export class Solver {
  readonly table: WorkTable<(typeof HEADERS)[number]>;
  private readonly steps: NewtonSteps;
  private readonly flatSteps?: NewtonSteps;
  private readonly lowestRate: number;

  constructor(
    sheet: SheetBuilder,
    private readonly fit: CurveFit,
  ) {
    const labels = fit.points.map(({ label }) => label);
    this.lowestRate = fit.negative === 'allow' ? LOWEST_RATE : 0;
    this.table = new WorkTable(sheet.skip(), HEADERS, labels.length, STYLES.working);
    sheet
      .heading('Newton steps')
      .note(
        'The miss is protection less premiums less the upfront. Each step moves the rate by the miss over its slope.',
      );
    this.steps = new NewtonSteps(sheet, labels, this.lowestRate);
    if (fit.quote !== 'quoted') return;
    sheet
      .heading('Quoted spreads to upfronts')
      .note(
        'Each quoted spread is the par spread of its own flat hazard rate. The upfront values the coupon at that rate.',
      );
    this.flatSteps = new NewtonSteps(sheet, labels, 0);
  }

  fill(legs: LiveLegs, inputs: SolverInputs): void {
    const { table, fit } = this;
    const whenReady = (
      header: (typeof HEADERS)[number],
      format: SheetFormat,
      formulaOf: (index: number) => string,
    ): void => table.fill(header, format, (index, cell) => given(cell('Ready'), formulaOf(index)));
    const at = (header: (typeof HEADERS)[number], index: number): Range => table.cell(header, index);

    table.fill('Quote', 'text', (index) => fit.points[index].label);
    table.fill('Problem', 'text', (index) => this.problemOf(index, inputs), STYLES.hint);
    table.fill('Ready', 'text', (index, cell) => ({
      formula: `IF(${this.flatSteps ? `${this.flatSteps.solution(index).rate}=""` : `${cell('Problem')}<>""`},"",${this.readyWord(index)})`,
    }));
    table.fill('From', 'number', (index) =>
      index === 0 ? 0 : { formula: inputs.before(index).term.relative },
    );
    whenReady('Coupon', 'spread', (index) => `${inputs.coupon ?? inputs.quote(index)}/${BASIS_POINTS}`);
    whenReady('Upfront', 'rate', (index) => this.upfrontOf(index, legs, inputs));
    whenReady('Q at From', 'probability', (index) =>
      index === 0 ? '1' : inputs.before(index).survival.relative,
    );
    whenReady('Miss at From', 'factor', (index) => {
      const [upfront, coupon] = [at('Upfront', index).relative, at('Coupon', index).relative];
      return `${legs.valueBefore(index, coupon)}-${legs.outlay(upfront, coupon)}`;
    });
    whenReady('Hazard rate', 'rate', (index) => this.acceptedRate(index));

    this.steps.fill(
      fit.points.map((_, index) => {
        const { value, slope } = legs.newest(index, at('From', index));
        const [coupon, survival] = [at('Coupon', index), at('Q at From', index)];
        return {
          isReady: `${at('Ready', index)}<>""`,
          miss: (hazard) => `${at('Miss at From', index)}+${survival}*(${value(hazard, coupon)})`,
          slope: (hazard) => `${survival}*(${slope(hazard, coupon)})`,
        };
      }),
    );
    this.flatSteps?.fill(
      fit.points.map((_, index) => {
        const { value, slope } = legs.whole(index);
        const spread = `${inputs.quote(index)}/${BASIS_POINTS}`;
        return {
          isReady: `${at('Problem', index)}=""`,
          miss: (hazard) => `${value(hazard, spread)}-${legs.outlay(0, spread)}`,
          slope: (hazard) => slope(hazard, spread),
        };
      }),
    );
  }

  /** In words, whether the quote was fitted and if not why. `tableMisses` is the table's own verdict. */
  statusOf(index: number, tableMisses: string): Content {
    const { rate, miss, hasConverged } = this.steps.solution(index);
    const problem = this.table.cell('Problem', index);
    const tooHigh = `No hazard rate up to ${HIGHEST_RATE * 100}% is high enough for this quote`;
    const tooLow = {
      error: 'Too low: this quote needs a negative hazard rate',
      zero: 'Floored at zero: this quote needs a negative hazard rate',
      allow: `No hazard rate down to ${LOWEST_RATE * 100}% is low enough for this quote`,
    }[this.fit.negative ?? 'error'];
    const cases: Case[] = [[`${problem}<>""`, problem]];
    if (this.flatSteps) cases.push([`${this.table.cell('Ready', index)}=""`, tooHigh]);
    if (index > 0)
      cases.push([
        this.isUndetermined(index),
        'Not determined: survival is nil, so the last rate carries on',
      ]);
    cases.push(
      [
        `AND(${hasConverged},${tableMisses})`,
        'The table misses this quote: undo any typing over its formulas',
      ],
      [hasConverged, FITTED],
      [`AND(${rate}=${this.lowestRate},${miss}>0)`, tooLow],
      [`${rate}=${HIGHEST_RATE}`, tooHigh],
    );
    return firstOf(cases, `Has not converged in ${STEP_COUNT} steps`);
  }

  private problemOf(index: number, inputs: SolverInputs): Content {
    const waiting: Case[] =
      index === 0
        ? []
        : [[`${this.table.cell('Hazard rate', index - 1).relative}=""`, 'Waits for an earlier quote']];
    return firstOf([...inputs.problems(index), ...waiting]);
  }

  private readyWord(index: number): string {
    return this.flatSteps ? `IF(${this.flatSteps.solution(index).hasConverged},"Yes","")` : '"Yes"';
  }

  private upfrontOf(index: number, legs: LiveLegs, inputs: SolverInputs): string {
    if (!this.flatSteps) return this.fit.quote === 'par' ? '0' : `${inputs.quote(index)}`;
    const coupon = this.table.cell('Coupon', index).relative;
    return legs.upfrontWorth(legs.whole(index).value(this.flatSteps.solution(index).rate, coupon), coupon);
  }

  private isUndetermined(index: number): string {
    const cell = this.table.row(index);
    return `AND(${cell('Q at From')}<${NIL_SURVIVAL},ABS(${cell('Miss at From')})<${NIL_MISS})`;
  }

  /** The last step, but only if it solves the equation or is a floor that the user asked for. */
  private acceptedRate(index: number): string {
    const { rate, miss, hasConverged } = this.steps.solution(index);
    const isAccepted =
      this.fit.negative === 'zero' ? `OR(${hasConverged},AND(${rate}=0,${miss}>0))` : hasConverged;
    const solved = `IF(${isAccepted},${rate},"")`;
    if (index === 0) return solved;
    return `IF(${this.isUndetermined(index)},${this.table.cell('Hazard rate', index - 1).relative},${solved})`;
  }
}
