import { normalCdf, normalDensity, normalQuantile } from '../../../src/engine/math/normal';
import { findRoot } from '../../../src/engine/math/roots';
import { STEPPED_RATES } from '../../../src/functions/examples';
import { cases } from '../../fixtures/index-cases.json';
import {
  byColumn,
  cellsOf,
  columnsOf,
  errorOf,
  expectClose,
  recordOf,
  valueOf,
} from '../../support/worksheet';
import { slowTest } from '../../support/runs';

const sum = (values) => values.reduce((a, b) => a + b);
const HAZARDS = Array.from({ length: 12 }, (_, i) => 0.01 * 1.25 ** i);
const RECOVERIES = HAZARDS.map((_, i) => [0.4, 0.25, 0, 0.7][i % 4]);
const POINTS = [0, 0.1, 0.35, 0.7, 0.9, 1];

const structure = (options, hazards = HAZARDS, recoveries = RECOVERIES) =>
  cellsOf(
    'CDS.TRANCHE',
    3,
    POINTS.slice(0, -1),
    POINTS.slice(1),
    hazards,
    0.4,
    STEPPED_RATES,
    recoveries,
    0.05,
    null,
    options,
  );

const overPool = (cells) => sum(cells.map(([value], i) => value * (POINTS[i + 1] - POINTS[i])));

test.each(cases.filter(({ name }) => name === 'CDS.TRANCHE'))(
  '$id',
  ({ name, args, options, expected, tolerance }) => {
    const cells = cellsOf(name, ...args, options);
    expectClose(Array.isArray(expected) ? cells.flat() : byColumn(cells), expected, tolerance);
  },
);

