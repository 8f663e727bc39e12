import { normalCdf, normalDensity, normalQuantile } from '../../../src/engine/math/normal';
import { findRoot } from '../../../src/engine/math/roots';
import { functionNamed } from '../../../src/functions/catalogue';
import { evaluate } from '../../../src/functions/runner/evaluate';
import { casesOf, publishedExample } from '../../support/cases';
import {
  byColumn,
  cellsOf,
  columnsOf,
  errorOf,
  expectClose,
  recordOf,
  valueOf,
} from '../../support/worksheet';

const POINTS = [0, 0.03, 0.07, 0.1, 0.15, 0.3, 1];
const sum = (values) => values.reduce((a, b) => a + b);
const structure = (points, maturity, ...rest) => [maturity, points.slice(0, -1), points.slice(1), ...rest];
const HAZARDS = Array.from({ length: 30 }, (_, i) => 0.002 * 1.12 ** i);

// With random recovery the reference integrates on the same mesh as we do and shares our error, about 5e-6. That
// case checks the model; the next test checks the accuracy.
test.each(casesOf('tranche'))('%s', (_, { inputs, expected, tolerance }) => {
  const { points, maturity, hazard, rho, discount, recovery, running } = inputs;
  const args = structure(points, maturity, hazard, rho, discount, recovery, running, null);
  const options = `names=${inputs.names}; recovery_slope=${inputs.recovery_slope}`;
  const wanted = {
    'Par spread': expected.spread,
    Upfront: expected.upfront,
    'Expected loss': expected.expected_loss,
  };
  const found = columnsOf('CDS.TRANCHE', ...args, options);
  expect(Object.keys(found)).toEqual(Object.keys(wanted));
  expectClose(found, wanted, tolerance);
  const column = (label) => cellsOf('CDS.TRANCHE', ...args, `${options}; field=${label}`).flat();
  expectClose(column('Risky annuity'), expected.annuity, tolerance);
  expectClose(column('Protection'), expected.protection, tolerance);
  const pool = sum(found['Expected loss'].map((loss, i) => loss * (points[i + 1] - points[i])));
  expectClose(pool, expected.pool_expected_loss, { rel: 1e-9 });
});

/** Tranche losses by five years with random recovery: a binomial sum under a midpoint rule too fine for kinks to matter. */
function lossesByBruteForce({ names, hazard, rho, recovery, slope }) {
  const threshold = normalQuantile(-Math.expm1(-5 * hazard));
  const chanceGiven = (factor) => normalCdf((threshold - Math.sqrt(rho) * factor) / Math.sqrt(1 - rho));
  const states = (count) =>
    Array.from({ length: count }, (_, i) => {
      const factor = (16 * (i + 0.5)) / count - 8;
      return { factor, weight: (16 / count) * normalDensity(factor), chance: chanceGiven(factor) };
    });
  const coarse = states(400);
  const excess = (alpha) =>
    sum(
      coarse.map(
        ({ factor, weight, chance }) => weight * chance * (normalCdf(alpha + slope * factor) - recovery),
      ),
    );
  const alpha = findRoot(excess, -20, 20);
  const losses = POINTS.slice(1).map(() => 0);
  for (const { factor, weight, chance } of states(10_000)) {
    const lossPerName = normalCdf(-alpha - slope * factor) / names;
    for (let k = 1, ways = names; k <= names; ways *= (names - k) / ++k) {
      const mass = weight * ways * chance ** k * (1 - chance) ** (names - k);
      if (mass < 1e-16) continue;
      for (let i = 0; i < losses.length; i++) {
        const share = (k * lossPerName - POINTS[i]) / (POINTS[i + 1] - POINTS[i]);
        losses[i] += share <= 0 ? 0 : share >= 1 ? mass : share * mass;
      }
    }
  }
  return losses;
}

test.each([
  { names: 125, hazard: 0.015, rho: 0.3, recovery: 0.4, slope: 0.6 },
  { names: 10, hazard: 0.03, rho: 0.8, recovery: 0.3, slope: 2 },
])('random recovery on $names names is right to four digits or more', (pool) => {
  const { names, hazard, rho, recovery, slope } = pool;
  const args = structure(POINTS, 5, hazard, rho, 0.04, recovery, 0, null);
  const found = columnsOf('CDS.TRANCHE', ...args, `names=${names}; frequency=1; recovery_slope=${slope}`);
  expectClose(found['Expected loss'], lossesByBruteForce(pool), { rel: 5e-5 });
});

