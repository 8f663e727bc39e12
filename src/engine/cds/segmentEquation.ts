import { findRoot, peakSearch } from '../math/roots';
import { runSearch, type Search } from '../math/search';
import { settledLegs, type Legs } from './legs';
import { LegSums } from './legSums';
import type { Pillar } from './pillars';

const MAX_NEWTON_STEPS = 12;
const HIGHEST_NEWTON_RATE = 5;
const ROUNDING = 8 * Number.EPSILON;
/** Rates at which the slow search looks, up to a default within a millisecond: there is no cap. */
const TRIAL_RATES = Array.from({ length: 57 }, (_, i) => 2 ** (i - 16));

/** F(λ) = loss·U − coupon·A − upfront for one pillar, as a function of its newest hazard rate. */
export class SegmentEquation {
  private readonly sums = new LegSums();
  private evaluatedAt = NaN;

  constructor(
    private readonly pillar: Pillar,
    /** The legs up to the start of the segment. */
    private readonly known: LegSums,
    private readonly loss: number,
    private readonly coupon: number,
    private readonly upfront: number,
  ) {}

  legsAt(hazard: number): Legs {
    // Within Newton's last step of the rate last evaluated, the tangent is exact to rounding.
    if (!this.isLastStep(hazard - this.evaluatedAt, hazard)) this.valueAt(hazard);
    const { sums, pillar } = this;
    const step = hazard - this.evaluatedAt;
    const defaultValue = sums.defaultValue + step * sums.defaultValueSlope;
    const premiumLeg = sums.premiumLeg + step * sums.premiumLegSlope;
    return settledLegs({ defaultValue, premiumLeg }, pillar.settlementFactor, pillar.schedule.accrued);
  }

  /**
   * The smallest root of 0 or more: −∞ if F is positive from the start, and NaN if it never reaches 0.
   * Where survival is so small that every rate gives the same price, the `previous` rate carries on.
   */
  solve(previous: number): number {
    const root = this.newtonRoot();
    if (root !== undefined) return root;
    const atZero = this.valueAt(0);
    const { noise } = this;
    if (this.isFlat && Math.abs(this.valueAt(previous)) <= noise) return previous;
    if (atZero >= -noise) return atZero <= noise ? 0 : -Infinity;
    // With negative interest rates F can peak and fall again, so look for the first crossing before the peak.
    const f = (rate: number): number => this.valueAt(rate);
    return findRoot(f, 0, TRIAL_RATES.find((rate) => f(rate) > 0) ?? peakRate(f));
  }

  /** The root below 0, for an F that is positive at 0. NaN if there is none. */
  solveBelowZero(): number {
    const bound = TRIAL_RATES.find((rate) => this.valueAt(-rate) <= 0);
    return bound === undefined ? NaN : findRoot((rate) => this.valueAt(rate), -bound, 0);
  }

  /** F is concave on all but freak inputs, so a root at which it rises is the smallest. Undefined if in any doubt. */
  private newtonRoot(): number | undefined {
    let hazard = this.firstGuess();
    for (let count = 0; count < MAX_NEWTON_STEPS && hazard > 0 && hazard < HIGHEST_NEWTON_RATE; count++) {
      const step = -this.valueAt(hazard) / this.slope;
      if (this.isFlat) break;
      hazard += step;
      if (this.isLastStep(step, hazard)) return hazard;
    }
    return undefined;
  }

  /** The credit triangle, plus the rate that makes up over this segment for what the earlier ones left unpaid. */
  private firstGuess(): number {
    const { pillar, known, loss, coupon } = this;
    const { pieces, firstOpen, schedule } = pillar;
    const first = pieces[firstOpen];
    const middle = pieces[(firstOpen + pieces.length) >> 1];
    const interest = middle.discounting / middle.duration;
    // Premiums come half a period later, on average, than the protection that they pay for.
    const { start, end } = schedule.periods[middle.period];
    const triangle = ((coupon * schedule.accrualRate) / loss) * (1 - (interest * (end - start)) / 2);
    const length = schedule.maturity - first.start;
    const weight = known.survival * first.payout;
    const makeUp = (coupon * weight * first.accrued - this.valueOf(known)) / (loss * weight * length);
    return triangle + makeUp * (1 + ((triangle + makeUp + interest) * length) / 2);
  }

  /** F″/F′ is at most about the segment's length, so what a step's tangent misses is then below rounding. */
  private isLastStep(step: number, hazard: number): boolean {
    const { pieces, firstOpen, schedule } = this.pillar;
    return step * step * (schedule.maturity - pieces[firstOpen].start) <= Number.EPSILON * hazard;
  }

  private valueAt(hazard: number): number {
    const { pieces, firstOpen } = this.pillar;
    const sums = this.sums.resume(this.known);
    for (let i = firstOpen; i < pieces.length; i++) sums.add(pieces[i], hazard);
    this.evaluatedAt = hazard;
    return this.valueOf(sums);
  }

  /** F × the discount factor to settlement. */
  private valueOf(sums: LegSums): number {
    const { pillar, loss, coupon } = this;
    const paidAtOutset = (this.upfront - coupon * pillar.schedule.accrued) * pillar.settlementFactor;
    return loss * sums.defaultValue - coupon * sums.premiumLeg - paidAtOutset;
  }

  // F′, the rounding error in F, and whether F has stopped rising, all at the rate last evaluated.

  private get slope(): number {
    return this.loss * this.sums.defaultValueSlope - this.coupon * this.sums.premiumLegSlope;
  }

  private get noise(): number {
    const { sums } = this;
    return ROUNDING * (sums.defaultValue + Math.abs(this.coupon) * sums.premiumLeg + Math.abs(this.upfront));
  }

  private get isFlat(): boolean {
    return !(this.slope >= 1e6 * this.noise);
  }
}

/** The hazard rate at which a price is highest. */
export function* peakRateSearch(): Search {
  const prices: number[] = [];
  for (const rate of TRIAL_RATES) prices.push(yield rate);
  const best = prices.indexOf(Math.max(...prices.filter((value) => !Number.isNaN(value))));
  if (best === TRIAL_RATES.length - 1 || prices[best] === Infinity) return TRIAL_RATES[best];
  return yield* peakSearch(TRIAL_RATES[best - 1] ?? 0, TRIAL_RATES[best + 1]);
}

export const peakRate = (price: (hazard: number) => number): number => runSearch(peakRateSearch(), price);
