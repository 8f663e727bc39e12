import fc from 'fast-check';
import { LEG_METHODS } from '../../../src/engine/cds/schedule';
import { STEPPED_RATES } from '../../../src/functions/examples';
import { expectCase, fieldsOf, processCells, TIGHT } from '../../support/bondCases';
import { casesOf } from '../../support/cases';
import {
  cellsOf,
  columnsOf,
  discountArgument,
  errorOf,
  expectClose,
  recordOf,
  valueOf,
} from '../../support/worksheet';

describe('INTENSITY.CIR', () => {
  test.each(casesOf('cir_intensity'))('%s', (_, each) => {
    const { maturity, intensity, discount, recovery, coupon } = each.inputs;
    const args = [maturity, processCells(intensity), discountArgument(discount), recovery];
    const figure = fieldsOf('INTENSITY.CIR', [...args, coupon]);
    expectCase(
      {
        survival: figure('Survival'),
        density: figure('Default density'),
        risky_zero: figure('Risky zero'),
        zero_with_face_recovery: recordOf('INTENSITY.CIR', ...args)['Bond price'] / 100,
        continuous_coupon_bond: figure('Bond price') / 100,
        continuous_annuity: figure('Continuous annuity'),
        unit_at_default: figure('Unit at default'),
        continuous_spread: figure('Par spread; legs=continuous'),
        quarterly_spread: figure('Par spread'),
      },
      each,
    );
  });

  test.each(LEG_METHODS)('a constant intensity is a flat curve with legs=%s', (legs) => {
    for (const [hazard, speed] of [
      [0.03, 0],
      [0.03, 0.5],
      [7, 0],
      [60, 900],
    ]) {
      const record = recordOf(
        'INTENSITY.CIR',
        6.4,
        [hazard, speed, hazard, 0],
        STEPPED_RATES,
        0.4,
        0,
        `legs=${legs}`,
      );
      const expected = {
        'Par spread': valueOf('CDS.PARSPREAD', 6.4, hazard, STEPPED_RATES, 0.4, null, `legs=${legs}`),
        'Bond price': valueOf('BOND.PRICE', 6.4, 0, hazard, STEPPED_RATES, 0.4),
      };
      expectClose(record, expected, TIGHT);
    }
  });

  test('with no volatility the intensity is the curve of its mean', () => {
    const times = Array.from({ length: 2000 }, (_, i) => (i + 1) / 400);
    const survival = (time) => Math.exp(-0.05 * time + (0.04 * (1 - Math.exp(-0.6 * time))) / 0.6);
    const hazard = [['Term', 'Survival'], ...times.map((time) => [time, survival(time)])];
    const record = recordOf('INTENSITY.CIR', 5, [0.01, 0.6, 0.05, 0], 0.04, 0.4);
    expectClose(record.Survival, survival(5), TIGHT);
    expectClose(record['Par spread'], valueOf('CDS.PARSPREAD', 5, hazard, 0.04, 0.4), { rel: 1e-7 });
  });

  test('at no interest, 1 paid on default is worth the default probability, however stiff the process', () => {
    const cell = fc.constantFrom(0, 1e-6, 0.02, 0.4, 3, 50, 1000);
    fc.assert(
      fc.property(fc.tuple(cell, cell, cell, cell), (intensity) => {
        const figure = fieldsOf('INTENSITY.CIR', [12, intensity, 0, 0.4, null]);
        expectClose(figure('Unit at default'), 1 - figure('Survival'), { abs: 1e-10 });
      }),
    );
  });

  test.each([
    [[-0.01, 0.3, 0.03, 0.1], /^intensity: .*start of 0 or more/],
    [[0.01, 0.3, 1e9, 0.1], /^intensity: .*level within/],
    [[0.01, 0.3, 0.03], /^intensity: must be 4 cells/],
  ])('refuses the process %j', (intensity, message) => {
    expect(errorOf('INTENSITY.CIR', 5, intensity, 0.05, 0.4)).toMatch(message);
  });
});

