import { normalCdf } from './normal';
import { gaussLegendre } from './quadrature';

const RULE = gaussLegendre(20);

/**
 * N₂(x, y; ρ) − N(x)·N(y) for 0 ≤ ρ < 1: the density integrated over the correlation (Plackett, 1954), written
 * with ρ = cos φ. The integrand changes on the scale of φ itself, so each panel is twice as wide as the last.
 */
function excessOverIndependence(x: number, y: number, correlation: number): number {
  const halfGapSquared = 0.5 * (x - y) ** 2;
  let sum = 0;
  for (let from = Math.acos(correlation); from < Math.PI / 2; from *= 2) {
    const width = Math.min(from, Math.PI / 2 - from);
    for (let i = 0; i < RULE.points.length; i++) {
      const angle = from + width * RULE.points[i];
      const exponent = halfGapSquared / Math.sin(angle) ** 2 + (x * y) / (1 + Math.cos(angle));
      sum += width * RULE.weights[i] * Math.exp(-exponent);
    }
  }
  return sum / (2 * Math.PI);
}

/**
 * N₂(x, y; ρ), the chance that two standard normals lie below x and y, which may be infinite. Accurate to about
 * 1e-15, and in relative terms too where ρ ≥ 0. Ours, as stdlib has none.
 */
export function bivariateNormalCdf(x: number, y: number, correlation: number): number {
  const [first, second] = [normalCdf(x), normalCdf(y)];
  const most = Math.min(first, second);
  const least = Math.max(0, most - normalCdf(-Math.max(x, y)));
  if (correlation >= 1 || least === most) return most;
  if (correlation <= -1) return least;
  const sign = correlation < 0 ? -1 : 1;
  const joint = first * second + sign * excessOverIndependence(x, sign * y, sign * correlation);
  return Math.min(most, Math.max(least, joint));
}
