import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { normalQuantile } from './normal';

export interface RandomSource {
  /** Uniform on the open interval (0, 1). */
  uniform(): number;
  normal(): number;
}

const WARM_UP_DRAWS = 32;

/** A reproducible stream of random numbers. */
export function seededRandom(seed: number): RandomSource {
  const generator = xoroshiro128plus(seed);
  // Neighbouring seeds start from nearly the same state; the first draws would be alike.
  for (let i = 0; i < WARM_UP_DRAWS; i++) generator.next();
  const uniform = (): number => ((generator.next() >>> 0) + 0.5) / 2 ** 32;
  return { uniform, normal: () => normalQuantile(uniform()) };
}
