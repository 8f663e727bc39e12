import { legsByPeriod, valueLegs } from '../cds/legs';
import type { Schedule } from '../cds/schedule';
import type { Curve } from '../curves/curve';
import type { Work } from '../work';
import type { Copula } from './copula';
import { lossDistribution } from './lossDistribution';
import { payoutsByRank } from './payoutsByRank';
import { defaultProbabilities, notionalCurve, observationTimes, type Pool, type Writedown } from './pool';

/** The kth-to-default swap, per unit of one name's notional. */
export interface RankValue {
  readonly defaultProbability: number;
  readonly annuity: number;
  readonly protection: number;
}

/** For each rank k from 1, the chances of at least k defaults and of fewer. */
function* triggersAt(time: number, pool: Pool, copula: Copula): Work<Writedown[]> {
  const names = defaultProbabilities(pool, time).map((probability) => ({
    probability,
    size: 1,
    recovery: 0,
  }));
  const { probabilities } = yield* lossDistribution(names, copula);
  const atLeast = probabilities.slice();
  for (let count = names.length - 1; count > 0; count--) atLeast[count] += atLeast[count + 1];
  let fewer = 0;
  return names.map((_, count) => ({ gone: atLeast[count + 1], left: (fewer += probabilities[count]) }));
}

/** Values every rank, from the first default to the last. */
export function* valueBasket(
  schedule: Schedule,
  pool: Pool,
  copula: Copula,
  discount: Curve,
): Work<RankValue[]> {
  const times = observationTimes(schedule, pool);
  const triggers: Writedown[][] = [];
  for (const time of times) triggers.push(yield* triggersAt(time, pool, copula));

  const [recovery] = pool.recoveries;
  const payouts: Float64Array[] = [];
  if (pool.recoveries.some((other) => other !== recovery)) {
    for (const { start, end } of schedule.periods)
      payouts.push(yield* payoutsByRank(Math.max(start, 0), end, pool, copula));
  }

  const values: RankValue[] = [];
  for (let rank = 0; rank < pool.hazards.length; rank++) {
    const writedowns = triggers.map((ranks) => ranks[rank]);
    const curve = notionalCurve(schedule, times, writedowns);
    const { annuity, defaultValue } = valueLegs(schedule, curve, discount);
    const protection =
      payouts.length === 0
        ? (1 - recovery) * defaultValue
        : legsByPeriod(schedule, curve, discount).reduce(
            (sum, period, i) => sum + payouts[i][rank] * period.defaultValue,
            0,
          );
    values.push({ defaultProbability: Math.min(1, writedowns[times.length - 1].gone), annuity, protection });
    yield;
  }
  return values;
}
