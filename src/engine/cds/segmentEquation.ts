import { findPeak, findRoot } from '../math/roots';
import { settledLegs, type Legs } from './legs';
import { LegSums } from './legSums';
import type { Pillar } from './pillars';

const MAX_NEWTON_STEPS = 40;
/** Newton's error is about the square of its step, so after a step this small only rounding is left. */
const LAST_STEP = 1e-8;
const ROUNDING = 8 * Number.EPSILON;
/** Rates at which the slow search looks, up to a default within a millisecond: there is no cap. */
const TRIAL_RATES = Array.from({ length: 57 }, (_, i) => 2 ** (i - 16));

/** F(λ) = loss·U − coupon·A − upfront for one pillar, as a function of its newest hazard rate. */
export class SegmentEquation {
  private readonly sums = new LegSums();
  /** F′ at the rate last evaluated. */
  private slope = 0;

  constructor(
    private readonly pillar: Pillar,
    /** The legs up to the start of the segment. */
    private readonly known: LegSums,
    private readonly loss: number,
    private readonly coupon: number,
    private readonly upfront: number,
  ) {}

  legsAt(hazard: number): Legs {
    this.valueAt(hazard);
    return settledLegs(this.sums, this.pillar.settlementFactor, this.pillar.schedule.accrued);
  }

  /** F × the discount factor to settlement. */
  valueAt(hazard: number): number {
    const { pillar, loss, coupon } = this;
    const { pieces } = pillar;
    const sums = this.sums.resume(this.known);
    for (let i = pillar.firstOpen; i < pieces.length; i++) sums.add(pieces[i], hazard);
    this.slope = loss * sums.defaultValueSlope - coupon * sums.premiumLegSlope;
    const paidAtOutset = (this.upfront - coupon * pillar.schedule.accrued) * pillar.settlementFactor;
    return loss * sums.defaultValue - coupon * sums.premiumLeg - paidAtOutset;
  }

  /**
   * The smallest root of 0 or more: −∞ if F is positive from the start, and NaN if it never reaches 0.
   * Where survival is so small that every rate gives the same price, the `previous` rate carries on.
   */
  solve(previous: number): number {
    let value = this.valueAt(0);
    let { slope } = this;
    const noise =
      ROUNDING *
      (this.sums.defaultValue + Math.abs(this.coupon) * this.sums.premiumLeg + Math.abs(this.upfront));
    if (slope < 1e6 * noise && Math.abs(this.valueAt(previous)) <= noise) return previous;
    if (value >= -noise) return value <= noise ? 0 : -Infinity;

    // F rises and is concave on all but freak inputs, so Newton climbs from 0 without passing the root.
    let hazard = 0;
    for (let count = 0; count < MAX_NEWTON_STEPS && slope > 0; count++) {
      const step = -value / slope;
      if (step <= LAST_STEP * hazard || value >= -noise) return hazard + step;
      value = this.valueAt(hazard + step);
      if (value > noise) return findRoot((rate) => this.valueAt(rate), hazard, hazard + step);
      hazard += step;
      slope = this.slope;
    }
    return this.searchWidely();
  }

  /** The root below 0, for an F that is positive at 0. NaN if there is none. */
  solveBelowZero(): number {
    const bound = TRIAL_RATES.find((rate) => this.valueAt(-rate) <= 0);
    return bound === undefined ? NaN : findRoot((rate) => this.valueAt(rate), -bound, 0);
  }

  /** With negative interest rates F can peak and fall again, so look for the first crossing before the peak. */
  private searchWidely(): number {
    const f = (rate: number): number => this.valueAt(rate);
    return findRoot(f, 0, TRIAL_RATES.find((rate) => f(rate) > 0) ?? peakRate(f));
  }
}

/** The hazard rate at which a price is highest. */
export function peakRate(price: (hazard: number) => number): number {
  const prices = TRIAL_RATES.map(price);
  const best = prices.indexOf(Math.max(...prices.filter((value) => !Number.isNaN(value))));
  if (best === TRIAL_RATES.length - 1 || prices[best] === Infinity) return TRIAL_RATES[best];
  return findPeak(price, TRIAL_RATES[best - 1] ?? 0, TRIAL_RATES[best + 1]);
}
