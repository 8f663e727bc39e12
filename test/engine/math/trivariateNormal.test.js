import { normalCdf, normalDensity } from '../../../src/engine/math/normal';
import { compositeRule, gaussLegendre, integrate } from '../../../src/engine/math/quadrature';
import { trivariateNormalCdf } from '../../../src/engine/math/trivariateNormal';
import { expectClose } from '../../support/worksheet';

const matrixOf = (a, b, c) => [
  [1, a, b],
  [a, 1, c],
  [b, c, 1],
];

test.each([
  [0.3, 0.1, 0.2],
  [0.7, -0.2, 0.3],
  [-0.5, -0.5, -0.5],
  [0.6, 0.8, 0],
  [0.9999, 0.9998, 0.9999],
  [1, 0.4, 0.4],
  [-1, 0.4, -0.4],
])('gives the octant probability at %d, %d and %d', (a, b, c) => {
  const expected = 1 / 8 + (Math.asin(a) + Math.asin(b) + Math.asin(c)) / (4 * Math.PI);
  expectClose(trivariateNormalCdf([0, 0, 0], matrixOf(a, b, c)), expected, { abs: 1e-12 });
});

test.each([
  [0.5, -0.7, 0.2],
  [0.999, 0.995, 0.9],
])('agrees with one factor loaded by %d, %d and %d', (...loadings) => {
  const limits = [-2.1, 0.4, -1.3];
  const given = (factor) =>
    loadings.reduce(
      (product, a, i) => product * normalCdf((limits[i] - a * factor) / Math.sqrt(1 - a * a)),
      normalDensity(factor),
    );
  const rule = compositeRule(
    gaussLegendre(12),
    Array.from({ length: 361 }, (_, i) => i / 20 - 9),
  );
  const [a, b, c] = loadings;
  expectClose(trivariateNormalCdf(limits, matrixOf(a * b, a * c, b * c)), integrate(given, rule), {
    abs: 1e-13,
  });
});
