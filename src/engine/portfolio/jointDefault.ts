import { brief, InputError } from '../errors';
import { bivariateNormalCdf } from '../math/bivariateNormal';
import { normalQuantile } from '../math/normal';
import { findRoot } from '../math/roots';

/** Two names' default probabilities, and the chance that both default. */
export interface DefaultPair {
  readonly first: number;
  readonly second: number;
  readonly joint: number;
}

/** Fréchet's bounds on the joint probability. */
const boundsOf = ({ first, second }: DefaultPair): [number, number] => [
  Math.max(0, first + second - 1),
  Math.min(first, second),
];

/** What rounding can do to first + second − 1. */
const SLACK = 4 * Number.EPSILON;

export function checkJoint(pair: DefaultPair): void {
  const { first, second, joint } = pair;
  const [least, most] = boundsOf(pair);
  if (joint >= least - SLACK && joint <= most * (1 + SLACK)) return;
  const allowed = `from ${brief(least)} to ${brief(most)}`;
  const reason =
    joint > most
      ? 'both cannot default more often than the safer name does'
      : `probabilities of ${brief(first)} and ${brief(second)} must overlap by at least their sum less 1`;
  throw new InputError('jointProb', `must be ${allowed}, not ${brief(joint)}: ${reason}.`, {
    value: joint,
    allowed,
  });
}

/** The correlation of the two default indicators. Undefined if either name's fate is certain. */
export function defaultCorrelation({ first, second, joint }: DefaultPair): number | undefined {
  const deviations = Math.sqrt(first * (1 - first)) * Math.sqrt(second * (1 - second));
  // Only rounding can take it past ±1.
  return deviations > 0 ? Math.max(-1, Math.min(1, (joint - first * second) / deviations)) : undefined;
}

/** The correlation of two normal asset returns that gives the joint probability. */
export function assetCorrelation(pair: DefaultPair): number {
  const [least, most] = boundsOf(pair);
  if (pair.joint >= most) return 1;
  if (pair.joint <= least * (1 + SLACK) + (least > 0 ? SLACK : 0)) return -1;
  const [x, y] = [pair.first, pair.second].map(normalQuantile);
  const miss = (correlation: number): number =>
    (Math.abs(correlation) === 1 ? (correlation > 0 ? most : least) : bivariateNormalCdf(x, y, correlation)) -
    pair.joint;
  return findRoot(miss, -1, 1, 1e-15);
}
