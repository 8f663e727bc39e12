import { Block, type Value } from '../runner/result';

/** A column per step and a row per number of up-moves, with the lowest nodes along the foot. */
export function triangle(steps: readonly (readonly Value[])[]): Block {
  const rows = steps.map((_, ups) => [ups, ...steps.map((nodes) => nodes[ups] ?? '')]);
  return new Block([['Up-moves/step', ...steps.map((_, step) => step)], ...rows.reverse()]);
}
