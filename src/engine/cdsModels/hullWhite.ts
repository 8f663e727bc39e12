// Hull and White (2000). The curve holds an unconditional default density q, so survival is 1 − ∫q.
import { cutPieces, type Piece } from '../cds/pieces';
import type { Schedule } from '../cds/schedule';
import { factorAt, integralTo, type Curve } from '../curves/curve';
import { termText } from '../dates/term';
import { inPercent, InputError } from '../errors';
import { meanDecay, weightedDecay } from '../math/decay';

/** The parts of a CDS or a par bond, per unit notional. Each is linear in every density. */
export interface DensityLegs {
  /** U = ∫q·P. */
  readonly defaultValue: number;
  /** X = ∫q·a·P, where a is the time since the last payment. */
  readonly accrualOnDefault: number;
  /** A₀ = Σα·P·S. */
  readonly premiums: number;
  /** P·S at maturity. */
  readonly riskyZero: number;
}

/** A quote that prices a contract fairly: what it must pay for, over the value of paying 1 a year. */
export interface FairQuote {
  readonly cost: number;
  readonly annuity: number;
}

/** What a density of 1 over the piece adds to U and to X. */
export function unitDensityValues(piece: Piece): Pick<DensityLegs, 'defaultValue' | 'accrualOnDefault'> {
  const { payout, duration, discounting, accrued, accruing } = piece;
  const mean = meanDecay(discounting);
  return {
    defaultValue: payout * duration * mean,
    accrualOnDefault: payout * duration * (accrued * mean + accruing * weightedDecay(discounting)),
  };
}

/** The legs on a schedule with `exact` legs. */
export function densityLegs(schedule: Schedule, density: Curve, discount: Curve): DensityLegs {
  let [defaultValue, accrualOnDefault, premiums, survival] = [0, 0, 0, 1];
  for (const piece of cutPieces(schedule, discount, density.times)) {
    const rate = density.rates[piece.segment];
    const unit = unitDensityValues(piece);
    defaultValue += rate * unit.defaultValue;
    accrualOnDefault += rate * unit.accrualOnDefault;
    survival -= rate * piece.duration;
    premiums += piece.coupon * survival;
  }
  const riskyZero = survival * factorAt(discount, schedule.maturity);
  return { defaultValue, accrualOnDefault, premiums, riskyZero };
}

/** Refuses a density under which default by `maturity` is more than certain. */
export function checkDensity(density: Curve, maturity: number): void {
  const probability = integralTo(density, maturity);
  if (probability <= 1 + 1e-12) return;
  throw new InputError(
    'density',
    `adds up to a default probability of ${inPercent(probability)} by ${termText(maturity)}. It is unconditional, unlike a hazard rate: lower it or shorten the maturity.`,
    { value: probability },
  );
}

/** A CDS that pays 1 − R − R·(the reference bond's accrued interest). */
export const fairSpread = (legs: DensityLegs, recovery: number, referenceCoupon: number): FairQuote => ({
  cost: (1 - recovery) * legs.defaultValue - recovery * referenceCoupon * legs.accrualOnDefault,
  annuity: legs.premiums + legs.accrualOnDefault,
});

/** A par bond whose claim is face plus accrued interest. With `paysAccrued` it also gets that interest in full. */
export const fairCoupon = (legs: DensityLegs, recovery: number, paysAccrued: boolean): FairQuote => ({
  cost: 1 - legs.riskyZero - recovery * legs.defaultValue,
  annuity: legs.premiums + (recovery + (paysAccrued ? 1 : 0)) * legs.accrualOnDefault,
});

export const quoteOf = ({ cost, annuity }: FairQuote): number => cost / annuity;
