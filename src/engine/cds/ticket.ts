import { shiftedDiscount, type DiscountCurve } from '../curves/swapCurve';
import { BASIS_POINT } from './cs01';
import { fitFlat, flatPillar, upfrontFromSpread } from './flatQuote';
import { cleanValue, parSpread } from './legs';
import type { Pillar } from './pillars';
import type { Schedule } from './schedule';

const SETTINGS = { argument: 'quote' };
export const RECOVERY_STEP = 0.01;

export type TicketQuote = { readonly spread: number } | { readonly upfront: number };

/** A contract on the flat curve of its own quote, per unit notional and for the buyer. Its risk is as CDSW shows it. */
export class Ticket {
  readonly upfront: number;
  readonly quotedSpread: number;
  readonly hazard: number;
  private readonly pillar: Pillar;

  constructor(
    readonly schedule: Schedule,
    private readonly coupon: number,
    quote: TicketQuote,
    private readonly discount: DiscountCurve,
    private readonly recovery: number,
  ) {
    this.pillar = flatPillar(schedule, discount);
    const price = 'spread' in quote ? { coupon: quote.spread } : { coupon, upfront: quote.upfront };
    const { hazard, legs } = fitFlat(this.pillar, price, recovery, SETTINGS);
    this.hazard = hazard;
    this.upfront = 'upfront' in quote ? quote.upfront : cleanValue(legs, coupon, recovery);
    this.quotedSpread = 'spread' in quote ? quote.spread : parSpread(legs, recovery, SETTINGS.argument);
  }

  /** One-sided, for a rise of 1 bp in the quoted spread. */
  spreadRisk(): number {
    const { pillar, coupon, quotedSpread, recovery } = this;
    return upfrontFromSpread(pillar, coupon, quotedSpread + BASIS_POINT, recovery, SETTINGS) - this.upfront;
  }

  /** Central, per 1 bp in the market quotes of the discount curve, or else in its zero rates. */
  rateRisk(): number {
    const { schedule, coupon, quotedSpread, recovery } = this;
    const upfrontAt = (shift: number): number =>
      upfrontFromSpread(
        flatPillar(schedule, shiftedDiscount(this.discount, shift)),
        coupon,
        quotedSpread,
        recovery,
        SETTINGS,
      );
    return (upfrontAt(BASIS_POINT) - upfrontAt(-BASIS_POINT)) / 2;
  }

  /** Central, per point of recovery at a fixed spread. CDSW states this one figure on the trade date. */
  recoveryRisk(): number {
    const { pillar, coupon, quotedSpread } = this;
    // The upfront is homogeneous in loss, spread and coupon, which lets the step pass a recovery of 0.
    const upfrontAt = (loss: number): number =>
      loss * upfrontFromSpread(pillar, coupon / loss, quotedSpread / loss, 0, SETTINGS);
    const loss = 1 - this.recovery;
    const step = Math.min(RECOVERY_STEP, loss / 2);
    const slope = (upfrontAt(loss - step) - upfrontAt(loss + step)) / (2 * step);
    return slope * RECOVERY_STEP * pillar.settlementFactor;
  }
}
