import { normalCdf, normalDensity, normalQuantile } from '../../../src/engine/math/normal';
import { slowTest } from '../../support/runs';

slowTest('the quantile inverts stdlib’s error function, from the centre to the far tail', () => {
  const probabilities = [
    ...Array.from({ length: 999 }, (_, i) => (i + 1) / 2_000),
    ...Array.from({ length: 1_200 }, (_, i) => 10 ** (-0.5 - i / 4)),
  ];
  for (const probability of probabilities) {
    const x = normalQuantile(probability);
    const miss = (normalCdf(x) - probability) / normalDensity(x);
    expect(Math.abs(miss)).toBeLessThan(2e-15 * Math.max(1, -x));
  }
});

test.each([2 ** -2, 2 ** -4, 2 ** -20, 2 ** -50])('the upper tail mirrors the lower at %d', (probability) => {
  expect(normalQuantile(1 - probability)).toBe(-normalQuantile(probability));
});

test('the ends are infinite, and beyond them there is no quantile', () => {
  expect([0, 0.5, 1, -0.1, 1.1, NaN].map(normalQuantile)).toEqual([-Infinity, 0, Infinity, NaN, NaN, NaN]);
});
