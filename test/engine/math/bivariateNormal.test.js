import fc from 'fast-check';
import { bivariateNormalCdf } from '../../../src/engine/math/bivariateNormal';
import { normalCdf, normalDensity } from '../../../src/engine/math/normal';
import { compositeRule, gaussLegendre, integrate } from '../../../src/engine/math/quadrature';
import { expectClose } from '../../support/worksheet';

/** By another route: the second variable's conditional probability, integrated over the first. */
function byConditioning(x, y, correlation) {
  const cuts = Array.from({ length: 601 }, (_, i) => x - 15 + i / 40);
  const deviation = Math.sqrt(1 - correlation ** 2);
  return integrate(
    (z) => normalDensity(z) * normalCdf((y - correlation * z) / deviation),
    compositeRule(gaussLegendre(12), cuts),
  );
}

test.each([-1, -0.999999999, -0.6, 0, 0.3, 0.95, 0.999999999, 1])(
  "gives Sheppard's quadrant probability at a correlation of %d",
  (correlation) => {
    const expected = 0.25 + Math.asin(correlation) / (2 * Math.PI);
    expectClose(bivariateNormalCdf(0, 0, correlation), expected, { abs: 1e-15 });
  },
);

test('agrees with integration over one variable', () => {
  const between = (limit) => fc.integer({ min: -999, max: 999 }).map((n) => (n * limit) / 1000);
  fc.assert(
    fc.property(between(5), between(5), between(1), (x, y, correlation) =>
      expectClose(bivariateNormalCdf(x, y, correlation), byConditioning(x, y, correlation), { abs: 1e-13 }),
    ),
  );
});

test('keeps its relative accuracy far in the lower tail', () => {
  expectClose(bivariateNormalCdf(-7, -8, 0.4), byConditioning(-7, -8, 0.4), { rel: 1e-11 });
});

test('takes infinite limits', () => {
  expect(bivariateNormalCdf(Infinity, 0, 0.5)).toBe(0.5);
  expect(bivariateNormalCdf(1, -Infinity, -0.5)).toBe(0);
  expect(bivariateNormalCdf(Infinity, Infinity, 0)).toBe(1);
});
