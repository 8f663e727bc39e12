import { bivariateNormalCdf } from './bivariateNormal';
import { normalCdf } from './normal';
import { compositeRule, gaussLegendre, integrate } from './quadrature';

const RULE = gaussLegendre(12);
/** Each variable, then the other two. */
const ROLES = [
  [0, 1, 2],
  [1, 2, 0],
  [2, 0, 1],
];

type Correlations = readonly (readonly number[])[];

const determinant = (a: number, b: number, c: number): number => 1 - a * a - b * b - c * c + 2 * a * b * c;

/** The derivative of N₃ in t when every correlation is t times its own (Plackett, 1954). */
function slopeAt(t: number, limits: readonly number[], correlations: Correlations): number {
  let slope = 0;
  for (const [k, i, j] of ROLES) {
    const [x, y] = [limits[i], limits[j]];
    const [pair, withX, withY] = [t * correlations[i][j], t * correlations[k][i], t * correlations[k][j]];
    const rest = 1 - pair * pair;
    const density = Math.exp(-((x - pair * y) ** 2 / rest + y * y) / 2) / (2 * Math.PI * Math.sqrt(rest));
    const mean = ((withX - pair * withY) * x + (withY - pair * withX) * y) / rest;
    const variance = Math.max(determinant(pair, withX, withY) / rest, Number.MIN_VALUE);
    slope += correlations[i][j] * density * normalCdf((limits[k] - mean) / Math.sqrt(variance));
  }
  return slope;
}

/** The chance that three standard normals lie below their limits. The matrix may be singular, the limits infinite. */
export function trivariateNormalCdf(limits: readonly number[], correlations: Correlations): number {
  if (limits.includes(-Infinity)) return 0;
  for (const [k, i, j] of ROLES) {
    if (limits[k] === Infinity) return bivariateNormalCdf(limits[i], limits[j], correlations[i][j]);
    const withThird = (limit: number): number => bivariateNormalCdf(limit, limits[k], correlations[i][k]);
    if (correlations[i][j] === 1) return withThird(Math.min(limits[i], limits[j]));
    if (correlations[i][j] === -1) return Math.max(0, withThird(limits[i]) - withThird(-limits[j]));
  }
  // The slope steepens towards t = 1 as the matrix nears singularity, so panels shrink on the way there.
  const narrowest = Math.max(
    determinant(correlations[0][1], correlations[0][2], correlations[1][2]) / 4,
    1e-12,
  );
  const cuts: number[] = [];
  for (let gap = 1; gap >= narrowest / 3; gap /= 3) cuts.push(1 - gap);
  const independent = normalCdf(limits[0]) * normalCdf(limits[1]) * normalCdf(limits[2]);
  return independent + integrate((t) => slopeAt(t, limits, correlations), compositeRule(RULE, [...cuts, 1]));
}
