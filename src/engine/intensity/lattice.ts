// A recombining lattice of default intensities. After k steps with j up-moves, λ = levels[k] + spacing·j.
import { defaultProbability, factorAt, integralTo, type Curve } from '../curves/curve';
import { termText } from '../dates/term';
import { brief, InputError } from '../errors';
import { sum } from '../math/sums';
import type { Work } from '../work';

export interface LatticeShape {
  readonly spacing: number;
  /** The intensity at which a move up and a move down are equally likely. */
  readonly reversion: number;
  /** Years between steps. */
  readonly step: number;
}

/** The nodes of one step, lowest first. The three branches, default, up and down, add up to 1. */
export interface LatticeStep {
  readonly level: number;
  readonly intensities: readonly number[];
  readonly defaults: readonly number[];
  readonly ups: readonly number[];
}

/** The nodes after `index` steps. Refuses a branch whose probability is negative. */
function latticeStep(level: number, index: number, shape: LatticeShape): LatticeStep {
  const { spacing, reversion, step } = shape;
  const [intensities, defaults, ups]: number[][] = [[], [], []];
  for (let node = 0; node <= index; node++) {
    const intensity = level + spacing * node;
    const defaulting = -Math.expm1(-intensity * step);
    const up = reversion / (intensity + reversion) - defaulting / 2;
    if (!(up >= 0 && up + defaulting <= 1)) {
      const [move, remedy] = up < 0 ? ['up', 'Raise reversion, lower spacing'] : ['down', 'Lower reversion'];
      throw new InputError(
        'reversion',
        `at step ${index}, an intensity of ${brief(intensity)} has a negative probability of moving ${move}. ${remedy}, or take shorter steps.`,
        { value: reversion },
      );
    }
    intensities.push(intensity);
    defaults.push(defaulting);
    ups.push(up);
  }
  return { level, intensities, defaults, ups };
}

export function* buildLattice(levels: readonly number[], shape: LatticeShape): Work<LatticeStep[]> {
  const steps: LatticeStep[] = [];
  for (const [index, level] of levels.entries()) {
    steps.push(latticeStep(level, index, shape));
    yield;
  }
  return steps;
}

/** The chances of reaching each node of the next step alive, from those of reaching this step's. */
function pushForward(reach: readonly number[], { defaults, ups }: LatticeStep): number[] {
  const next = new Array<number>(reach.length + 1).fill(0);
  reach.forEach((chance, node) => {
    next[node] += chance * (1 - defaults[node] - ups[node]);
    next[node + 1] += chance * ups[node];
  });
  return next;
}

/** The probability of surviving each step's test for default. */
export function survivalByStep(steps: readonly LatticeStep[]): number[] {
  let reach = [1];
  return steps.map((step) => {
    reach = pushForward(reach, step);
    return sum(reach);
  });
}

/** The `count` steps whose survival is that of `hazard`. Each level has a closed form. */
export function* fitLattice(hazard: Curve, count: number, shape: LatticeShape): Work<LatticeStep[]> {
  const { spacing, step } = shape;
  const steps: LatticeStep[] = [];
  let reach = [1];
  for (let index = 0; index < count; index++) {
    const [start, end] = [index * step, (index + 1) * step];
    const alive = sum(reach);
    // Among survivors, the defaults that the up-moves alone would cause at a level of 0.
    const excess = reach.reduce((sum, chance, node) => sum - chance * Math.expm1(-spacing * node * step), 0);
    const level = (integralTo(hazard, end) - integralTo(hazard, start) + Math.log1p(-excess / alive)) / step;
    if (!(level >= 0)) {
      throw new InputError(
        'spacing',
        `in the period to ${termText(end)}, the up-moves alone give a default probability of ${brief(excess / alive)}, against the curve's ${brief(defaultProbability(hazard, end, start))}. Lower spacing or reversion.`,
        { value: spacing },
      );
    }
    steps.push(latticeStep(level, index, shape));
    reach = pushForward(reach, steps[index]).map((chance) => chance / alive);
    yield;
  }
  return steps;
}

/**
 * `standard` tests for default once in each period and pays at its end. `printed` tests on every date, today
 * and maturity included, and pays on that date. `double_counted` also applies survival twice.
 */
export const LATTICE_METHODS = ['standard', 'printed', 'double_counted'] as const;
export type LatticeMethod = (typeof LATTICE_METHODS)[number];

/** Amounts paid each period on survival, at maturity, and on default. */
export interface Payments {
  readonly coupon: number;
  readonly face: number;
  readonly recovered: number;
}

/** Values at every node of every step, by backward induction. */
export function* rollBack(
  steps: readonly LatticeStep[],
  stepLength: number,
  discount: Curve,
  { coupon, face, recovered }: Payments,
  method: LatticeMethod,
): Work<number[][]> {
  const values = new Array<number[]>(steps.length);
  let later = new Array<number>(steps.length + 1).fill(face);
  for (let index = steps.length - 1; index >= 0; index--) {
    const { defaults, ups } = steps[index];
    const next = later;
    const isAtMaturity = method !== 'standard' && index === steps.length - 1;
    const factor = factorAt(discount, (index + 1) * stepLength) / factorAt(discount, index * stepLength);
    const due = method !== 'standard' && index === 0 ? 0 : coupon;
    later = defaults.map((defaulting, node) => {
      const surviving = 1 - defaulting;
      const paid = surviving * due + defaulting * recovered;
      const continuing = ups[node] * next[node + 1] + (surviving - ups[node]) * next[node];
      if (method === 'standard') return factor * (paid + continuing);
      if (isAtMaturity) return paid + continuing;
      return paid + factor * continuing * (method === 'double_counted' ? surviving : 1);
    });
    values[index] = later;
    yield;
  }
  return values;
}
