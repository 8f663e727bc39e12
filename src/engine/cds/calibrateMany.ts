import type { Curve } from '../curves/curve';
import { keyOfTerms, type Term } from '../dates/term';
import {
  buildLadder,
  calibrate,
  checkQuoting,
  type Calibration,
  type Ladder,
  type QuoteKind,
  type Quoting,
} from './calibrate';
import type { Conventions } from './contract';

/** Ladders are kept up to this many pillars in all, which bounds memory when every name has its own gaps. */
const MOST_KEPT_PILLARS = 2_000;
const MOST_KEPT_COUPONS = 20;

export type NameCalibrator = (
  terms: readonly Term[],
  quotes: readonly number[],
  recovery: number,
) => Calibration;

/**
 * Fits name after name in one market. Names quoted at the same terms share a ladder, found by the terms alone, where
 * `buildLadder` would compare the whole discount curve for each.
 */
function calibratorFor(discount: Curve, conventions: Conventions, quoting: Quoting): NameCalibrator {
  checkQuoting(quoting);
  const ladders = new Map<string, Ladder>();
  let keptPillars = 0;
  return (terms, quotes, recovery) => {
    const key = keyOfTerms(terms);
    let ladder = ladders.get(key);
    if (!ladder) {
      ladder = buildLadder(terms, discount, conventions);
      keptPillars += terms.length;
      if (keptPillars <= MOST_KEPT_PILLARS) ladders.set(key, ladder);
    }
    return calibrate(ladder, quotes, recovery, quoting);
  };
}

/** As `calibratorFor`, where each name has its own kind of quote and running coupon. */
export function calibratorsFor(
  discount: Curve,
  conventions: Conventions,
  negative: Quoting['negative'],
): (quote: QuoteKind, coupon: number | undefined) => NameCalibrator {
  const calibrators = new Map<string, NameCalibrator>();
  return (quote, coupon) => {
    const key = `${quote} ${coupon}`;
    const calibrator =
      calibrators.get(key) ?? calibratorFor(discount, conventions, { quote, coupon, negative });
    if (calibrators.size < MOST_KEPT_COUPONS) calibrators.set(key, calibrator);
    return calibrator;
  };
}
