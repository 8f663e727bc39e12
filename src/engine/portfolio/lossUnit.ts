import { sum } from '../math/sums';

/** The most steps that an exact lattice may have, and about how many an approximate one gets. */
const MOST_EXACT_STEPS = 20_000;
const APPROXIMATE_STEPS = 4_000;
const FEWEST_STEPS_PER_NAME = 8;

/** The number of units in `loss`, made whole where only rounding keeps it from being so. */
export function stepsIn(loss: number, unit: number): number {
  const steps = loss / unit;
  return Math.abs(steps - Math.round(steps)) < 1e-9 * steps ? Math.round(steps) : steps;
}

/**
 * The step of a lattice for these losses: the largest that divides them all, which makes the distribution exact.
 * If that lattice would be too fine, a small step that divides the median loss.
 */
export function lossUnit(losses: readonly number[]): number {
  const sizes = losses.filter((loss) => loss > 0).sort((a, b) => a - b);
  if (sizes.length === 0) return 1;
  const total = sum(sizes);
  for (let parts = 1; (total / sizes[0]) * parts <= MOST_EXACT_STEPS; parts++) {
    const unit = sizes[0] / parts;
    if (sizes.every((loss) => Number.isInteger(stepsIn(loss, unit)))) return unit;
  }
  const rough = total / Math.max(APPROXIMATE_STEPS, FEWEST_STEPS_PER_NAME * sizes.length);
  const median = sizes[sizes.length >> 1];
  return median < rough ? rough : median / Math.round(median / rough);
}
