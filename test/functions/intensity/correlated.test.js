import { expectCase, fieldsOf, processCells, TIGHT } from '../../support/bondCases';
import { casesOf } from '../../support/cases';
import { errorOf, expectClose, recordOf } from '../../support/worksheet';

const RATE = [0.04, 0.2, 0.05, 0.015];
const INTENSITY = [0.02, 0.3, 0.03, 0.01];
const FIGURES = ['Survival', 'Risky zero', 'Par spread'];

describe('INTENSITY.GAUSSIAN', () => {
  test.each(casesOf('gaussian_intensity'))('%s', (_, each) => {
    const { maturity, intensity, rate, rho, recovery } = each.inputs;
    const figure = fieldsOf('INTENSITY.GAUSSIAN', [
      maturity,
      processCells(intensity),
      processCells(rate),
      rho,
      recovery,
    ]);
    expectCase(
      {
        riskfree_zero: figure('Default-free zero'),
        survival: figure('Survival'),
        risky_zero: figure('Risky zero'),
        forward_measure_survival: figure('Forward survival'),
        unit_at_default: figure('Unit at default'),
        continuous_annuity: figure('Continuous annuity'),
        continuous_spread: figure('Par spread'),
        prob_negative_intensity: figure('Negative intensity'),
      },
      each,
    );
  });

  test('with no mean reversion the integrals have the variance σ²T³/3', () => {
    const record = recordOf('INTENSITY.GAUSSIAN', 6, [0.03, 0, 0.9, 0.01], [0.04, 0, 0.9, 0.02], -0.5, 0.4);
    const variance = ((0.01 ** 2 + 0.02 ** 2 - 0.01 * 0.02) * 6 ** 3) / 3;
    expectClose(record['Risky zero'], Math.exp(-0.07 * 6 + variance / 2), TIGHT);
  });

  test('a rate that cancels the intensity leaves the credit triangle', () => {
    const record = recordOf(
      'INTENSITY.GAUSSIAN',
      6,
      [0.03, 0.2, 0.03, 0.01],
      [-0.03, 0.2, -0.03, 0.01],
      -1,
      0.4,
    );
    expectClose(record, { 'Risky zero': 1, 'Par spread': 0.018 }, TIGHT);
  });

  test('with no volatility it is the CIR model', () => {
    const intensity = [0.02, 0.3, 0.05, 0];
    const gaussian = recordOf('INTENSITY.GAUSSIAN', 7, intensity, [0.04, 0, 0, 0], 0.5, 0.4);
    const cir = recordOf('INTENSITY.CIR', 7, intensity, 0.04, 0.4, null, 'legs=continuous');
    for (const label of FIGURES) expectClose(gaussian[label], cir[label], TIGHT);
    expect(gaussian['Negative intensity']).toBe(0);
  });

  test.each(['INTENSITY.GAUSSIAN', 'INTENSITY.SIMULATE'])('%s refuses a survival above 1', (name) => {
    expect(errorOf(name, 10, [0.02, 0.3, 0.03, 0.2], RATE, 0, 0.4)).toMatch(/^intensity: .*exceeds 1/);
  });
});

describe('INTENSITY.SIMULATE', () => {
  function expectWithinFourErrors(simulated, exact) {
    for (const label of FIGURES) {
      const error = simulated[`${label} standard error`];
      expect(error).toBeLessThan(0.03 * exact[label]);
      expectClose(simulated[label], exact[label], { abs: 4 * error }, label);
    }
  }

  test.each([
    [5, INTENSITY, RATE, 0.9],
    [5, [0.05, 0, 0, 0.02], [0.04, 0, 0, 0.04], -1],
    [0.3, [0.1, 6, 0.02, 0.05], RATE, 0.5],
  ])('matches the Gaussian closed form to %f years for %j', (...args) => {
    const simulated = recordOf('INTENSITY.SIMULATE', ...args, 0.4, 'paths=4000');
    expectWithinFourErrors(simulated, recordOf('INTENSITY.GAUSSIAN', ...args, 0.4));
  });

  test.each([[[0.02, 0.3, 0.03, 0.1]], [[0.01, 0.2, 0.02, 0.25]], [[0.05, 0, 0, 0.2]]])(
    'matches the CIR closed form for %j',
    (intensity) => {
      const simulated = recordOf(
        'INTENSITY.SIMULATE',
        5,
        intensity,
        [0.05, 0, 0, 0],
        0,
        0.4,
        'model=cir; paths=5000',
      );
      expectWithinFourErrors(
        simulated,
        recordOf('INTENSITY.CIR', 5, intensity, 0.05, 0.4, null, 'legs=continuous'),
      );
    },
  );

  test('perfectly correlated twin CIR factors are one factor of twice the size', () => {
    const twin = [0.03, 0.3, 0.04, 0.15];
    const simulated = recordOf('INTENSITY.SIMULATE', 5, twin, twin, 1, 0.4, 'model=cir; paths=4000');
    const { Survival } = recordOf('INTENSITY.CIR', 5, [0.06, 0.3, 0.08, 0.15 * Math.SQRT2], 0, 0.4);
    expectClose(simulated['Risky zero'], Survival, { abs: 4 * simulated['Risky zero standard error'] });
  });

  test('the standard errors are the scatter between seeds', () => {
    const runs = Array.from({ length: 60 }, (_, seed) =>
      recordOf('INTENSITY.SIMULATE', 2, INTENSITY, RATE, 0.5, 0.4, `paths=100; seed=${seed}`),
    );
    const exact = recordOf('INTENSITY.GAUSSIAN', 2, INTENSITY, RATE, 0.5, 0.4);
    for (const label of FIGURES) {
      const scores = runs.map((run) => (run[label] - exact[label]) / run[`${label} standard error`]);
      expectClose(Math.hypot(...scores) / Math.sqrt(runs.length), 1, { abs: 0.3 }, label);
    }
  });

  test('the same seed gives the same figures', () => {
    const run = () => recordOf('INTENSITY.SIMULATE', 2, INTENSITY, RATE, 0.5, 0.4, 'paths=50');
    expect(run()).toEqual(run());
  });

  test('refuses what it cannot simulate', () => {
    const negativeRate = [-0.01, 0.2, 0.02, 0.05];
    expect(errorOf('INTENSITY.SIMULATE', 5, INTENSITY, negativeRate, 0, 0.4, 'model=cir')).toMatch(/^rate: /);
    expect(errorOf('INTENSITY.SIMULATE', 50, [0.02, 90, 0.03, 0.01], RATE, 0, 0.4)).toMatch(
      /^intensity: .*5,000 steps/,
    );
  });
});
