import { LegSums } from '../cds/legSums';
import { cutPieces, type Piece } from '../cds/pieces';
import { factorAt, rateAt, segmentAt, type Curve } from '../curves/curve';
import { FACE, presentValues, remainingValues, type Bond } from './bond';

/**
 * What a default leaves the holder, as a fraction of: face, paid at once, on the next coupon date or at
 * maturity; the default-free value of the remaining flows (`treasury`); the price just before (`market_value`).
 */
export const RECOVERY_RULES = [
  'face_at_default',
  'face_at_period_end',
  'face_at_maturity',
  'treasury',
  'market_value',
] as const;
export type RecoveryRule = (typeof RECOVERY_RULES)[number];

export interface RecoveryTerms {
  /** The fraction recovered, by the time of default. */
  readonly fraction: Curve;
  readonly rule: RecoveryRule;
}

/** A bond cut once at all the curves' knots, so that a solver can price it at many hazard rates. */
export class RiskyBond {
  readonly pieces: readonly Piece[];
  /** By piece: the index of its hazard rate, the share of that rate that counts, and the amount claimed. */
  private readonly segments: readonly number[];
  private readonly shares: readonly number[];
  private readonly claims: readonly number[];
  private readonly flowValues: readonly number[];

  /** Only the times of `hazard` matter here. */
  constructor(bond: Bond, hazard: Curve, discount: Curve, { fraction, rule }: RecoveryTerms) {
    const knots = [...hazard.times, ...fraction.times].sort((a, b) => a - b);
    const legs = rule === 'face_at_default' ? 'exact' : 'end';
    this.pieces = cutPieces({ ...bond.schedule, legs }, discount, knots);
    this.flowValues = presentValues(bond, discount);
    const middles = this.pieces.map(({ start, duration }) => start + duration / 2);
    this.segments = middles.map((time) => segmentAt(hazard, time));
    const fractions = middles.map((time) => rateAt(fraction, time));
    // Losing a share of market value is like losing everything at that share of the hazard rate.
    this.shares = fractions.map((recovered) => (rule === 'market_value' ? 1 - recovered : 1));

    // The integrator discounts each claim by the piece's payout, so today's values are divided by it.
    const remaining = remainingValues(bond, discount);
    const faceAtMaturity = FACE * factorAt(discount, bond.schedule.maturity);
    this.claims = this.pieces.map(({ period, payout }, i) => {
      if (rule === 'market_value') return 0;
      if (rule === 'treasury') return (fractions[i] * remaining[period]) / payout;
      return fractions[i] * (rule === 'face_at_maturity' ? faceAtMaturity / payout : FACE);
    });
  }

  dirtyPrice(hazards: readonly number[]): number {
    const { pieces } = this;
    const sums = new LegSums();
    let price = 0;
    for (let i = 0; i < pieces.length; i++) {
      const { period } = pieces[i];
      sums.defaultValue = 0;
      sums.add(pieces[i], this.shares[i] * hazards[this.segments[i]]);
      price += this.claims[i] * sums.defaultValue;
      if (pieces[i + 1]?.period !== period) price += this.flowValues[period] * sums.survival;
    }
    return price;
  }
}

export const dirtyPrice = (bond: Bond, hazard: Curve, discount: Curve, recovery: RecoveryTerms): number =>
  new RiskyBond(bond, hazard, discount, recovery).dirtyPrice(hazard.rates);
