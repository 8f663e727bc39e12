// The fixture holds what LibreOffice Calc 7.4.7 gave for COUPNUM, COUPDAYBS, COUPDAYS and YIELD (redemption
// 100) on bases 0 to 4, for settlements and maturities at and around month ends, February's included.
import calc from '../../fixtures/libreoffice-bonds.json';
import { fieldsOf, TIGHT } from '../../support/bondCases';
import { errorOf, expectClose, valueOf } from '../../support/worksheet';

const BASES = [0, 1, 2, 3, 4];

describe.each(BASES)('on basis %i', (basis) => {
  const bonds = calc.rows.map(([settlement, maturity, frequency, coupons, daysGone, periodDays, yields]) => ({
    name: `${settlement} to ${maturity}, ${frequency} a year`,
    figure: (label, more = '') =>
      fieldsOf(
        'BOND.SPREADS',
        [maturity, calc.coupon, calc.price, 0.04, 0.4, settlement],
        `frequency=${frequency}; basis=${basis}; ${more}`,
      )(label),
    coupons,
    accrued: (((100 * calc.coupon) / frequency) * daysGone[basis]) / periodDays[basis],
    yieldRate: yields[basis],
  }));

  test('accrued interest follows COUPDAYBS', () => {
    for (const { name, figure, accrued } of bonds)
      expectClose(figure('Accrued interest'), accrued, TIGHT, name);
  });

  test('the yield is that of YIELD, which in LibreOffice compounds in the last period too', () => {
    for (const { name, figure, coupons, yieldRate } of bonds)
      expectClose(figure('Yield', coupons === 1 ? 'yield=libreoffice' : ''), yieldRate, { abs: 1e-12 }, name);
  });
});

test('the last period earns simple interest, as Excel documents', () => {
  // 36 of the period's 181 days have gone.
  const dirty = 99 + (3 * 36) / 181;
  const figure = fieldsOf('BOND.SPREADS', ['2027-05-15', 0.06, 99, 0.04, 0.4, '2026-12-21'], 'basis=1');
  expectClose(figure('Yield'), ((103 / dirty - 1) * 2 * 181) / 145, TIGHT);
});

// Prices from Excel's PRICE, as recorded in the tests of fsprojects/ExcelFinancialFunctions.
test.each([
  ['1980-02-15', '2000-02-28', 1, 2, 74.44251583657],
  ['1980-02-15', '2000-02-28', 2, 3, 74.24321220281],
  ['1980-02-15', '1980-05-04', 1, 2, 99.29284493451],
  ['1980-02-15', '1980-05-04', 1, 3, 99.25715650538],
])('yield=excel inverts Excel’s price from %s to %s', (settlement, maturity, frequency, basis, price) => {
  const args = [maturity, 0.07, price, 0.04, 0.4, settlement];
  const figure = fieldsOf('BOND.SPREADS', args, `frequency=${frequency}; basis=${basis}; yield=excel`);
  expectClose(figure('Yield'), 0.1, { abs: 1e-11 });
});

test('flows are discounted over actual days, and a coupon due on the trade date is not bought', () => {
  const expected = 3 * Math.exp((-0.05 * 184) / 365) + 103 * Math.exp((-0.05 * 366) / 365);
  expectClose(valueOf('BOND.PRICE', '2028-02-29', 0.06, 0, 0.05, 0.4, '2027-02-28'), expected, TIGHT);
});

test('a tenor is that long after the trade date', () => {
  const priceTo = (maturity) => valueOf('BOND.PRICE', maturity, 0.06, 0.02, 0.05, 0.4, '2026-12-21');
  expect(priceTo('5Y')).toBe(priceTo('2031-12-21'));
});

test('a maturity that is no days away on a 30/360 basis has no yield', () => {
  const args = ['2027-05-31', 0.06, 100, 0.04, 0.4, '2027-05-30', 'field=Yield'];
  expect(errorOf('BOND.SPREADS', ...args)).toMatch(/^maturity: .*basis=1/);
});
