import { factorAt, type Curve } from '../curves/curve';
import { demand, InputError } from '../errors';
import { LegSums } from './legSums';
import { cutPieces } from './pieces';
import type { Schedule } from './schedule';

/** The legs of a CDS per unit notional, valued at its settlement. */
export interface Legs {
  /** U, the value of 1 paid on default. */
  readonly defaultValue: number;
  /** A, the clean risky annuity: the premium leg per unit of coupon, less the accrued premium. */
  readonly annuity: number;
}

export function checkRecovery(recovery: number): void {
  demand(recovery >= 0 && recovery < 1, 'recovery', recovery, 'at least 0 and below 1');
}

/** The accrued premium comes off after the move to the settlement date, as the standard model has it. */
export const settledLegs = (
  sums: Pick<LegSums, 'defaultValue' | 'premiumLeg'>,
  settlementFactor: number,
  accrued: number,
): Legs => ({
  defaultValue: sums.defaultValue / settlementFactor,
  annuity: sums.premiumLeg / settlementFactor - accrued,
});

export function valueLegs(schedule: Schedule, hazard: Curve, discount: Curve): Legs {
  const sums = new LegSums().addAll(cutPieces(schedule, discount, hazard.times), hazard.rates);
  return settledLegs(sums, factorAt(discount, schedule.settlement), schedule.accrued);
}

export const protectionValue = (legs: Legs, recovery: number): number => (1 - recovery) * legs.defaultValue;

/** The buyer's clean value at a running coupon, which is also the fair upfront. */
export const cleanValue = (legs: Legs, coupon: number, recovery: number): number =>
  protectionValue(legs, recovery) - coupon * legs.annuity;

/** The coupon at which the contract is worth nothing. With no recovery it is the binary spread. */
export function parSpread(legs: Legs, recovery: number, argument = 'hazard'): number {
  if (!(legs.annuity > 0)) {
    throw new InputError(
      argument,
      'default comes so soon that no premium is earned, so there is no par spread. Check the size and unit.',
    );
  }
  return protectionValue(legs, recovery) / legs.annuity;
}

/** What one period adds to the legs, valued at settlement and before the accrued premium comes off. */
export interface PeriodLegs {
  readonly defaultValue: number;
  readonly premium: number;
  readonly accrualOnDefault: number;
}

export function legsByPeriod(schedule: Schedule, hazard: Curve, discount: Curve): PeriodLegs[] {
  const settlementFactor = factorAt(discount, schedule.settlement);
  const sums = schedule.periods.map(() => new LegSums());
  let survival = 1;
  for (const piece of cutPieces(schedule, discount, hazard.times)) {
    const period = sums[piece.period];
    period.survival = survival;
    period.add(piece, hazard.rates[piece.segment]);
    survival = period.survival;
  }
  return sums.map((period) => ({
    defaultValue: period.defaultValue / settlementFactor,
    premium: period.premiums / settlementFactor,
    accrualOnDefault: period.accrualOnDefault / settlementFactor,
  }));
}
