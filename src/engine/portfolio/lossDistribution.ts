import type { Work } from '../work';
import type { Copula } from './copula';
import { factorRule, type Cohort } from './factorRule';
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
export function cohortsOf(exposures: readonly Exposure[], copula: Copula): (Cohort & Exposure)[] {
  const [first] = exposures;
  const areAlike = exposures.every(
    ({ probability, size, recovery }) =>
      probability === first.probability && size === first.size && recovery === first.recovery,
  );
  return (areAlike ? [first] : exposures).map(({ probability, size, recovery }) => ({
    probability,
    size,
    recovery,
    threshold: copula.threshold(probability),
    count: areAlike ? exposures.length : 1,
  }));
}

/** Given the common factor the names are independent; their loss is built for each of its states and averaged. */
export function* lossDistribution(exposures: readonly Exposure[], copula: Copula): Work<LossDistribution> {
  const cohorts = cohortsOf(exposures, copula);
  const unit = lossUnit(cohorts.map(lossOnDefault));
  const steps = cohorts.map((cohort) => stepsIn(lossOnDefault(cohort), unit));
  const greatest = cohorts.reduce((sum, { count }, i) => sum + count * Math.ceil(steps[i]), 0);
  if (greatest === 0) return { unit, probabilities: Float64Array.of(1) };

  const lattice = new LossLattice(greatest);
  const probabilities = new Float64Array(greatest + 1);
  const { points, weights } = factorRule(copula, cohorts);
  for (let node = 0; node < points.length; node++) {
    if (cohorts.length === 1) {
      lattice.resetToBinomial(cohorts[0].count, copula.conditional(cohorts[0].threshold, points[node]));
    } else {
      lattice.reset();
      for (let i = 0; i < cohorts.length; i++)
        lattice.add(copula.conditional(cohorts[i].threshold, points[node]), steps[i]);
    }
    lattice.addTo(probabilities, weights[node]);
    if (node % 8 === 0) yield;
  }
  return { unit, probabilities };
}