describe('Hull and White (2004), table 7', () => {
  const { inputs, published } = publishedExample('hull-white-2004-tranches');
  test.each(published.cases)('at $correlation with degrees $factorDegrees and $nameDegrees', (row) => {
    const degrees = (name, value) => (value === null ? '' : `${name}_degrees=${value}`);
    const options = `names=100; bp; ${degrees('factor', row.factorDegrees)}; ${degrees('name', row.nameDegrees)}`;
    const args = structure(
      [0, 0.03, 0.06, 0.1, 1],
      5,
      inputs.hazard,
      row.correlation,
      inputs.rate,
      inputs.recovery,
    );
    columnsOf('CDS.TRANCHE', ...args, null, null, options)['Par spread'].forEach((spread, i) =>
      expectClose(spread, row.spreadsBp[i], { abs: Math.max(1, 0.04 * row.spreadsBp[i]) }),
    );
  });
});

describe.each([
  ['one recovery', HAZARDS.map(() => 0.4)],
  ['recoveries with a common step', HAZARDS.map((_, i) => [0.4, 0.25, 0][i % 3])],
  ['recoveries with none', HAZARDS.map((_, i) => 0.2 + Math.sqrt(i) / 11)],
])("with %s, the tranches' losses add up to the pool's", (_, recoveries) => {
  test.each([
    [0, ''],
    [0.35, ''],
    [0.9999, ''],
    [1, ''],
    [0.35, 'degrees=4'],
    [0, 'recovery_slope=0.5'],
    [0.6, 'recovery_slope=1'],
  ])('at a correlation of %d %s', (correlation, options) => {
    const args = structure(
      POINTS,
      1,
      HAZARDS,
      correlation,
      0.04,
      recoveries,
      null,
      null,
      `frequency=1; ${options}`,
    );
    const losses = columnsOf('CDS.TRANCHE', ...args)['Expected loss'];
    const pool = sum(HAZARDS.map((hazard, i) => -(1 - recoveries[i]) * Math.expm1(-hazard))) / HAZARDS.length;
    expectClose(sum(losses.map((loss, i) => loss * (POINTS[i + 1] - POINTS[i]))), pool, { rel: 1e-9 });
    losses.slice(1).forEach((loss, i) => expect(loss).toBeLessThanOrEqual(losses[i] + 1e-15));
  });
});

test.each([
  [[0.4, 0.25, 0.1, 0.55, 0.4, 0.37], 1e-12],
  [[0.41237, 0.25519, 0.10007, 0.55555, 0.40001, 0.37313], 1e-6],
])('independent names with recoveries %j match a list of all outcomes', (recoveries, rel) => {
  const hazards = [0.02, 0.05, 0.1, 0.03, 0.2, 0.07];
  let expected = 0;
  for (let outcome = 0; outcome < 64; outcome++) {
    let [chance, loss] = [1, 0];
    hazards.forEach((hazard, i) => {
      const defaults = (outcome >> i) & 1;
      chance *= defaults ? -Math.expm1(-5 * hazard) : Math.exp(-5 * hazard);
      loss += (defaults * (1 - recoveries[i])) / 6;
    });
    expected += (chance * Math.min(Math.max(loss - 0.12, 0), 0.18)) / 0.18;
  }
  expectClose(
    recordOf('CDS.TRANCHE', 5, 0.12, 0.3, hazards, 0, 0.04, recoveries)['Expected loss'],
    expected,
    { rel },
  );
});

test.each([
  ['', 1e-8],
  ['recovery_slope=0.6', 1e-4],
])('names that differ by a hair price as equal names do %s', (options, rel) => {
  const nearlyEqual = Array.from({ length: 40 }, (_, i) => 0.03 + 1e-13 * i);
  const price = (hazards) =>
    columnsOf(
      'CDS.TRANCHE',
      ...structure(POINTS, 2, hazards, 0.3, 0.04, 0.4, null, null, `names=40; frequency=1; ${options}`),
    );
  expectClose(price(nearlyEqual), price(0.03), { rel });
});

test('at a correlation of 1, equal names default together', () => {
  const binary = valueOf('CDS.BINARYSPREAD', 5, 0.02, 0.04, null, 'legs=mid');
  const args = structure([0, 0.03, 0.6, 1], 5, 0.02, 1, 0.04, 0.4, null, null, 'names=125');
  expectClose(columnsOf('CDS.TRANCHE', ...args)['Par spread'], [binary, binary, 0], { rel: 1e-11 });
});

test('a capital structure builds its loss distributions once', () => {
  const stepsOf = (points) =>
    [...evaluate(functionNamed('CDS.TRANCHE'), structure(points, 5, HAZARDS, 0.3, 0.04, 0.4))].length;
  const alone = stepsOf([0, 0.03]);
  expect(alone).toBeGreaterThan(100);
  expect(stepsOf(POINTS)).toBeLessThan(1.2 * alone);
});

