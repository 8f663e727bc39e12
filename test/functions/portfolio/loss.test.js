import { bivariateNormalCdf } from '../../../src/engine/math/bivariateNormal';
import { normalQuantile } from '../../../src/engine/math/normal';
import { caseNamed, publishedExample } from '../../support/cases';
import { columnsOf, errorOf, expectClose, recordOf } from '../../support/worksheet';

const loss = (...args) => recordOf('PORTFOLIO.LOSS', ...args);
const distribution = (args, options = '') =>
  columnsOf('PORTFOLIO.LOSS', ...args, null, `show=distribution; ${options}`);
const sum = (values) => values.reduce((a, b) => a + b);
const bothDefault = (p, q, rho) => bivariateNormalCdf(normalQuantile(p), normalQuantile(q), rho);

test("the large pool gives Hull's worst-case default rate, and Vasicek's closed forms", () => {
  const { inputs, published } = publishedExample('hull-vasicek-worst-case');
  const { pd, correlation, confidence } = inputs;
  const found = loss(1, pd, correlation, 0, confidence, 'method=large pool');
  expectClose(found.Quantile, published.worstCaseDefaultRate, { abs: 5e-4 });
  const wanted = {
    'Standard deviation': Math.sqrt(bothDefault(pd, pd, correlation) - pd ** 2),
    'Expected shortfall': bothDefault(pd, 1 - confidence, Math.sqrt(correlation)) / (1 - confidence) - pd,
  };
  expectClose(found, wanted, { rel: 1e-10 });
  const table = distribution([1, pd, correlation, 0], 'method=large_pool');
  expectClose(table.Loss[table['Cumulative probability'].indexOf(confidence)], found.Quantile, {
    rel: 1e-13,
  });
});

test.each(['', 'degrees=5'])('a thousand names are close to the large pool %s', (copula) => {
  const [exact, limit] = ['exact', 'large_pool'].map((method) =>
    loss(1, 0.05, 0.3, 0.4, 0.99, `names=1000; method=${method}; ${copula}`),
  );
  expectClose(exact, limit, { rel: 0.02 });
  expect(exact['Expected shortfall']).toBeGreaterThan(limit['Expected shortfall']);
});

test('two independent names have four outcomes', () => {
  const args = [[1234567.89, 2000000], [0.1, 0.2], 0, [0, 0.5]];
  const wanted = {
    Loss: [0, 1e6, 1234567.89, 2234567.89],
    Probability: [0.72, 0.18, 0.08, 0.02],
    'Cumulative probability': [0.72, 0.9, 0.98, 1],
  };
  expectClose(distribution(args), wanted, { rel: 1e-13 });
  const shortfall = (0.02 * 2234567.89 + 0.03 * 1234567.89) / 0.05 - 323456.789;
  expectClose(loss(...args, 0.95), { Quantile: 1234567.89, 'Expected shortfall': shortfall }, { rel: 1e-13 });
});

test("the distribution gives the reference tranches' expected losses", () => {
  const { inputs, expected, tolerance } = caseNamed('tranche-125');
  const { Loss, Probability } = distribution([1 / 125, -Math.expm1(-0.075), inputs.rho, 0.4], 'names=125');
  const losses = inputs.points.slice(1).map((to, i) => {
    const from = inputs.points[i];
    return sum(Loss.map((x, k) => Probability[k] * Math.min(1, Math.max(0, (x - from) / (to - from)))));
  });
  expectClose(losses, expected.expected_loss, tolerance);
});

test.each([
  ['few', 12, (i) => 10 + Math.sqrt(i), 1e-10],
  ['many round', 40, (i) => 10 + 5 * (i % 7), 1e-10],
  ['many odd', 40, (i) => 10 + Math.sqrt(i), 1e-4],
])('%s exposures have the variance that their pairs add up to', (_, count, sizeOf, rel) => {
  const sizes = Array.from({ length: count }, (_, i) => sizeOf(i));
  const chances = sizes.map((_, i) => 0.005 * (1 + (i % 9)));
  const covariance = (i, j) =>
    bothDefault(chances[i], chances[j], i === j ? 1 : 0.25) - chances[i] * chances[j];
  const variance = sum(sizes.flatMap((a, i) => sizes.map((b, j) => 0.36 * a * b * covariance(i, j))));
  expectClose(loss(sizes, chances, 0.25, 0.4)['Standard deviation'], Math.sqrt(variance), { rel });
});

test.each([
  [[[1, 2, 3], [0.1, 0.2], 0.3, 0.4], /^defaultProbs: has 2 values for 3 names/],
  [[1, 0.1, 0.3, 0.4, null, 'names=1001'], /^exposures: .*method=large_pool/],
  [[[1, -2], 0.1, 0.3, 0.4], /^exposures: must be 0 or more/],
  [[1, 0.1, 0.3, 0.4, 0.01], /^confidence: .*99% for the worst 1%/],
])('refuses %j', (args, message) => expect(errorOf('PORTFOLIO.LOSS', ...args)).toMatch(message));
