import { parSpread } from '../cds/legs';
import type { Schedule } from '../cds/schedule';
import type { Curve } from '../curves/curve';
import { InputError } from '../errors';
import { cirTerms } from './cir';
import { paceOf, type Process } from './process';
import { smoothLegs, type SmoothSurvival } from './smoothLegs';

/** Survival under a square-root intensity. */
export const cirSurvival = (intensity: Process): SmoothSurvival => ({
  pace: paceOf(intensity),
  at(time) {
    const { start, speed, level } = intensity;
    const { constant, loading, loadingSlope } = cirTerms(intensity, time);
    const survival = Math.exp(-constant - loading * start);
    return { survival, density: survival * (speed * level * loading + start * loadingSlope) };
  },
});

/** The par spread of a CDS when interest rates are independent of the intensity. */
export function cirSpread(schedule: Schedule, intensity: Process, discount: Curve, recovery: number): number {
  const legs = smoothLegs(schedule, cirSurvival(intensity), discount);
  if (legs.annuity > 0) return parSpread(legs, recovery);
  throw new InputError('intensity', 'is so high that no premium is ever paid, so there is no par spread.');
}
