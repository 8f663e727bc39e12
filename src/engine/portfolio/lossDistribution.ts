import type { Work } from '../work';
import type { Copula } from './copula';
import { factorRule, MANY_COHORTS, type Cohort } from './factorRule';
import { LossLattice } from './lossLattice';
import { lossUnit, stepsIn } from './lossUnit';

/** A name seen at one horizon. */
export interface Exposure {
  readonly probability: number;
  readonly size: number;
  readonly recovery: number;
}

/** `probabilities[k]` is the chance of losing k units. */
export interface LossDistribution {
  readonly unit: number;
  readonly probabilities: Float64Array;
}

export const lossOnDefault = ({ size, recovery }: Exposure): number => size * (1 - recovery);

/** One cohort if all the names are alike, so that their defaults are binomial; else one each. */
export function* cohortsOf(exposures: readonly Exposure[], copula: Copula): Work<(Cohort & Exposure)[]> {
  const [first] = exposures;
  const areAlike = exposures.every(
    ({ probability, size, recovery }) =>
      probability === first.probability && size === first.size && recovery === first.recovery,
  );
  const distinct = areAlike ? [first] : exposures;
  const thresholds = yield* copula.thresholds(distinct.map(({ probability }) => probability));
  return distinct.map(({ probability, size, recovery }, i) => ({
    probability,
    size,
    recovery,
    threshold: thresholds[i],
    count: areAlike ? exposures.length : 1,
  }));
}

/** Given the common factor the names are independent; their loss is built for each of its states and averaged. */
export function* lossDistribution(exposures: readonly Exposure[], copula: Copula): Work<LossDistribution> {
  const cohorts = yield* cohortsOf(exposures, copula);
  const unit = lossUnit(cohorts.map(lossOnDefault));
  const steps = cohorts.map((cohort) => stepsIn(lossOnDefault(cohort), unit));
  const greatest = cohorts.reduce((sum, { count }, i) => sum + count * Math.ceil(steps[i]), 0);
  if (greatest === 0) return { unit, probabilities: Float64Array.of(1) };

  const lattice = new LossLattice(greatest);
  const probabilities = new Float64Array(greatest + 1);
  const { points, weights } = yield* factorRule(copula, cohorts);
  for (let node = 0; node < points.length; node++) {
    if (cohorts.length === 1) {
      lattice.resetToBinomial(cohorts[0].count, copula.conditional(cohorts[0].threshold, points[node]));
    } else {
      lattice.reset();
      for (let i = 0; i < cohorts.length; i++)
        lattice.add(copula.conditional(cohorts[i].threshold, points[node]), steps[i]);
    }
    lattice.addTo(probabilities, weights[node]);
    if (cohorts.length > MANY_COHORTS || node % 8 === 0) yield;
  }
  return { unit, probabilities };
}
