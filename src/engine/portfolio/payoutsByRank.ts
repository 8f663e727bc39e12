import { rateAt } from '../curves/curve';
import { gaussLegendre, integrate } from '../math/quadrature';
import { average } from '../math/sums';
import type { Work } from '../work';
import { Copula } from './copula';
import { factorRule } from './factorRule';
import { defaultProbabilities, type Pool } from './pool';

/** At a correlation of 1 a default pins the factor to a point; just below it, equal names share their ranks. */
const HIGHEST_CORRELATION = 1 - 1e-10;
const NEGLIGIBLE = 1e-30;
/** The moments that stand for a period. */
const MOMENTS = gaussLegendre(3);

/** The rates at which defaults and their losses occur, by the number of names already in default. */
interface Flows {
  readonly defaults: Float64Array;
  readonly losses: Float64Array;
}

const emptyFlows = (size: number): Flows => ({
  defaults: new Float64Array(size),
  losses: new Float64Array(size),
});

function* addFlowsAt(time: number, weight: number, pool: Pool, copula: Copula, total: Flows): Work<void> {
  const probabilities = defaultProbabilities(pool, time);
  const cohorts = (yield* copula.thresholds(probabilities)).map((threshold) => ({ threshold, count: 1 }));
  const rule = yield* factorRule(copula, cohorts);
  const likelihood = (name: number, state: number): number =>
    copula.shock.density((cohorts[name].threshold - copula.loading * state) / copula.noise);
  // A name's default density is spread over the factor's states in proportion to their likelihood.
  const scales: number[] = [];
  for (const [name, hazard] of pool.hazards.entries()) {
    const evidence = integrate((state) => likelihood(name, state), rule);
    const density = Math.max(0, rateAt(hazard, time)) * (1 - probabilities[name]);
    scales.push(evidence > NEGLIGIBLE ? density / evidence : 0);
    yield;
  }

  const chances = new Float64Array(total.defaults.length);
  const { defaults, losses } = emptyFlows(chances.length);
  for (const [node, state] of rule.points.entries()) {
    for (const sums of [chances, defaults, losses]) sums.fill(0);
    chances[0] = weight * rule.weights[node];
    cohorts.forEach(({ threshold }, name) => {
      const p = copula.conditional(threshold, state);
      const flow = scales[name] * likelihood(name, state);
      const lossFlow = flow * (1 - pool.recoveries[name]);
      for (let k = name; k >= 0; k--) {
        if (chances[k] + defaults[k] < NEGLIGIBLE) continue;
        chances[k + 1] += p * chances[k];
        defaults[k + 1] += p * defaults[k];
        losses[k + 1] += p * losses[k];
        defaults[k] = (1 - p) * defaults[k] + flow * chances[k];
        losses[k] = (1 - p) * losses[k] + lossFlow * chances[k];
        chances[k] *= 1 - p;
      }
    });
    for (let k = 0; k < chances.length; k++) {
      total.defaults[k] += defaults[k];
      total.losses[k] += losses[k];
    }
    yield;
  }
}

/**
 * The expected loss on each rank's default, given that it falls in a period, where recoveries differ. A name is
 * the kth if it defaults while exactly k − 1 others already have.
 */
export function* payoutsByRank(start: number, end: number, pool: Pool, given: Copula): Work<Float64Array> {
  const copula =
    given.correlation > HIGHEST_CORRELATION ? new Copula(HIGHEST_CORRELATION, given.tails) : given;
  const { recoveries } = pool;
  const flows = emptyFlows(recoveries.length + 1);
  for (const [i, moment] of MOMENTS.points.entries())
    yield* addFlowsAt(start + moment * (end - start), MOMENTS.weights[i], pool, copula, flows);
  const meanLoss = 1 - average(recoveries);
  return flows.defaults.map((flow, k) => (flow > 0 ? flows.losses[k] / flow : meanLoss));
}
