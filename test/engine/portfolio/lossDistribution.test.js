import { normalCdf, normalDensity, normalQuantile } from '../../../src/engine/math/normal';
import { Copula } from '../../../src/engine/portfolio/copula';
import { lossDistribution } from '../../../src/engine/portfolio/lossDistribution';
import { finish } from '../../../src/engine/work';
import { expectClose } from '../../support/worksheet';

/** The chance of exactly k defaults among n equal names, by a fine trapezoid rule over the shock that defaults. */
function chanceOf(k, n, probability, correlation) {
  const [loading, noise, threshold] = [
    Math.sqrt(correlation),
    Math.sqrt(1 - correlation),
    normalQuantile(probability),
  ];
  let ways = 0;
  for (let i = 1; i <= k; i++) ways += Math.log((n - k + i) / i);
  let sum = 0;
  for (let i = -1600; i <= 1600; i++) {
    const shock = i / 200;
    const binomial = Math.exp(ways + k * Math.log(normalCdf(shock)) + (n - k) * Math.log(normalCdf(-shock)));
    sum += binomial * normalDensity((threshold - noise * shock) / loading);
  }
  return (sum * noise) / loading / 200;
}

describe.each([10, 125, 1000])('the defaults of %d names', (count) => {
  test.each([0.001, 0.3, 0.9, 0.999, 0.9999999])('are accurate at a correlation of %d', (correlation) => {
    const names = new Array(count).fill({ probability: 0.07, size: 1, recovery: 0 });
    const { probabilities } = finish(lossDistribution(names, new Copula(correlation)));
    for (const k of [1, Math.ceil(0.07 * count) + 1, count >> 1, count - 1])
      expectClose(probabilities[k], chanceOf(k, count, 0.07, correlation), { abs: 1e-11 });
    expectClose(
      probabilities.reduce((a, b) => a + b),
      1,
      { abs: 1e-12 },
    );
  });
});
