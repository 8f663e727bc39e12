import { casesOf } from '../../support/cases';
import { errorOf, expectClose, recordOf, valueOf } from '../../support/worksheet';

test.each(casesOf('black_cox'))('gives every figure of %s', (_, { inputs, expected, tolerance }) => {
  const { assets, face, maturity, vol, rate, barrier, gamma, payout, beta1, beta2 } = inputs;
  const args = ['FIRM.BLACKCOX', assets, face, maturity, vol, rate, barrier, gamma, payout, beta1, beta2];
  const result = recordOf(...args);
  const actual = {
    barrier_pd: result['Barrier probability'],
    total_pd: result['Default probability'],
    debt: result.Debt,
    spread: result.Spread,
    equity_call: valueOf(...args, 'field=Equity'),
  };
  expectClose(actual, expected, tolerance);
});

test.each([0, 1e-200, 0.01])('a barrier of %d gives Merton’s model, far into the tail', (barrier) => {
  for (const assets of [60, 120, 500]) {
    const {
      Debt,
      Spread,
      'Default probability': pd,
    } = recordOf('FIRM.MERTON', assets, 100, 1, 0.2, 0.03, 0.04);
    const result = recordOf('FIRM.BLACKCOX', assets, 100, 1, 0.2, 0.03, barrier, 0, 0.04);
    expectClose(result, { Debt, Spread, 'Default probability': pd }, { rel: 1e-10 });
  }
});

test('with no drift against the barrier, reflection doubles the tail', () => {
  // The barrier is eight deviations away, and N(−8) = 6.220960574272e-16.
  const result = recordOf('FIRM.BLACKCOX', 100 * Math.exp(1.6), 100, 1, 0.2, 0.02, 100);
  expectClose(result['Barrier probability'], 2 * 6.220960574272e-16, { rel: 1e-11 });
});

test('a nearly certain fall to the barrier overflows nothing', () => {
  // The assets reach the barrier after ln(100/70)/0.08 years.
  const result = recordOf('FIRM.BLACKCOX', 100, 80, 10, 0.0001, 0.02, 70, 0, 0.1);
  expectClose(result, { Debt: 70 * 0.7 ** 0.25, 'Barrier probability': 1 }, { rel: 1e-6 });
});

// Expected figure from mpmath, integrating the densities of first passage and of survival.
test('values a barrier that outgrows the rate, where the closed form has an imaginary root', () => {
  const { Debt } = recordOf('FIRM.BLACKCOX', 100, 90, 5, 0.25, 0.01, 80, 0.06, -0.07, 0, 1);
  expectClose(Debt, 77.634771729135, { rel: 1e-10 });
});

test('refuses a barrier above the debt or the assets', () => {
  expect(errorOf('FIRM.BLACKCOX', 100, 80, 5, 0.25, 0.05, 90)).toMatch(
    /^barrier: must be at most the debt of 80/,
  );
  expect(errorOf('FIRM.BLACKCOX', 70, 80, 5, 0.25, 0.05, 75)).toMatch(/^barrier: stands at 75 today/);
});
