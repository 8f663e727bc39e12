import { expectCase, TIGHT } from '../../support/bondCases';
import { casesOf } from '../../support/cases';
import { cellsOf, columnsOf, errorOf, expectClose, valueOf } from '../../support/worksheet';

const fromYields = (...args) => columnsOf('HAZARD.FROMYIELDS', ...args);

test.each(casesOf('yield_implied_pd'))('%s', (_, each) => {
  const { times, riskfree, risky, recovery } = each.inputs;
  const table = fromYields(times, riskfree, risky, recovery);
  expectCase(
    {
      expected_loss: table['Expected loss'],
      cumulative_pd: table['Default probability'],
      marginal_pd: table['Period default probability'],
      survival_at_start: [1, ...table.Survival.slice(0, -1)],
      conditional_pd: table['Conditional default probability'],
    },
    each,
  );
});

test.each(casesOf('par_bond_pd'))('%s', (_, each) => {
  const { risky_par, benchmark, benchmark_is, recovery } = each.inputs;
  const tableWith = (more) =>
    fromYields([1, 2, 3], benchmark, risky_par, recovery, `yields=par; benchmark=${benchmark_is}; ${more}`);
  const table = tableWith('');
  expectCase(
    {
      risky_df: table['Risky factor'],
      riskfree_df: table['Default-free factor'],
      df_spread: table['Default-free factor'].map((factor, i) => factor - table['Risky factor'][i]),
      conditional_pd: tableWith('method=printed')['Conditional default probability'],
      treasury_recovery_cumulative_pd: table['Default probability'],
    },
    each,
  );
});

test.each(casesOf('rating_spread_pd'))('%s', (_, each) => {
  const { spread_steps, years, recovery } = each.inputs;
  let sum = 0;
  const spreads = spread_steps.map((step) => (sum += step));
  const byRating = spreads.map((spread) => fromYields(years, 0, spread, recovery)['Default probability']);
  expectCase({ spreads, cumulative_pd: years.map((_, i) => byRating.map((column) => column[i])) }, each);
});

test.each([1, 2])('the curve prices par bonds with %i coupons a year at par', (frequency) => {
  const [terms, coupons] = [[1, 2, 3, 4].map((count) => count / frequency), [0.05, 0.055, 0.058, 0.06]];
  const options = `frequency=${frequency}`;
  const hazard = cellsOf('HAZARD.FROMYIELDS', terms, 0.04, coupons, 0.4, `yields=par; ${options}`);
  const discount = frequency * Math.log1p(0.04 / frequency);
  const prices = cellsOf(
    'BOND.PRICE',
    terms,
    coupons,
    hazard,
    discount,
    0.4,
    null,
    `recovery=treasury; ${options}`,
  );
  expectClose(prices.flat(), [100, 100, 100, 100], TIGHT);
});

test('zero yields may compound', () => {
  const loss = valueOf('HAZARD.FROMYIELDS', 2, 0.04, 0.06, 0, 'compounding=semiannual; field=Expected loss');
  expectClose(loss, 1 - (1.02 / 1.03) ** 4, TIGHT);
});

test('order, headers, units and blank rows change nothing', () => {
  const tidy = fromYields([1, 5], 0.04, [0.05, 0.06], 0.4);
  expectClose(
    fromYields(['Term', '5Y', '3Y', null, '1Y'], '4%', ['Yield (%)', 6, null, null, 5], 0.4),
    tidy,
    TIGHT,
  );
});

test('a default probability that falls follows the option negative', () => {
  const args = [[1, 2, 3], 0.04, [0.08, 0.05, 0.07], 0.4];
  expect(errorOf('HAZARD.FROMYIELDS', ...args)).toMatch(/^risky: the 2Y yield .* down from .*negative=zero/);
  const [floored, allowed] = ['zero', 'allow'].map((rule) => fromYields(...args, `negative=${rule}`));
  expect(floored['Hazard rate'][1]).toBe(0);
  expect(allowed['Hazard rate'][1]).toBeLessThan(0);
  expectClose(floored.Survival[2], allowed.Survival[2], TIGHT);
});

test.each([
  [[30, 0.04, 0.1, 0.4], /^risky: the 30Y yield .*below 100%/],
  [[[0, 1], [0.04, 0.04], [0.05, 0.05], 0.4], /^terms: must be above 0/],
  [[[1, 2], [0.04, null], 0.05, 0.4], /^riskFree: item 2 is blank/],
  [[[1, 2], [0.04, 0.04, 0.04], 0.05, 0.4], /^riskFree: has 3 values/],
  [[1, 0.04, 0.05, 0.4, 'frequency=2'], /^options: frequency is for par yields/],
  [[1, 0.04, 0.05, 0.4, 'yields=par; compounding=2'], /^options: par yields compound/],
])('refuses %j', (args, message) => expect(errorOf('HAZARD.FROMYIELDS', ...args)).toMatch(message));
