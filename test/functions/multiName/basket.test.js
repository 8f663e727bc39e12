import fc from 'fast-check';
import { seededRandom } from '../../../src/engine/math/random';
import { normalCdf } from '../../../src/engine/math/normal';
import { STEPPED_HAZARD, STEPPED_RATES } from '../../../src/functions/examples';
import { casesOf, publishedExample } from '../../support/cases';
import { cellsOf, columnsOf, errorOf, expectClose, valueOf } from '../../support/worksheet';
import { slowTest } from '../../support/runs';

const basket = (...args) => columnsOf('CDS.BASKET', ...args);
const sum = (values) => values.reduce((a, b) => a + b);
const HAZARDS = [0.01, 0.05, 0.02, 0.12];

test.each(casesOf('basket'))('%s', (_, { inputs, expected, tolerance }) => {
  const ranks = basket(inputs.maturity, inputs.hazards, inputs.rho, inputs.discount, inputs.recovery);
  const wanted = {
    Rank: [1, 2, 3, 4, 5],
    'Par spread': expected.nth_spread,
    'Default probability': expected.nth_default_prob,
    'Risky annuity': expected.annuity,
    Protection: expected.protection,
  };
  expect(Object.keys(ranks)).toEqual(Object.keys(wanted));
  expectClose(ranks, wanted, tolerance);
});

describe('Hull and White (2004)', () => {
  const { inputs, published } = publishedExample('hull-white-2004-nth-to-default');
  const spreads = (correlation, options = '') =>
    basket(
      inputs.years,
      inputs.hazard,
      correlation,
      inputs.rate,
      inputs.recovery,
      null,
      `names=10; bp; ${options}`,
    )['Par spread'];

  test.each(Object.entries(published.gaussianBpByCorrelation))('Gaussian at %s', (correlation, expected) =>
    expectClose(spreads(Number(correlation)), expected, { abs: 1.1 }),
  );

  test.each(Object.entries(published.doubleTBpAtCorrelation30ByFactorAndNameDegrees))(
    'double t with %s degrees',
    (degrees, expected) => {
      const options = degrees
        .split('/')
        .map((each, i) => (each === 'inf' ? '' : `${['factor', 'name'][i]}_degrees=${each}`));
      // As in the Gaussian columns, the paper's whole basis points are up to 1.1 away.
      spreads(0.3, options.join(';')).forEach((spread, i) =>
        expectClose(spread, expected[i], { abs: Math.max(1.1, 0.017 * expected[i]) }),
      );
    },
  );

  test('the furthest figure, printed as 44, agrees with the closed-form t law under the trapezoid rule', () =>
    expectClose(spreads(0.3, 'name_degrees=5')[2], 45.064411043, { rel: 1e-9 }));
});

slowTest("the ranks' default probabilities add up to the names', under every copula", () => {
  const hazards = fc.array(
    fc.integer({ min: 0, max: 3000 }).map((bp) => bp / 1e4),
    { minLength: 1, maxLength: 12 },
  );
  const correlation = fc.constantFrom(0, 1e-9, 0.2, 0.7, 0.99, 0.999999, 1 - 1e-15, 1);
  const copula = fc.constantFrom('', 'degrees=4', 'factor_degrees=2.1', 'name_degrees=7.5');
  fc.assert(
    fc.property(hazards, correlation, copula, (rates, rho, options) => {
      const ranks = basket(2, rates, rho, 0.03, 0.4, null, `frequency=1; ${options}`);
      expectClose(sum(ranks['Default probability']), sum(rates.map((rate) => -Math.expm1(-2 * rate))), {
        abs: 1e-9,
      });
    }),
    { numRuns: 25 },
  );
});

test('the first default of independent names is a CDS on their summed hazard', () => {
  for (const [tradeDate, options] of [
    [null, 'legs=mid'],
    [null, 'legs=exact'],
    [null, 'legs=end; start=1'],
    ['2026-12-21'],
  ]) {
    const expected = valueOf('CDS.PARSPREAD', 5, sum(HAZARDS), STEPPED_RATES, 0.4, tradeDate, options);
    expectClose(basket(5, HAZARDS, 0, STEPPED_RATES, 0.4, tradeDate, options)['Par spread'][0], expected, {
      rel: 1e-12,
    });
  }
});

