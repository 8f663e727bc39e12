import { addTo } from '../book/figures';
import { seededRandom, type RandomSource } from '../math/random';
import type { Work } from '../work';
import type { Copula } from './copula';
import { correlatedNormals } from './correlatedNormals';
import { totalValueOf, type Position, type Scenarios } from './enumeration';

export interface Simulation {
  readonly paths: number;
  readonly seed: number;
}

/** For a stream of random numbers, what fills `states` with the next path's draw of every position's state. */
type Sampler = (random: RandomSource) => (states: Uint8Array) => void;

/** The state whose band holds `draw`, searching from `state`. `bounds` descend, from one that no draw reaches. */
function bandOf(draw: number, bounds: Float64Array, state: number): number {
  while (draw >= bounds[state]) state--;
  while (state + 1 < bounds.length && draw < bounds[state + 1]) state++;
  return state;
}

/** The band of the median draw. It is nearly always the starting rating, so searches begin there. */
const usualState = (thresholds: readonly number[]): number => bandOf(0, Float64Array.from(thresholds), 0);

/** The positions that start in one rating, with room for a path's work. */
class RatingGroup {
  private readonly thresholds: Float64Array;
  private readonly usual: number;
  private readonly cumulative: Float64Array;
  private readonly draws: Float64Array;
  private readonly movers: Int32Array;

  constructor(
    thresholds: readonly number[],
    private readonly members: Int32Array,
  ) {
    this.thresholds = Float64Array.from(thresholds);
    this.usual = usualState(thresholds);
    this.cumulative = new Float64Array(thresholds.length);
    this.draws = new Float64Array(members.length);
    this.movers = new Int32Array(members.length);
  }

  /** Draws each member's state into `states`, which must hold the usual one. */
  migrate(random: RandomSource, copula: Copula, factor: number, states: Uint8Array): void {
    const { members, usual, cumulative, draws, movers } = this;
    copula.fillConditionals(this.thresholds, factor, cumulative);
    const floor = usual + 1 < cumulative.length ? cumulative[usual + 1] : 0;
    const count = random.sift(members.length, floor, cumulative[usual], movers, draws);
    for (let i = 0; i < count; i++) states[members[movers[i]]] = bandOf(draws[i], cumulative, usual);
  }
}

/**
 * Given the common factor, positions of one rating share their transition probabilities. These are worked out
 * once a path, and each position then costs a single uniform number.
 */
export function factorSampler(positions: readonly Position[], copula: Copula): Sampler {
  const members = new Map<readonly number[], number[]>();
  positions.forEach(({ thresholds }, i) => addTo(members, thresholds, i));
  const groups: RatingGroup[] = [];
  const usualStates = new Uint8Array(positions.length);
  for (const [thresholds, indices] of members) {
    groups.push(new RatingGroup(thresholds, Int32Array.from(indices)));
    const usual = usualState(thresholds);
    for (const i of indices) usualStates[i] = usual;
  }
  return (random) => (states) => {
    const factor = random.normal();
    states.set(usualStates);
    for (const group of groups) group.migrate(random, copula, factor, states);
  };
}

export function matrixSampler(
  positions: readonly Position[],
  loadings: readonly (readonly number[])[],
): Sampler {
  const bounds = positions.map(({ thresholds }) => Float64Array.from(thresholds));
  const usual = positions.map(({ thresholds }) => usualState(thresholds));
  return (random) => {
    const drawReturns = correlatedNormals(loadings, random);
    return (states) => {
      const assetReturns = drawReturns();
      for (let i = 0; i < states.length; i++) states[i] = bandOf(assetReturns[i], bounds[i], usual[i]);
    };
  };
}

/** Keeps only each path's total. The seed gives the positions' states again, so memory does not grow with them. */
export function* simulate(
  positions: readonly Position[],
  sampler: Sampler,
  { paths, seed }: Simulation,
): Work<Scenarios> {
  const batch = Math.ceil(4_000 / (positions.length + 20));
  const replay: Scenarios['replay'] = function* (visit) {
    const sample = sampler(seededRandom(seed));
    const states = new Uint8Array(positions.length);
    const runPaths = (from: number, to: number): void => {
      for (let path = from; path < to; path++) {
        sample(states);
        visit(path, states);
      }
    };
    for (let from = 0; from < paths; from += batch) {
      runPaths(from, Math.min(paths, from + batch));
      yield;
    }
  };
  const values = new Float64Array(paths);
  const totalValue = totalValueOf(positions);
  yield* replay((path, states) => (values[path] = totalValue(states)));
  return { values, replay };
}
