// A CDS's maturity and premium periods, as the engine schedules them: the standard contract or the textbooks' own.
import type { Conventions } from '../../../../engine/cds/contract';
import { SHORTEST_PERIOD, type LegMethod } from '../../../../engine/cds/schedule';
import { PREMIUM_DAYS_PER_YEAR, SETTLEMENT_WEEKDAYS } from '../../../../engine/cds/standardSchedule';
import { holidaysOf } from '../../../../engine/dates/calendar';
import { DAYS_PER_YEAR } from '../../../../engine/dates/day';
import { numberOfTerm } from '../../../../engine/dates/term';
import { LIMITS } from '../../../../engine/limits';
import type { Range } from '../../../builder/range';
import { STYLES } from '../../../builder/style';
import type { Expression } from '../../formulas';
import { constant } from '../../inputs/source';
import type { Workings } from '../../workings';
import { dateOfTerm, isDate, maturityDate, quarterDateBefore, yearsBetween } from '../dates';

/** When protection ends: on the curves' axis, and for a standard contract as a date. */
export interface Maturity {
  readonly time: Expression;
  readonly date?: Expression;
}

export type LiveConventions = Omit<Conventions, 'tradeDate'> & { readonly tradeDate?: Expression };

/** Times closer than this are the same but for rounding. */
export const SAME_TIME = '1E-9';

export class LiveSchedule {
  readonly tradeDate?: Expression;
  readonly frequency: number;
  readonly legs: LegMethod;
  /** What turns years of the curves' axis into premium, with its multiplication sign. */
  readonly inPremium: string;
  /** The time at which values are stated. */
  readonly settlement: Expression = 0;
  readonly settlementDate?: Range;
  private readonly holidays: string = '';
  /** A given accrual start, in years or as a date. */
  private readonly start?: Expression;

  constructor(
    readonly workings: Workings,
    private readonly conventions: LiveConventions,
  ) {
    const { tradeDate, frequency = 4, legs = 'exact', calendar = 'weekends', start } = conventions;
    [this.tradeDate, this.frequency, this.legs] = [tradeDate, frequency, legs];
    this.inPremium = tradeDate === undefined ? '' : `*${DAYS_PER_YEAR}/${PREMIUM_DAYS_PER_YEAR}`;
    if (start !== undefined) this.start = constant(numberOfTerm(start));
    if (tradeDate === undefined) return;
    if (this.start !== undefined)
      this.start = workings.step('Accrual start', dateOfTerm(this.start, tradeDate), 'date');
    this.settlementDate = workings.step(
      'Settlement date',
      `WORKDAY(${tradeDate},${SETTLEMENT_WEEKDAYS})`,
      'date',
    );
    this.settlement = workings.step('Years to settlement', this.timeOf(this.settlementDate), 'number');
    if (calendar === 'weekends') return;
    const list = workings.block(`${calendar} holidays`, 'Those that can move a premium date.', [], () =>
      workings.sheet.table([
        { header: 'Holiday', format: 'date', values: holidaysOf(calendar), style: STYLES.working },
      ]),
    );
    this.holidays = `,${list.body}`;
  }

  /** Tells these conventions from any others. */
  toString(): string {
    return [this.tradeDate, this.frequency, this.legs, this.holidays, this.start].join();
  }

  timeOf(date: Expression): string {
    return yearsBetween(this.tradeDate ?? 0, date);
  }

  /** #N/A for a contract that has matured, or that ends before it starts. */
  maturityOf(term: Expression): Maturity {
    const { workings, tradeDate, start } = this;
    if (tradeDate === undefined) {
      const runs = `AND(NOT(${isDate(term)}),${term}>MAX(${constant(SHORTEST_PERIOD)},${start ?? 0}))`;
      return { time: workings.step('Years to maturity', `IF(${runs},${term},NA())`, 'number') };
    }
    const date = maturityDate(workings, term, tradeDate, this.conventions.roll);
    const earliest = start === undefined ? tradeDate : `MAX(${tradeDate},${start})`;
    const runs = `AND(${date}>${earliest},${this.timeOf(date)}<=${LIMITS.years + 1})`;
    return {
      date,
      time: workings.step('Years to maturity', `IF(${runs},${this.timeOf(date)},NA())`, 'number'),
    };
  }

  /** The start of the first period: 0, or the latest adjusted quarter date up to step-in, but for the maturity. */
  accrualStart({ date }: Maturity): Expression {
    const { workings, tradeDate, start } = this;
    if (start !== undefined || tradeDate === undefined) return start ?? 0;
    const quarter = workings.step('Quarter date by step-in', quarterDateBefore(`${tradeDate}+1`), 'date');
    const latest = workings.step('That date, adjusted', this.following(quarter), 'date');
    const before = workings.step('The one before, adjusted', this.following(`EDATE(${quarter},-3)`), 'date');
    return workings.step(
      'Accrual start',
      `IF(AND(${latest}<=${tradeDate}+1,${latest}<${date}),${latest},${before})`,
      'date',
    );
  }

  /** The date, or else the time, `back` periods before a maturity, unadjusted. */
  periodsBefore({ time, date }: Maturity, back: number): string {
    return date === undefined
      ? `${time}-${back}/${this.frequency}`
      : `EDATE(${date},-${(12 * back) / this.frequency})`;
  }

  /** The first day, or else the time, of the period that starts `back` periods before a maturity. */
  periodStart(maturity: Maturity, back: number, accrualStart: Expression): string {
    const unadjusted = this.periodsBefore(maturity, back);
    return this.tradeDate === undefined
      ? `IF(${unadjusted}>${accrualStart}+${constant(SHORTEST_PERIOD)},${unadjusted},${accrualStart})`
      : `IF(${unadjusted}>${accrualStart},${this.following(unadjusted)},${accrualStart})`;
  }

  /** A date means the end of that day, so a period begins on the curves a day before its first. */
  timeOfStart(start: Expression): string {
    return this.tradeDate === undefined ? `${start}` : this.timeOf(`${start}-1`);
  }

  /** When a period's premium is paid, from the time at which the next begins. */
  paymentAfter(end: Expression): string {
    return this.tradeDate === undefined ? `${end}` : `${end}+1/${DAYS_PER_YEAR}`;
  }

  lastPayment({ time, date }: Maturity): string {
    return date === undefined ? `${time}` : this.timeOf(this.following(date));
  }

  /** The standard model adds half a day to the time accrued at a default. */
  get halfDay(): string {
    return this.tradeDate === undefined ? '' : `+0.5/${DAYS_PER_YEAR}`;
  }

  private following(date: Expression): string {
    return `WORKDAY(${date}-1,1${this.holidays})`;
  }
}