test('two formulas lead from quotes to a dated tranche', () => {
  const quotes = [['Name', '3Y', '5Y'], ...HAZARDS.map((h, i) => [`Name ${i}`, 0.5 * h, 0.6 * h])];
  const curves = cellsOf('HAZARD.BOOTSTRAPALL', quotes, 0.04, 0.4, '2026-11-03');
  const { Upfront } = recordOf('CDS.TRANCHE', '5Y', 0, 1, curves, 0.3, 0.04, 0.4, 0, '2026-11-03');
  const singles = HAZARDS.map((h) => {
    const curve = cellsOf('HAZARD.BOOTSTRAP', [3, 5], [0.5 * h, 0.6 * h], 0.04, 0.4, '2026-11-03');
    return valueOf('CDS.PROTECTION', '5Y', curve, 0.04, 0.4, '2026-11-03');
  });
  expectClose(Upfront, sum(singles) / singles.length, { rel: 1e-5 });
});

describe('base correlations', () => {
  const detachments = [0.03, 0.07, 0.1, 0.15, 0.3];
  const upfronts = [0.35, null, null, null, null];
  const coupons = ['Coupon (bp)', 500, 150, 45, 22, 9];
  const market = (tradeDate) => [0.008, 0.04, 0.4, tradeDate, 'names=125'];
  const skew = (...rows) => [['Detachment', 'Base correlation'], ...rows];

  test.each([null, '2026-12-21'])('reprice their quotes through CDS.TRANCHE, trade date %s', (tradeDate) => {
    const fitted = cellsOf('CDS.BASECORRELATION', 5, detachments, coupons, upfronts, ...market(tradeDate));
    const { Attachment, Upfront, 'Base correlation': correlations } = byColumn(fitted);
    expect(correlations).toEqual([...correlations].sort());
    expectClose(Upfront, [0.35, 0, 0, 0, 0], { abs: 1e-9 });
    const args = [5, Attachment, detachments, 0.008, fitted, 0.04, 0.4, coupons, tradeDate, 'names=125'];
    expectClose(columnsOf('CDS.TRANCHE', ...args).Upfront, [0.35, 0, 0, 0, 0], { abs: 1e-9 });
  });

  test('value a tranche as the difference of two base tranches, interpolated', () => {
    const upfront = (from, to, correlation) =>
      (to - from) *
      recordOf('CDS.TRANCHE', 5, from, to, 0.01, correlation, 0.04, 0.4, 0.01, null, 'names=50').Upfront;
    const table = skew([0.1, 0.4], [0.04, 0.2]);
    expectClose(upfront(0.02, 0.07, table), upfront(0, 0.07, 0.3) - upfront(0, 0.02, 0.2), { abs: 1e-13 });
    expectClose(upfront(0.1, 1, table), upfront(0.1, 1, 0.4), { abs: 1e-15 });
  });

  test.each([
    [
      [detachments, coupons, [0.95, 0, 0, 0, 0]],
      /^upfronts: no correlation .* up to 3%.* from -\d.*% to \d.*%/,
    ],
    [[[0.03, 1], 0.01, [0.35, 0]], /^detachments: the pool cannot lose over 60%/],
    [[[0.07, 0.03], 0.01, [0.35, 0]], /^detachments: must be above 0 and ascending/],
    [[detachments, coupons, [0.35, 0]], /^upfronts: has 2 values for 5 tranches/],
    [
      [
        [0.03, 0.07],
        [0.05, null],
        [0.35, 0],
      ],
      /^coupons: tranche 2 has neither/,
    ],
  ])('refuse bad quotes %#', (quotes, message) =>
    expect(errorOf('CDS.BASECORRELATION', 5, ...quotes, ...market(null))).toMatch(message),
  );

  test.each([
    [skew([0.03, 0.1], [0.04, 0.9]), /^correlation: .*arbitrage/],
    [skew([0.03, 0.1], [0.03, 0.2]), /^correlation: a detachment is repeated/],
    [skew([0.03, 0.1], [0.07, null]), /^correlation: item 2 is blank/],
    [skew([0.03, 0.1], [0.07, 0.2]).slice(1), /^correlation: a table needs a header/],
  ])('refuse a bad table %#', (table, message) =>
    expect(errorOf('CDS.TRANCHE', 5, 0.03, 0.04, 0.01, table, 0.04, 0.4, null, null, 'names=50')).toMatch(
      message,
    ),
  );
});

test.each([
  [[0.07, 0.03], /^detachment: must be above the attachment of 7%/],
  [[3, 7], /^attachment: 3 has no unit/],
])('refuses the points %j', (points, message) =>
  expect(errorOf('CDS.TRANCHE', 5, ...points, HAZARDS, 0.3, 0.04, 0.4)).toMatch(message),
);
