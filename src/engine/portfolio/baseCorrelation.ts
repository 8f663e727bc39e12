import { cleanValue } from '../cds/legs';
import type { Schedule } from '../cds/schedule';
import type { Curve } from '../curves/curve';
import { demand, inPercent, InputError } from '../errors';
import { findRootOfWork } from '../math/roots';
import type { Work } from '../work';
import type { CorrelationAt, Tranche, TranchedPool, TrancheValue } from './tranche';

/** The correlation of the tranche from 0 up to a detachment. */
export interface BasePoint {
  readonly detachment: number;
  readonly correlation: number;
}

/** The price of the tranche that ends at `detachment` and starts where the one before it ends. */
export interface TrancheQuote {
  readonly detachment: number;
  readonly upfront: number;
  readonly coupon: number;
}

/** Linear between the points, which ascend, and flat outside them. */
export const interpolatedCorrelation =
  (points: readonly BasePoint[]): CorrelationAt =>
  (point) => {
    const next = points.findIndex(({ detachment }) => detachment > point);
    if (next <= 0) return points[next < 0 ? points.length - 1 : 0].correlation;
    const [lower, upper] = [points[next - 1], points[next]];
    const share = (point - lower.detachment) / (upper.detachment - lower.detachment);
    return lower.correlation + share * (upper.correlation - lower.correlation);
  };

function checkDetachments(quotes: readonly TrancheQuote[], greatestLoss: number): void {
  quotes.forEach(({ detachment }, i) => {
    demand(detachment > (quotes[i - 1]?.detachment ?? 0), 'detachments', detachment, 'above 0 and ascending');
    if (detachment < greatestLoss - 1e-12) return;
    throw new InputError(
      'detachments',
      `the pool cannot lose over ${inPercent(greatestLoss)}, so no correlation affects its losses up to ${inPercent(detachment)}. Leave that tranche out; CDS.TRANCHE prices it from the others.`,
    );
  });
}

/** Solves the base correlations from the equity tranche upwards (McGinty and Ahluwalia, 2004). */
export function* fitBaseCorrelations(
  pool: TranchedPool,
  schedule: Schedule,
  quotes: readonly TrancheQuote[],
  discount: Curve,
): Work<(BasePoint & Tranche & TrancheValue)[]> {
  checkDetachments(quotes, pool.greatestLoss);
  const fitted: (BasePoint & Tranche & TrancheValue)[] = [];
  for (const { detachment, upfront, coupon } of quotes) {
    const tranche = { attachment: fitted.at(-1)?.detachment ?? 0, detachment };
    const valueAt = (correlation: number): Work<TrancheValue> =>
      pool.value(
        schedule,
        tranche,
        interpolatedCorrelation([...fitted, { detachment, correlation }]),
        discount,
      );
    const miss = function* (correlation: number): Work<number> {
      return cleanValue(yield* valueAt(correlation), coupon, 0) - upfront;
    };
    const correlation = yield* findRootOfWork(miss, 0, 1, 1e-11);
    if (Number.isNaN(correlation)) {
      const [least, most] = [upfront + (yield* miss(1)), upfront + (yield* miss(0))].map(inPercent);
      throw new InputError(
        'upfronts',
        `no correlation from 0 to 1 fits ${inPercent(upfront)} for the tranche up to ${inPercent(detachment)}. At its coupon the upfront must be from ${least} to ${most}. Check the quote and the hazards.`,
        { value: upfront },
      );
    }
    fitted.push({ ...tranche, correlation, ...(yield* valueAt(correlation)) });
  }
  return fitted;
}
