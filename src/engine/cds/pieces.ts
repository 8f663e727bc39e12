import { factorAt, integralWithin, segmentAt, type Curve } from '../curves/curve';
import { InputError } from '../errors';
import { decayFactor } from '../math/decay';
import type { Schedule } from './schedule';

/**
 * A stretch of one period with a single interest rate and a single hazard rate. It holds all that does not
 * depend on the hazard rate, so a solver cuts its pieces once. Every leg method is a choice of these weights.
 */
export interface Piece {
  readonly start: number;
  readonly duration: number;
  /** Index of its period in the schedule, and of its hazard rate on the curve. */
  readonly period: number;
  readonly segment: number;
  /** Today's value of 1 owed for a default at the start of the piece. */
  readonly payout: number;
  /** How fast that value falls over the piece, as rate × duration, and e to that power. */
  readonly discounting: number;
  readonly growth: number;
  /** Premium owed for a default at the start of the piece, and the further premium owed by its end. */
  readonly accrued: number;
  readonly accruing: number;
  /** Premium paid continuously over the piece. */
  readonly flowing: number;
  /** Today's value of the premium due on survival to the end of the piece. */
  readonly coupon: number;
}

const WILDEST_FACTOR = 1e100;

const wildDiscounting = (): InputError =>
  new InputError(
    'discount',
    'gives a discount factor too close to 0 or too large to work with. Check its rates and their unit.',
  );

export const SHARE_OWED_ON_DEFAULT = { end: 0, mid: 0.5, end_full: 1 };

/**
 * Cuts the periods from index `firstPeriod` on at the knots of the discount curve and at `hazardTimes`,
 * appending to `pieces`.
 */
export function cutPieces(
  schedule: Schedule,
  discount: Curve,
  hazardTimes: readonly number[],
  firstPeriod = 0,
  pieces: Piece[] = [],
): Piece[] {
  const { periods, legs, accrualRate, accrualBias } = schedule;
  if (firstPeriod >= periods.length) return pieces;
  const paysAtOnce = legs === 'exact' || legs === 'continuous';
  const lastRate = discount.times.length - 1;
  const lastSegment = hazardTimes.length - 1;

  let from = Math.max(periods[firstPeriod].start, 0);
  let rate = segmentAt(discount, from);
  let paymentRate = rate;
  let segment = 0;
  // Each discount factor follows from the one before, by the small step in ∫ rate.
  let integral = integralWithin(discount, rate, from);
  let factor = Math.exp(-integral);
  if (firstPeriod === 0 && from > 0) waitingPieces(from, hazardTimes).forEach((piece) => pieces.push(piece));
  for (let period = firstPeriod; period < periods.length; period++) {
    const { start, end, payment, accrual } = periods[period];
    while (paymentRate < lastRate && discount.times[paymentRate] < payment) paymentRate++;
    const paymentFactor = factor * decayFactor(integralWithin(discount, paymentRate, payment) - integral);
    if (!(paymentFactor > 1 / WILDEST_FACTOR && paymentFactor < WILDEST_FACTOR)) throw wildDiscounting();
    const delayedPayout = legs === 'mid' ? factorAt(discount, (start + end) / 2) : paymentFactor;
    while (from < end) {
      while (rate < lastRate && discount.times[rate] <= from) rate++;
      while (segment < lastSegment && hazardTimes[segment] <= from) segment++;
      let to = paysAtOnce && rate < lastRate && discount.times[rate] < end ? discount.times[rate] : end;
      if (segment < lastSegment && hazardTimes[segment] < to) to = hazardTimes[segment];

      const duration = to - from;
      const step = integralWithin(discount, rate, to) - integral;
      const decay = decayFactor(step);
      const exactlyAccrued = legs === 'exact' ? (from - start + accrualBias) * accrualRate : 0;
      pieces.push({
        start: from,
        duration,
        period,
        segment,
        payout: paysAtOnce ? factor : delayedPayout,
        discounting: paysAtOnce ? discount.rates[rate] * duration : 0,
        growth: paysAtOnce ? 1 / decay : 1,
        accrued: paysAtOnce ? exactlyAccrued : SHARE_OWED_ON_DEFAULT[legs] * accrual,
        accruing: legs === 'exact' ? duration * accrualRate : 0,
        flowing: legs === 'continuous' ? duration : 0,
        coupon: to === end && legs !== 'continuous' ? accrual * paymentFactor : 0,
      });
      from = to;
      integral += step;
      factor *= decay;
    }
  }
  return pieces;
}

/** Before a forward start nothing is owed either way, but survival falls. */
function waitingPieces(protectionStart: number, hazardTimes: readonly number[]): Piece[] {
  const ends = [...hazardTimes.slice(0, -1).filter((time) => time < protectionStart), protectionStart];
  return ends.map((end, segment) => {
    const start = ends[segment - 1] ?? 0;
    return {
      start,
      duration: end - start,
      period: 0,
      segment,
      payout: 0,
      discounting: 0,
      growth: 1,
      accrued: 0,
      accruing: 0,
      flowing: 0,
      coupon: 0,
    };
  });
}
