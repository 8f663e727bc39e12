import { expectCase, fieldsOf, TIGHT } from '../../support/bondCases';
import { casesOf } from '../../support/cases';
import { errorOf, expectClose, recordOf, valueOf } from '../../support/worksheet';

test.each(casesOf('asset_swap'))('%s', (_, each) => {
  const { maturity, coupon, dirty_price, discount, recovery, frequency, cds_spread } = each.inputs;
  const args = [maturity, coupon, dirty_price, discount, recovery, null];
  const figure = fieldsOf(
    'BOND.SPREADS',
    args,
    `frequency=${frequency}; price=dirty; cds_spread=${cds_spread}`,
  );
  expectCase(
    {
      riskfree_price: figure('Default-free price'),
      float_annuity: figure('Floating annuity'),
      asset_swap_spread: figure('Asset swap spread'),
      basis: figure('Basis'),
      z_spread: figure('Z-spread'),
      bond_implied_hazard: figure('Implied hazard rate'),
      bond_implied_cds_spread: figure('Implied CDS spread'),
      implied_minus_market: figure('Implied CDS spread') - cds_spread,
    },
    each,
  );
});

test('a dated bond’s spreads lead back to its price', () => {
  const [maturity, today] = ['2031-08-31', '2026-12-21'];
  const spreads = recordOf('BOND.SPREADS', maturity, 0.05, 96.5, 0.04, 0.4, today);
  const hazard = spreads['Implied hazard rate'];
  expect(Object.keys(spreads)).not.toContain('Basis');
  expectClose(valueOf('BOND.PRICE', maturity, 0.05, hazard, 0.04, 0.4, today), 96.5, TIGHT);
  expectClose(valueOf('BOND.PRICE', maturity, 0.05, 0, 0.04 + spreads['Z-spread'], 0.4, today), 96.5, TIGHT);
  expectClose(
    spreads['Implied CDS spread'],
    valueOf('CDS.PARSPREAD', maturity, hazard, 0.04, 0.4, today),
    TIGHT,
  );
});

test('a dated floating leg accrues ACT/360 from the trade date', () => {
  const args = ['2027-08-15', 0.05, 99, 0, 0.4, '2026-12-21'];
  expectClose(fieldsOf('BOND.SPREADS', args)('Floating annuity'), 237 / 360, TIGHT);
});

test('of two hazard rates that give a price, the smaller is taken', () => {
  // This zero is worth 44.9 without default, under 38 at a hazard rate near 15%, and 40 on default at once.
  const priceAt = (hazard) => valueOf('BOND.PRICE', 20, 0, hazard, 0.04, 0.4);
  const hazard = fieldsOf('BOND.SPREADS', [20, 0, 39, 0.04, 0.4, null])('Implied hazard rate');
  expect([priceAt(0.15) < 39, priceAt(10) > 39, hazard < 0.15]).toEqual([true, true, true]);
  expectClose(priceAt(hazard), 39, TIGHT);
});

test('a price just above the lowest possible one is still fitted', () => {
  const priceAt = (hazard) => valueOf('BOND.PRICE', 20, 0, hazard, 0.04, 0.4);
  const lowest = Math.min(...Array.from({ length: 200 }, (_, i) => priceAt(i / 1000)));
  const hazard = fieldsOf('BOND.SPREADS', [20, 0, lowest, 0.04, 0.4, null])('Implied hazard rate');
  expectClose(priceAt(hazard), lowest, TIGHT);
});

test('a price that no hazard rate gives is refused, but still has a yield', () => {
  const args = [5, 0.06, 30, 0.04, 0.4, null];
  expect(errorOf('BOND.SPREADS', ...args)).toMatch(
    /^price: .*30 is too low.*Prices of 39\.\d+ to 108\.\d+ would/,
  );
  expect(fieldsOf('BOND.SPREADS', args)('Yield')).toBeGreaterThan(0.3);
});

test('a price above the default-free one needs the option negative', () => {
  const args = [5, 0.06, 110, 0.04, 0.4, null];
  expect(errorOf('BOND.SPREADS', ...args)).toMatch(/^price: .*negative=allow/);
  expect(recordOf('BOND.SPREADS', ...args, 'negative=zero')['Implied hazard rate']).toBe(0);
  const hazard = recordOf('BOND.SPREADS', ...args, 'negative=allow')['Implied hazard rate'];
  expectClose(valueOf('BOND.PRICE', 5, 0.06, hazard, 0.04, 0.4, null, 'negative=allow'), 110, TIGHT);
});

test('a bond at par yields its coupon, and yields may be negative', () => {
  expectClose(fieldsOf('BOND.SPREADS', [7, 0.06, 100, 0.04, 0.4, null])('Yield'), 0.06, TIGHT);
  const negative = fieldsOf('BOND.SPREADS', [2, 0, 104, 0.04, 0.4, null], 'frequency=1')('Yield');
  expectClose(negative, Math.sqrt(100 / 104) - 1, TIGHT);
});
