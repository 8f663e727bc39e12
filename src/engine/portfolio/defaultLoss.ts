// The loss from defaults alone, at one horizon.
import type { Work } from '../work';
import { Copula } from './copula';
import type { Risk } from './creditVar';
import { areFewEnough, enumerateByFactor } from './enumeration';
import { factorRule, type Cohort } from './factorRule';
import { lossDistribution, lossOnDefault, type Exposure } from './lossDistribution';
import type { Outcomes } from './outcomes';

export const expectedLoss = (exposures: readonly Exposure[]): number =>
  exposures.reduce((sum, exposure) => sum + exposure.probability * lossOnDefault(exposure), 0);

/** Losses as negative values. A few names are listed outcome by outcome, which is exact whatever their sizes. */
export function* lossOutcomes(exposures: readonly Exposure[], copula: Copula): Work<Outcomes> {
  const thresholds = yield* copula.thresholds(exposures.map(({ probability }) => probability));
  const positions = exposures.map((exposure, i) => ({
    thresholds: [Infinity, thresholds[i]],
    values: [0, -lossOnDefault(exposure)],
  }));
  if (areFewEnough(positions)) return yield* enumerateByFactor(positions, copula);
  const { unit, probabilities } = yield* lossDistribution(exposures, copula);
  return { values: probabilities.map((_, steps) => -steps * unit), probabilities };
}

/** The limit in which each exposure is split among ever more names, so the factor fixes the loss (Vasicek, 2002). */
export class LargePool {
  /** At a correlation of 1 the latent variable is the factor itself. */
  private readonly factorAlone: Copula;

  private constructor(
    private readonly cohorts: readonly (Cohort & { readonly loss: number })[],
    private readonly mean: number,
    private readonly copula: Copula,
  ) {
    this.factorAlone = new Copula(1, copula.tails);
  }

  static *of(exposures: readonly Exposure[], copula: Copula): Work<LargePool> {
    const losses = new Map<number, number>();
    for (const each of exposures)
      losses.set(each.probability, (losses.get(each.probability) ?? 0) + lossOnDefault(each));
    const thresholds = yield* copula.thresholds([...losses.keys()]);
    const cohorts = Array.from(losses.values(), (loss, i) => ({
      threshold: thresholds[i],
      loss,
      count: 1 / losses.size,
    }));
    return new LargePool(cohorts, expectedLoss(exposures), copula);
  }

  /** The loss that is not exceeded with this probability. */
  quantile(confidence: number): number {
    return this.lossGiven(this.factorAlone.threshold(1 - confidence));
  }

  /** As for `lossOutcomes`, the quantile is a negative value. */
  *risk(confidence: number): Work<Risk> {
    const edge = this.factorAlone.threshold(1 - confidence);
    const { points, weights } = yield* factorRule(this.copula, this.cohorts, [edge]);
    let [variance, tailExcess] = [0, 0];
    for (const [node, state] of points.entries()) {
      const excess = this.lossGiven(state) - this.mean;
      variance += weights[node] * excess ** 2;
      if (state < edge) tailExcess += weights[node] * excess;
      yield;
    }
    const loss = this.lossGiven(edge);
    return {
      deviation: Math.sqrt(variance),
      quantile: -loss,
      valueAtRisk: loss - this.mean,
      shortfall: tailExcess / (1 - confidence),
    };
  }

  private lossGiven(state: number): number {
    return this.cohorts.reduce(
      (sum, { threshold, loss }) => sum + loss * this.copula.conditional(threshold, state),
      0,
    );
  }
}
