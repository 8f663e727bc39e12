import { LIMITS } from '../../engine/limits';
import type { Declaration } from '../layer/declaration';

const count = (limit: number): string => limit.toLocaleString('en-US');

/** Each limit, with the names of the arguments and options that it bounds. */
const BOUNDED: readonly (readonly [names: RegExp, limit: string])[] = [
  [/^(terms?|maturity|maturities|tenor|expiry)$/, `A term is at most ${LIMITS.years} years.`],
  [/^(quotes|table)$/, `A curve takes at most ${count(LIMITS.quotes)} quotes.`],
  [/^(hazards?|discount)$/, `A curve given as a table has at most ${count(LIMITS.curvePoints)} points.`],
  [
    /^(hazards|table)$/,
    `A call takes at most ${count(LIMITS.names)} names, and a basket or tranche ${count(LIMITS.basketNames)}.`,
  ],
  [
    /^steps$/,
    `A lattice has at most ${count(LIMITS.latticeSteps)} steps, or ${LIMITS.shownLatticeSteps} when it is shown.`,
  ],
  [/^paths$/, `A simulation has at most ${count(LIMITS.paths)} paths.`],
  [/^matrix$/, `A matrix has at most ${LIMITS.ratingStates} rating states.`],
];

const RESULT_LIMIT = `A result has at most ${count(LIMITS.resultCells)} cells.`;

export const ALL_LIMITS: readonly string[] = [...BOUNDED.map(([, limit]) => limit), RESULT_LIMIT];

export function limitsOf({ parameters, options }: Declaration): string[] {
  const given = [...parameters, ...options];
  const applying = BOUNDED.filter(([names]) => given.some(({ name }) => names.test(name)));
  return [...applying.map(([, limit]) => limit), RESULT_LIMIT];
}
