import { valueLegs, type Legs } from '../cds/legs';
import type { Schedule } from '../cds/schedule';
import type { Curve } from '../curves/curve';
import { demand, inPercent } from '../errors';
import { average } from '../math/sums';
import type { Work } from '../work';
import { Copula, type Tails } from './copula';
import { lossDistribution, type LossDistribution } from './lossDistribution';
import { defaultProbabilities, notionalCurve, observationTimes, type Pool, type Writedown } from './pool';
import { lossWithRandomRecovery } from './randomRecovery';

/** The losses from one share of the pool's notional to another. */
export interface Tranche {
  readonly attachment: number;
  readonly detachment: number;
}

/** Per unit of the tranche's notional. It recovers nothing, so `defaultValue` is its protection leg. */
export interface TrancheValue extends Legs {
  readonly expectedLoss: number;
}

/** The correlation at which the losses from 0 up to a point are valued. */
export type CorrelationAt = (point: number) => number;

/** About 30 MB. */
const MOST_KEPT_PROBABILITIES = 4_000_000;

function writedownOf(
  { unit, probabilities }: LossDistribution,
  { attachment, detachment }: Tranche,
): Writedown {
  const width = detachment - attachment;
  let [gone, left] = [0, 0];
  for (let steps = 0; steps < probabilities.length; steps++) {
    const excess = steps * unit - attachment;
    // Rounding in steps × unit must not reach into a tranche that starts at the pool's greatest loss.
    const share = excess < 1e-14 ? 0 : Math.min(1, excess / width);
    gone += share * probabilities[steps];
    left += (1 - share) * probabilities[steps];
  }
  return { gone, left };
}

/** Values the tranches of one pool. It keeps the loss distributions that it builds, for the next tranche to use. */
export class TranchedPool {
  private readonly kept = new Map<number, { copula: Copula; byTime: Map<number, LossDistribution> }>();
  private keptProbabilities = 0;

  constructor(
    private readonly pool: Pool,
    private readonly tails: Tails = {},
    /** β in the random recovery N(α + β·M); 0 keeps recoveries fixed. */
    private readonly recoverySlope = 0,
  ) {}

  /** The share of the pool that is lost if every name defaults. */
  get greatestLoss(): number {
    return this.recoverySlope > 0 ? 1 : 1 - average(this.pool.recoveries);
  }

  *value(
    schedule: Schedule,
    tranche: Tranche,
    correlationAt: CorrelationAt,
    discount: Curve,
  ): Work<TrancheValue> {
    const { attachment, detachment } = tranche;
    demand(
      detachment > attachment,
      'detachment',
      detachment,
      `above the attachment of ${inPercent(attachment)}`,
    );
    const times = observationTimes(schedule, this.pool);
    const writedowns: Writedown[] = [];
    for (const time of times) writedowns.push(yield* this.writedown(time, tranche, correlationAt));
    const legs = valueLegs(schedule, notionalCurve(schedule, times, writedowns), discount);
    return { ...legs, expectedLoss: writedowns[times.length - 1].gone };
  }

  private *writedown(time: number, tranche: Tranche, correlationAt: CorrelationAt): Work<Writedown> {
    const { attachment, detachment } = tranche;
    const upper = yield* this.distribution(time, correlationAt(detachment));
    const { gone, left } = writedownOf(upper, tranche);
    if (attachment === 0 || correlationAt(attachment) === correlationAt(detachment)) return { gone, left };
    // As the difference of two base tranches, it also takes what the two correlations disagree on below it.
    const lower = yield* this.distribution(time, correlationAt(attachment));
    const base = { attachment: 0, detachment: attachment };
    const skew =
      ((writedownOf(upper, base).gone - writedownOf(lower, base).gone) * attachment) /
      (detachment - attachment);
    return { gone: gone + skew, left: left - skew };
  }

  private *distribution(time: number, correlation: number): Work<LossDistribution> {
    if (this.keptProbabilities > MOST_KEPT_PROBABILITIES) {
      this.kept.clear();
      this.keptProbabilities = 0;
    }
    const kept = this.kept.get(correlation) ?? {
      copula: new Copula(correlation, this.tails),
      byTime: new Map<number, LossDistribution>(),
    };
    this.kept.set(correlation, kept);
    const known = kept.byTime.get(time);
    if (known) return known;

    const { pool, recoverySlope } = this;
    const exposures = defaultProbabilities(pool, time).map((probability, i) => ({
      probability,
      size: 1 / pool.hazards.length,
      recovery: pool.recoveries[i],
    }));
    const built = yield* recoverySlope > 0
      ? lossWithRandomRecovery(exposures, kept.copula, recoverySlope)
      : lossDistribution(exposures, kept.copula);
    kept.byTime.set(time, built);
    this.keptProbabilities += built.probabilities.length;
    return built;
  }
}
