import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { normalQuantile } from './normal';

export interface RandomSource {
  /** Uniform on the open interval (0, 1). */
  uniform(): number;
  normal(): number;
  /** As many calls of `normal` would, in one loop. */
  fillNormals(normals: Float64Array): void;
  /**
   * Draws `count` uniform numbers, and drops nearly all that lie from `floor` up to `ceiling`. The others go into
   * `draws`, and their places in the run into `places`. Gives how many it kept.
   */
  sift(count: number, floor: number, ceiling: number, places: Int32Array, draws: Float64Array): number;
}

const WARM_UP_DRAWS = 32;

/**
 * `sift` by xoroshiro128+ (Blackman and Vigna, 2018), whose words a and b `state` holds in halves. The stream is
 * pure-rand's, stepped here in local variables because that is most of a large portfolio's simulation.
 */
function sift(
  state: Int32Array,
  count: number,
  floor: number,
  ceiling: number,
  places: Int32Array,
  draws: Float64Array,
): number {
  // The band, in a draw's leading 30 bits and rounded inwards.
  const lowest = Math.ceil(floor * 2 ** 30) | 0;
  const highest = (Math.floor(ceiling * 2 ** 30) - 1) | 0;
  let aHigh = state[0];
  let aLow = state[1];
  let bHigh = state[2];
  let bLow = state[3];
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const bits = (aLow + bLow) | 0;
    const leading = bits >>> 2;
    if (leading < lowest || leading > highest) {
      places[kept] = i;
      draws[kept++] = ((bits >>> 0) + 0.5) / 2 ** 32;
    }
    // With c = a ^ b, the next a is rotl(a, 24) ^ c ^ (c << 16), and the next b is rotl(c, 37).
    const cHigh = aHigh ^ bHigh;
    const cLow = aLow ^ bLow;
    const rotatedLow = (aLow << 24) ^ (aHigh >>> 8);
    aHigh = (aHigh << 24) ^ (aLow >>> 8) ^ cHigh ^ (cHigh << 16) ^ (cLow >>> 16);
    aLow = rotatedLow ^ cLow ^ (cLow << 16);
    bHigh = (cLow << 5) ^ (cHigh >>> 27);
    bLow = (cHigh << 5) ^ (cLow >>> 27);
  }
  state[0] = aHigh;
  state[1] = aLow;
  state[2] = bHigh;
  state[3] = bLow;
  return kept;
}

/** A reproducible stream of random numbers. */
export function seededRandom(seed: number): RandomSource {
  const generator = xoroshiro128plus(seed);
  // Neighbouring seeds start from nearly the same state; the first draws would be alike.
  for (let i = 0; i < WARM_UP_DRAWS; i++) generator.next();
  const state = Int32Array.from(generator.getState());
  const draw = new Float64Array(1);
  let unusedPlaces = new Int32Array(1);
  function fillUniforms(draws: Float64Array): Float64Array {
    if (unusedPlaces.length < draws.length) unusedPlaces = new Int32Array(draws.length);
    // An empty band drops nothing.
    sift(state, draws.length, 1, 1, unusedPlaces, draws);
    return draws;
  }
  const uniform = (): number => fillUniforms(draw)[0];
  return {
    uniform,
    normal: () => normalQuantile(uniform()),
    fillNormals(normals) {
      fillUniforms(normals);
      for (let i = 0; i < normals.length; i++) normals[i] = normalQuantile(normals[i]);
    },
    sift: (count, floor, ceiling, places, draws) => sift(state, count, floor, ceiling, places, draws),
  };
}
