import { casesOf } from '../../support/cases';
import { errorOf, expectClose, recordOf, valueOf } from '../../support/worksheet';

const processOf = ({ x0, kappa, theta, sigma }) => [x0, kappa, theta, sigma];

describe('FIRM.LONGSTAFFSCHWARTZ', () => {
  const name = 'FIRM.LONGSTAFFSCHWARTZ';

  test.each(casesOf('longstaff_schwartz'))(
    'gives every figure of %s',
    (_, { inputs, expected, tolerance }) => {
      const args = [
        name,
        inputs.ratio,
        inputs.maturity,
        inputs.vol,
        processOf(inputs.rate),
        inputs.rho,
        inputs.writedown,
      ];
      const figures = (result) => [result['Default probability'], result.Price / 100, result.Spread];
      const reference = (method) => ['pd', 'price', 'spread'].map((key) => expected[`${method}_${key}`]);
      const recursion = `method=recursion; steps=${inputs.n}`;
      expectClose(figures(recordOf(...args)), reference('exact'), { abs: tolerance.exact_fields_abs });
      expectClose(figures(recordOf(...args, recursion)), reference('recursion'), tolerance);
      expectClose(
        valueOf(...args, `${recursion}; field=Default-free price`) / 100,
        expected.riskfree_zero,
        tolerance,
      );
      expect(recordOf(...args, recursion).Method).toMatch(/approximation/);
    },
  );

  test.each([
    [1.001, 5, 0.2, 0.04],
    [1.05, 0.02, 0.3, 0.04],
    [1.05, 30, 0.03, 0.06],
    [3, 50, 0.6, -0.01],
    [40, 1, 0.2, 0.04],
  ])(
    'a constant rate gives Black and Cox’s probability at a ratio of %d over %d years',
    (ratio, years, vol, rate) => {
      const expected = recordOf('FIRM.BLACKCOX', ratio, 1, years, vol, rate, 1)['Barrier probability'];
      expectClose(valueOf(name, ratio, years, vol, [rate, 0, 0, 0], 0.3, 0.5, 'field=PD'), expected, {
        abs: 1e-5,
      });
    },
  );

  test('refuses a firm in default, and steps without the recursion', () => {
    const rate = [0.04, 1, 0.06, 0.03];
    expect(errorOf(name, 1, 5, 0.2, rate, 0, 0.5)).toMatch(/^ratio: must be above 1/);
    expect(errorOf(name, 2, 5, 0.2, rate, 0, 0.5, 'steps=50')).toMatch(/method=recursion only/);
  });
});

describe('FIRM.KRS', () => {
  test.each(casesOf('krs'))('gives every figure of %s', (_, { inputs, expected, tolerance }) => {
    const { assets, face, maturity, vol, rate, rho, coupon, barrier, payout, recovery } = inputs;
    const args = [
      'FIRM.KRS',
      assets,
      face,
      maturity,
      vol,
      processOf(rate),
      rho,
      coupon,
      barrier,
      payout,
      recovery,
    ];
    const { Price, Spread } = recordOf(...args);
    const actual = {
      price: Price,
      spread: Spread,
      riskfree_price: valueOf(...args, 'field=Default-free price'),
    };
    expectClose(actual, expected, tolerance);
  });

  test.each([1e-6, 30, 60])(
    'a zero at a constant rate is Black and Cox’s debt at a barrier of %d',
    (barrier) => {
      const { Debt, Spread } = recordOf('FIRM.BLACKCOX', 120, 100, 5, 0.25, 0.04, barrier, 0, 0.02);
      const result = recordOf(
        'FIRM.KRS',
        120e6,
        100e6,
        5,
        0.25,
        [0.04, 1, 0.04, 0],
        0,
        0,
        barrier * 1e6,
        0.02,
        1,
      );
      expectClose(result.Price, Debt, { rel: 1e-5 });
      expectClose(result.Spread, Spread, { abs: 1e-5 });
    },
  );

  test('refuses a firm in default, and a negative square-root rate', () => {
    const krs = (rate, barrier) =>
      errorOf('FIRM.KRS', 120, 100, 5, 0.25, [rate, 1, 0.04, 0.05], 0, 5, barrier, 0.02, 0.5);
    expect(krs(0.04, 120)).toMatch(/^barrier: must be below the assets/);
    expect(krs(-0.01, 60)).toMatch(/^rate: /);
  });
});
