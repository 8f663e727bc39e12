import { expectCase, fieldsOf, TIGHT } from '../../support/bondCases';
import { casesOf } from '../../support/cases';
import { byColumn, cellsOf, errorOf, expectClose, recordOf, valueOf } from '../../support/worksheet';

test.each(casesOf('hw_cds'))('%s', (_, each) => {
  const { maturity, density, discount, recovery, reference_coupon, frequency } = each.inputs;
  const table = [['Term', 'Density'], ...density.times.map((time, i) => [time, density.rates[i]])];
  const args = [maturity, table, discount, recovery, reference_coupon];
  const figure = fieldsOf('CDS.HULLWHITE', args, `frequency=${frequency}`);
  expectCase(
    {
      cumulative_pd: figure('Default probability'),
      annuity: figure('Risky annuity'),
      protection: figure('Protection'),
      spread: figure('Par spread'),
      spread_no_accrued: figure('Spread without accruals'),
      binary_spread: figure('Binary spread'),
      risky_par_coupon: figure('Risky par coupon; method=printed'),
      risky_par_coupon_claim_only: figure('Risky par coupon'),
    },
    each,
  );
});

test.each(casesOf('hw_density_bootstrap'))('%s', (_, each) => {
  const { maturities, quotes, discount, recovery, reference_coupon = 0, frequency, quote_type } = each.inputs;
  const [quote, method, label] = {
    cds: ['spread', 'standard', 'Par spread'],
    par: ['par_coupon', 'printed', 'Risky par coupon'],
    par_claim_only: ['par_coupon', 'standard', 'Risky par coupon'],
  }[quote_type];
  const market = [discount, recovery, reference_coupon];
  const options = `frequency=${frequency}; method=${method}`;
  const fitted = cellsOf('HAZARD.DENSITY', maturities, quotes, ...market, `${options}; quote=${quote}`);
  const columns = byColumn(fitted);
  expectCase({ densities: columns.Density, cumulative_pd: columns['Default probability'] }, each);
  const repriced = cellsOf('CDS.HULLWHITE', maturities, fitted, ...market, `${options}; field=${label}`);
  expectClose(repriced.flat(), quotes, TIGHT);
  expectClose(valueOf('HAZARD.DEFAULTPROB', 5, fitted), columns['Default probability'][2], TIGHT);
});

test('with no reference coupon it is the exact CDS on the same survival curve', () => {
  const days = Array.from({ length: 1000 }, (_, i) => (i + 1) * 0.0043);
  const hazard = [['Term', 'Survival'], ...days.map((time) => [time, 1 - 0.03 * time])];
  const expected = valueOf('CDS.PARSPREAD', 4.3, hazard, 0.05, 0.4);
  expectClose(recordOf('CDS.HULLWHITE', 4.3, 0.03, 0.05, 0.4, 0)['Par spread'], expected, { rel: 1e-7 });
});

test('a density may not make default more than certain', () => {
  expect(errorOf('CDS.HULLWHITE', 30, 0.05, 0.04, 0.4, 0)).toMatch(/^density: .*150% by 30Y/);
});

test.each([
  [[0.05, 0.001], /^quotes: the 5Y quote of 10 bp needs a negative density\. Quotes of [\d.]+ bp to/],
  [[0.01, 0.9], /^quotes: the 5Y quote of 9000 bp needs a default probability above 100%/],
  [[0.01, 0], /^quotes: the 5Y quote is exactly 0/],
])('no density fits %j', (quotes, message) => {
  expect(errorOf('HAZARD.DENSITY', [3, 5], quotes, 0.04, 0.4)).toMatch(message);
});

test('a term too short to imply a density is refused', () => {
  expect(errorOf('HAZARD.DENSITY', 5e-324, 0.01, 0.04, 0.4)).toMatch(/^terms: must be above 0/);
});

test('an argument or option that would have no effect is refused', () => {
  const args = [[3, 5], [0.05, 0.06], 0.04, 0.4];
  expect(errorOf('HAZARD.DENSITY', ...args, 0.05, 'quote=par_coupon')).toMatch(/^referenceCoupon: /);
  expect(errorOf('HAZARD.DENSITY', ...args, null, 'method=printed')).toMatch(/^options: method=printed/);
});