describe('amortise', () => {
  test.each([
    ['legs=mid', '', 1e-10],
    ['legs=end', 'degrees=4', 1e-9],
    ['legs=end_full; start=1', '', 1e-10],
    ['legs=mid; frequency=1', 'recovery_slope=0.8', 1e-9],
    ['legs=exact', '', 1e-5],
  ])('the tranches add up to CDS.INDEX with %s %s', (legs, law, abs) => {
    const { Upfront } = recordOf('CDS.INDEX', 3, 0.05, HAZARDS, STEPPED_RATES, RECOVERIES, null, legs);
    const whole = [3, 0, 1, HAZARDS, 0.4, STEPPED_RATES, RECOVERIES, 0.05, null];
    const options = `${legs}; ${law}; amortise=yes; field=Upfront`;
    expectClose(valueOf('CDS.TRANCHE', ...whole, options), Upfront, { abs });
    if (legs !== 'legs=exact') expectClose(overPool(structure(options)), Upfront, { abs });
  });

  test('shortens only the annuities that recoveries can reach', () => {
    const field = (label) =>
      ['no', 'yes'].map((word) => structure(`amortise=${word}; field=${label}`).flat());
    for (const [plain, amortised] of ['Protection', 'Expected loss'].map(field))
      expect(amortised).toEqual(plain);
    const [plain, amortised] = field('Risky annuity');
    expect(amortised.map((annuity, i) => Math.sign(annuity - plain[i]))).toEqual([0, 0, -1, -1, -1]);
  });

  test.each([
    [0, 1e-9],
    [0.7, 1e-5],
  ])('agrees with a sum over the factor and the defaults, at a recovery slope of %d', (slope, rel) => {
    const [names, hazard, rho, recovery, attachment, detachment] = [8, 0.4, 0.5, 0.45, 0.5, 0.85];
    const threshold = normalQuantile(-Math.expm1(-hazard));
    const states = Array.from({ length: 8_000 }, (_, i) => {
      const factor = (i + 0.5) / 500 - 8;
      const chance = normalCdf((threshold - Math.sqrt(rho) * factor) / Math.sqrt(1 - rho));
      return { factor, chance, weight: normalDensity(factor) / 500 };
    });
    const recoveryIn = ({ factor }, alpha) => normalCdf(alpha + slope * factor);
    const alpha = findRoot(
      (a) => sum(states.map((s) => s.weight * s.chance * (recoveryIn(s, a) - recovery))),
      -9,
      9,
    );
    let left = 0;
    for (const state of states) {
      for (let k = 0, ways = 1; k <= names; ways *= (names - k) / ++k) {
        const repaid = (k / names) * recoveryIn(state, alpha);
        const width = Math.min(detachment, 1 - repaid) - Math.max(attachment, k / names - repaid);
        left +=
          state.weight * ways * state.chance ** k * (1 - state.chance) ** (names - k) * Math.max(0, width);
      }
    }
    const options = `names=${names}; annual table; recovery_slope=${slope}; amortise=yes; field=Risky annuity`;
    const annuity = valueOf(
      'CDS.TRANCHE',
      1,
      attachment,
      detachment,
      hazard,
      rho,
      0,
      recovery,
      0,
      null,
      options,
    );
    expectClose(annuity, left / (detachment - attachment), { rel });
  });

  test('may be spelt amortize, but not both ways at odds', () => {
    expect(structure('Amortize=TRUE')).toEqual(structure('amortise=yes'));
    expect(
      errorOf('CDS.TRANCHE', 5, 0, 1, 0.01, 0.3, 0.04, 0.4, 0, null, 'amortise=no; amortize=yes'),
    ).toMatch(/given twice/);
  });

  slowTest('CDS.BASECORRELATION finds the correlations behind amortised quotes', () => {
    const [detachments, correlations] = [
      [0.2, 0.45],
      [0.3, 0.5],
    ];
    const table = [
      ['Detachment', 'Base correlation'],
      ...detachments.map((point, i) => [point, correlations[i]]),
    ];
    const law = 'names=20; frequency=1; recovery_slope=1';
    const { Upfront } = columnsOf(
      'CDS.TRANCHE',
      5,
      [0, 0.2],
      detachments,
      0.2,
      table,
      0.03,
      0.6,
      0.05,
      null,
      `${law}; amortise=yes`,
    );
    const fit = (options) =>
      columnsOf('CDS.BASECORRELATION', 5, detachments, 0.05, Upfront, 0.2, 0.03, 0.6, null, options)[
        'Base correlation'
      ];
    expectClose(fit(`${law}; amortise=yes`), correlations, { abs: 1e-8 });
    expect(Math.abs(fit(law)[1] - correlations[1])).toBeGreaterThan(1e-5);
  });

  test('refuses base correlations that would repay less than nothing', () => {
    const table = [
      ['Detachment', 'Base correlation'],
      [0.7, 0.9],
      [0.72, 0.1],
    ];
    expect(
      errorOf('CDS.TRANCHE', 5, 0.7, 0.72, 0.05, table, 0.04, 0.4, 0, null, 'names=50; amortise=yes'),
    ).toMatch(/^correlation: .*a repayment of -.*arbitrage/);
  });
});

describe('Delta', () => {
  test.each([
    ['', 0.05],
    ['index_coupon=100bp', 0.01],
  ])('is the ratio of the moves in CDS.TRANCHE and CDS.INDEX %s', (option, indexCoupon) => {
    const [up, down] = [1.01, 0.99].map((scale) => {
      const hazards = HAZARDS.map((hazard) => hazard * scale);
      const index = recordOf(
        'CDS.INDEX',
        3,
        indexCoupon,
        hazards,
        STEPPED_RATES,
        RECOVERIES,
        null,
        'legs=mid',
      );
      return { index: index.Upfront, tranches: structure('field=Upfront', hazards).flat() };
    });
    const expected = up.tranches.map((upfront, i) => (upfront - down.tranches[i]) / (up.index - down.index));
    expectClose(structure(`${option}; field=Delta`).flat(), expected, { abs: 1e-11 });
  });

  test('adds up to 1 over an amortised capital structure', () =>
    expectClose(overPool(structure('amortise=yes; field=delta')), 1, { abs: 1e-8 }));

  test('is refused if the index does not move', () =>
    expect(
      errorOf('CDS.TRANCHE', 5, 0, 0.03, 0, 0.3, 0.04, 0.4, 0.01, null, 'names=10; field=Delta'),
    ).toMatch(/^hazards: .*does not move the index/));
});