describe('INTENSITY.FITCIR', () => {
  test.each(casesOf('cir_calibration'))('%s', (_, each) => {
    const { maturities, spreads, discount, recovery, kappa, sigma } = each.inputs;
    const args = [maturities, spreads, discount, recovery, kappa, sigma];
    const fit = recordOf('INTENSITY.FITCIR', ...args, 'legs=continuous');
    const model = cellsOf('INTENSITY.FITCIR', ...args, 'legs=continuous; show=fit; field=Model spread');
    expectCase({ x0: fit.Start, theta: fit.Level, model_spreads: model.flat() }, each);
    const misses = each.expected.model_spreads.map((spread, i) => Math.abs(spread - spreads[i]));
    const errors = {
      'RMS error': Math.hypot(...misses) / Math.sqrt(misses.length),
      'Largest error': Math.max(...misses),
    };
    expectClose(fit, errors, each.tolerance);
  });

  test('recovers the process that gave the quotes, from sound names to distressed ones', () => {
    const terms = [0.5, 1, 3, 5, 10];
    const size = fc.constantFrom(0, 0.0005, 0.02, 0.3, 1.2);
    const speed = fc.constantFrom(0.001, 0.1, 1, 8);
    fc.assert(
      fc.property(size, speed, size, fc.constantFrom(0, 0.1, 0.8), (...process) => {
        fc.pre(process[0] + process[2] > 0);
        const quotes = cellsOf('INTENSITY.CIR', terms, process, STEPPED_RATES, 0.4, null, 'field=Par spread');
        const args = [terms, quotes, STEPPED_RATES, 0.4, process[1], process[3], 'show=process'];
        expectClose(cellsOf('INTENSITY.FITCIR', ...args).flat(), process, { abs: 1e-7 });
      }),
      { numRuns: 40 },
    );
  });

  test('no nearby process fits a curve of the wrong shape better', () => {
    const [terms, quotes] = [
      [1, 3, 5, 10],
      [0.3, 0.05, 0.2, 0.04],
    ];
    const { Start, Level } = recordOf('INTENSITY.FITCIR', terms, quotes, 0.04, 0.4, 0.5, 0.2);
    const errorAt = (start, level) => {
      const model = cellsOf(
        'INTENSITY.CIR',
        terms,
        [start, 0.5, level, 0.2],
        0.04,
        0.4,
        null,
        'field=Par spread',
      );
      return Math.hypot(...model.map(([spread], i) => spread - quotes[i]));
    };
    for (const nudge of [-1e-5, 1e-5]) {
      expect(errorAt(Start + nudge, Level)).toBeGreaterThan(errorAt(Start, Level));
      expect(errorAt(Start, Math.max(Level + nudge, 0))).toBeGreaterThanOrEqual(errorAt(Start, Level));
    }
  });

  test('with no speed or volatility it is the credit triangle', () => {
    const fit = recordOf('INTENSITY.FITCIR', [1, 5], [100, 140], 0.04, 0.4, 0, 0, 'legs=continuous; bp');
    expectClose(fit, { Start: 0.02, Level: 0.02, 'RMS error': 20 }, { rel: 1e-7 });
    const shown = columnsOf(
      'INTENSITY.FITCIR',
      [1, 5],
      [100, 140],
      0.04,
      0.4,
      0,
      0,
      'legs=continuous; bp; show=fit',
    );
    expectClose(shown.Error, [20, -20], { rel: 1e-6 });
  });

  test('says when there is no solution', () => {
    expect(errorOf('INTENSITY.FITCIR', 5, 0.01, 0.04, 0.4, 0.3, 0.1)).toMatch(/^quotes: one quote cannot/);
    // A premium that is paid in full for the period of default caps the spread at 4 × 0.1.
    const message = errorOf('INTENSITY.FITCIR', [1, 5], [0.9, 0.9], 0.04, 0.9, 0.3, 0.1, 'legs=end_full');
    expect(message).toMatch(/^quotes: no start and level fit/);
  });
});

describe('INTENSITY.TWOFACTOR', () => {
  test.each(casesOf('ds_cir'))('%s', (_, each) => {
    const { maturity, coupon, rate, spread } = each.inputs;
    const figure = fieldsOf('INTENSITY.TWOFACTOR', [
      maturity,
      coupon,
      processCells(rate),
      processCells(spread),
    ]);
    expectCase(
      {
        riskfree_zero: figure('Default-free zero'),
        risky_zero: figure('Risky zero'),
        yield_spread: figure('Spread'),
        bond: figure('Price'),
      },
      each,
    );
  });

  test('with constant factors it is BOND.PRICE under recovery of market value', () => {
    const expected = valueOf('BOND.PRICE', 4.3, 0.06, 0.02, 0.04, 0.4, null, 'recovery=market_value');
    expectClose(
      recordOf('INTENSITY.TWOFACTOR', 4.3, 0.06, [0.04, 0, 0, 0], [0.012, 0, 0, 0]).Price,
      expected,
      TIGHT,
    );
  });
});
