import { factorAt } from '../curves/curve';
import { termText } from '../dates/term';
import { InputError } from '../errors';
import type { Work } from '../work';
import { bootstrap } from './bootstrap';
import type { Calibration } from './calibrate';
import { cleanValue, parSpread, settledLegs } from './legs';
import { LegSums } from './legSums';
import { cutPieces } from './pieces';
import { QuoteFitError } from './quoteFitError';
import type { Schedule } from './schedule';

export const BASIS_POINT = 1e-4;

/** Changes in the buyer's clean value per unit notional when par spreads rise by 1 bp and the curve is refitted. */
export interface Cs01 {
  /** One pillar at a time, in maturity order. */
  readonly buckets: readonly number[];
  readonly parallel: number;
}

export function* cs01(
  { ladder, hazard, legs }: Calibration,
  trade: Schedule,
  coupon: number,
  recovery: number,
): Work<Cs01> {
  const pieces = cutPieces(trade, ladder.discount, hazard.times);
  const settlementFactor = factorAt(ladder.discount, trade.settlement);
  const valueOn = (hazards: readonly number[]): number =>
    cleanValue(
      settledLegs(new LegSums().addAll(pieces, hazards), settlementFactor, trade.accrued),
      coupon,
      recovery,
    );
  const base = valueOn(hazard.rates);

  // Quotes beyond the segment in which the trade matures cannot move it.
  const pillars = ladder.pillars.slice(0, pieces[pieces.length - 1].segment + 1);
  const spreads = pillars.map((_, i) => parSpread(legs[i], recovery, 'quotes'));
  const changeOnRaising = (first: number, last: number): number => {
    const prices = spreads.map((spread, i) => ({
      coupon: i >= first && i <= last ? spread + BASIS_POINT : spread,
    }));
    try {
      // Raising one quote lowers the next hazard rate, which may take a floored one below 0.
      const { hazards } = bootstrap(pillars, prices, recovery, {
        negative: 'allow',
        solved: { hazards: hazard.rates.slice(0, first), legs: legs.slice(0, first) },
      });
      return valueOn(hazards) - base;
    } catch (error) {
      if (!(error instanceof QuoteFitError)) throw error;
      const term = termText(ladder.terms[error.unfitted.index]);
      throw new InputError(
        'quotes',
        `no hazard rate fits the ${term} quote once spreads rise by 1 bp. Check it and the recovery.`,
      );
    }
  };

  const buckets = ladder.pillars.map(() => 0);
  for (let i = 0; i < pillars.length; i++) {
    buckets[i] = changeOnRaising(i, i);
    yield;
  }
  return { buckets, parallel: changeOnRaising(0, pillars.length - 1) };
}
