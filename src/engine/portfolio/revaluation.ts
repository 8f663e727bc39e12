import { textbookPeriods } from '../cds/schedule';
import { factorAt, type Curve } from '../curves/curve';

export interface FixedBond {
  readonly maturity: number;
  readonly coupon: number;
  readonly frequency: number;
}

/**
 * A bond's value per unit of face at the horizon, on a curve whose times count from then. What it pays up to the
 * horizon is included, without interest.
 */
export function horizonValue(
  { maturity, coupon, frequency }: FixedBond,
  horizon: number,
  forward: Curve,
): number {
  const factor = (time: number): number => factorAt(forward, Math.max(0, time - horizon));
  const coupons = textbookPeriods(maturity, frequency).reduce((sum, { payment }) => sum + factor(payment), 0);
  return (coupon / frequency) * coupons + factor(maturity);
}
