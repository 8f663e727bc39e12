import fc from 'fast-check';
import { RECOVERY_RULES } from '../../../src/engine/bonds/riskyPrice';
import { STEPPED_HAZARD, STEPPED_RATES } from '../../../src/functions/examples';
import { expectCase, TIGHT } from '../../support/bondCases';
import { casesOf, publishedExample } from '../../support/cases';
import { byColumn, cellsOf, columnsOf, errorOf, expectClose, valueOf } from '../../support/worksheet';

const fromBonds = (...args) => columnsOf('HAZARD.FROMBONDS', ...args);

test.each(casesOf('hw_bond_densities'))('%s', (_, each) => {
  const { maturities, coupons, yields, discount, recovery, claim } = each.inputs;
  const options = `model=density; claim=${claim}`;
  const figures = (table) => ({
    bond_prices: table.Price,
    densities: table.Density,
    cumulative_pd: table['Default probability'],
  });
  expectCase(
    figures(fromBonds(maturities, coupons, yields, discount, recovery, null, `${options}; quote=yield`)),
    each,
  );
  expectCase(
    figures(fromBonds(maturities, coupons, each.expected.bond_prices, discount, recovery, null, options)),
    each,
  );
});

test('densities from a par bond give its coupon back in CDS.HULLWHITE', () => {
  const density = cellsOf(
    'HAZARD.FROMBONDS',
    [2, 5],
    [0.05, 0.07],
    [99, 100],
    STEPPED_RATES,
    0.3,
    null,
    'model=density',
  );
  const coupon = valueOf(
    'CDS.HULLWHITE',
    5,
    density,
    STEPPED_RATES,
    0.3,
    0,
    'frequency=2; field=Risky par coupon',
  );
  expectClose(coupon, 0.07, TIGHT);
});

// The example publishes par yields but not the discount factors that it used, so the match is not to the digit.
// Zero rates are interpolated linearly here; flat forward rates would move the probabilities by up to 1.4%.
test('is within 0.3% of MATLAB’s bondDefaultBootstrap', () => {
  const { inputs, published } = publishedExample('matlab-bondDefaultBootstrap');
  const { months, yields } = inputs.treasuryPar;
  const tenors = months.map((count) => `${count}M`);
  const { Term, 'Zero rate': zeros } = columnsOf('RATES.CURVE', tenors, yields, 'Par yield', inputs.settle);
  const points = Term.slice(1).flatMap((end, i) =>
    Array.from({ length: 24 }, (_, k) => [
      Term[i] + ((end - Term[i]) * k) / 24,
      zeros[i] + ((zeros[i + 1] - zeros[i]) * k) / 24,
    ]),
  );
  const discount = [['Term', 'Zero rate'], ...points];
  const table = fromBonds(
    inputs.maturities,
    inputs.coupons,
    inputs.prices,
    discount,
    0.4,
    inputs.settle,
    'basis=1',
  );
  expectClose(table['Default probability'], published.defaultProbability, { rel: 3e-3 });
});

test.each(RECOVERY_RULES)('recovers the curve that priced the bonds under %s', (rule) => {
  const [terms, coupons] = [
    [10, 1, 5, 3],
    [0.07, 0, 0.04, 0.05],
  ];
  const recovery = [
    ['Term', 'Recovery'],
    [2, 0.5],
    [7, 0.3],
  ];
  const rest = [STEPPED_RATES, recovery, null, `recovery=${rule}`];
  const prices = cellsOf('BOND.PRICE', terms, coupons, STEPPED_HAZARD, ...rest);
  expectClose(fromBonds(terms, coupons, prices, ...rest)['Hazard rate'], [0.01, 0.018, 0.026, 0.03], TIGHT);
});

test('dated bonds are repriced, whatever their conventions', () => {
  const maturities = ['2027-02-28', '2028-02-29', '2030-08-30', '2033-05-31', '2041-11-15'];
  const coupons = [0.03, 0.045, 0.0575, 0.06, 0.07];
  const conventions = fc.record({
    basis: fc.nat(4),
    frequency: fc.constantFrom(1, 2, 4, 12),
    price: fc.constantFrom('clean', 'dirty'),
    recovery: fc.constantFrom(...RECOVERY_RULES),
  });
  fc.assert(
    fc.property(conventions, fc.double({ min: 0, max: 0.3, noNaN: true }), (chosen, hazard) => {
      const rest = [STEPPED_RATES, 0.4, '2026-12-21', Object.entries(chosen)];
      const prices = cellsOf('BOND.PRICE', maturities, coupons, hazard, ...rest);
      const fitted = cellsOf('HAZARD.FROMBONDS', maturities, coupons, prices, ...rest);
      expectClose(byColumn(fitted).Price, prices.flat(), TIGHT);
      expectClose(cellsOf('BOND.PRICE', maturities, coupons, fitted, ...rest), prices, TIGHT);
    }),
    { numRuns: 40 },
  );
});

test('a bond without a price is skipped', () => {
  const tidy = fromBonds([1, 5], [0.05, 0.06], [100, 101], 0.04, 0.4);
  const messy = fromBonds(
    ['Maturity', 1, 3, 5],
    ['Coupon (%)', 5, 7, 6],
    ['Price', 100, null, 101],
    0.04,
    0.4,
  );
  expectClose(messy, tidy, TIGHT);
});

describe.each(['hazard', 'density'])('with model=%s', (model) => {
  const args = (prices, more = '') => [[2, 5], 0.05, prices, 0.04, 0.4, null, `model=${model}; ${more}`];

  test('the range in a refusal is the range that fits', () => {
    const message = errorOf('HAZARD.FROMBONDS', ...args([97, 103]));
    expect(message).toMatch(/^prices: the 5Y bond's price of 103 needs a negative/);
    const [lowest, highest] = /Prices of (\S+) to (\S+) would/.exec(message).slice(1).map(Number);
    for (const price of [lowest + 0.001, highest - 0.001])
      expectClose(fromBonds(...args([97, price])).Price, [97, price], TIGHT);
    expect(errorOf('HAZARD.FROMBONDS', ...args([97, lowest - 0.001]))).toMatch(/too low/);
  });

  test('a negative rate may be floored, which shows the miss, or allowed', () => {
    const floored = fromBonds(...args([97, 103], 'negative=zero'));
    expect([floored['Hazard rate'][1], floored.Price[1] < 102]).toEqual([0, true]);
    expectClose(fromBonds(...args([97, 103], 'negative=allow')).Price, [97, 103], TIGHT);
  });
});

test.each([
  [[[5, '5Y'], 0.05, [99, 98], 0.04, 0.4], /^maturities: .*repeated/],
  [[[1.3, 1.3001], 0.05, [99, 98], 0.04, 0.4, '2026-12-21'], /^maturities: .*repeated/],
  [[[2, 5], [0.05, null], [99, 98], 0.04, 0.4], /^coupons: item 2 is blank/],
  [[[2, 5], 0.05, [99, 0], 0.04, 0.4], /^prices: a price is exactly 0/],
  [[5e-324, 0.05, 99, 0.04, 0.4], /^maturities: must be above 0/],
  [[5, 0.05, 0.99, 0.04, 0.4], /^prices: .*0.99 is too low/],
  [[5, 0.05, 99, 0.04, 0.4, null, 'claim=no_default_value'], /^options: claim needs model=density/],
  [[5, 0.05, 99, 0.04, 0.4, null, 'model=density; recovery=treasury'], /^options: .*Use claim/],
])('refuses %j', (args, message) => expect(errorOf('HAZARD.FROMBONDS', ...args)).toMatch(message));