test('a dated basket of one name is its standard CDS', () => {
  const expected = valueOf('CDS.PARSPREAD', '7Y', STEPPED_HAZARD, 0.04, 0.4, '2026-11-03');
  expectClose(basket('7Y', STEPPED_HAZARD, 0.5, 0.04, 0.4, '2026-11-03')['Par spread'], [expected], {
    rel: 1e-10,
  });
});

test.each([
  [1, 1e-11],
  [0.9999, 1e-9],
])(
  'at a correlation of %d the names default in order of risk, each with its own recovery',
  (correlation, rel) => {
    const recoveries = [0.1, 0.3, 0.5, 0.7];
    const singles = [3, 1, 2, 0].map((i) =>
      valueOf('CDS.PARSPREAD', 5, HAZARDS[i], 0.04, recoveries[i], null, 'legs=mid'),
    );
    expectClose(basket(5, HAZARDS, correlation, 0.04, recoveries)['Par spread'], singles, { rel });
  },
);

test('a contingent CDS is triggered with the joint probability of two independent names', () => {
  const both = Math.expm1(-0.15) * Math.expm1(-0.1);
  expectClose(basket(5, [0.03, 0.02], 0, 0.04, 0.4)['Default probability'][1], both, { rel: 1e-13 });
});

test('with different recoveries, protection agrees with simulated default times', () => {
  const [recoveries, correlation, paths] = [[0.1, 0.3, 0.5, 0.8], 0.5, 200_000];
  const random = seededRandom(7);
  const paid = [0, 0, 0, 0];
  for (let path = 0; path < paths; path++) {
    const factor = Math.sqrt(correlation) * random.normal();
    HAZARDS.map((hazard, i) => ({
      time: -Math.log1p(-normalCdf(factor + Math.sqrt(1 - correlation) * random.normal())) / hazard,
      loss: 1 - recoveries[i],
    }))
      .sort((a, b) => a.time - b.time)
      .forEach(({ time, loss }, rank) => (paid[rank] += time < 5 ? loss / paths : 0));
  }
  const { Protection } = basket(5, HAZARDS, correlation, 0, recoveries);
  Protection.forEach((value, rank) => expectClose(value, paid[rank], { abs: 3 * Math.sqrt(value / paths) }));
  const names = HAZARDS.map((hazard, i) => -(1 - recoveries[i]) * Math.expm1(-5 * hazard));
  expectClose(sum(Protection), sum(names), { rel: 2e-5 });
});

test('takes the result of HAZARD.BOOTSTRAPALL', () => {
  const quotes = [
    ['Name', '3Y', '5Y'],
    ['Alder', '80bp', '120bp'],
  ];
  const curves = cellsOf('HAZARD.BOOTSTRAPALL', quotes, 0.04, 0.4, null, 'legs=mid');
  expectClose(basket(5, curves, 0.3, 0.04, 0.4)['Par spread'], [0.012], { rel: 1e-9 });
});

test.each([
  [[5, HAZARDS, -0.2, 0.04, 0.4], /^correlation: must be from 0 to 1/],
  [[5, HAZARDS, 0.3, 0.04, [0.4, 0.3]], /^recovery: has 2 values for 4 names/],
  [[5, HAZARDS, 0.3, 0.04, 0.4, null, 'names=10'], /names=10 repeats one hazard, but hazards holds 4/],
  [[5, new Array(1001).fill(0.01), 0.3, 0.04, 0.4], /^hazards: .*the limit is 1,000/],
  [[5, HAZARDS, 0.3, 0.04, 0.4, null, 'degrees=2'], /degrees: must be from 2.1/],
  [[5, [0.01, -0.01], 0.3, 0.04, 0.4, null, 'negative=allow'], /^hazards: name 2 has a survival above 1/],
  [[5, [500, 300], 0.3, 0.04, 0.4, null, 'legs=exact'], /^hazards: .*wiped out/],
  [[5, HAZARDS, 0.3, 0.04, 0.4, '2026-12-21', 'legs=mid'], /undated contracts/],
])('refuses bad input %#', (args, message) => expect(errorOf('CDS.BASKET', ...args)).toMatch(message));
