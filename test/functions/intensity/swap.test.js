import { expectCase, processCells } from '../../support/bondCases';
import { casesOf } from '../../support/cases';
import { errorOf, expectClose, recordOf } from '../../support/worksheet';

const RATE = [0.06, 0.4, 0.06, 0.06];
const swap = (...args) => recordOf('INTENSITY.SWAP', ...args);

test.each(casesOf('duffie_huang'))('%s', (_, each) => {
  const { maturity, fixed_rate, rate, spread_own, spread_counterparty } = each.inputs;
  const record = swap(maturity, fixed_rate, processCells(rate), spread_own, spread_counterparty);
  expectCase(
    {
      value: record.Value,
      value_no_default: record['Default-free value'],
      fair_rate: record['Fair rate'],
      fair_rate_no_default: record['Default-free fair rate'],
    },
    each,
  );
});

test.each([[RATE], [[0.02, 0.3, 0.07, 0]], [[0.05, 0, 0, 0.1]], [[0, 0.2, 0.04, 0.3]]])(
  'equal spreads discount each default-free payment, for the rate %j',
  (rate) => {
    const defaultFree = (maturity) =>
      maturity === 0 ? 0 : swap(maturity, 0.05, rate, 0, 0, 'frequency=1')['Default-free value'];
    const expected = [1, 2, 3].reduce(
      (sum, year) => sum + (defaultFree(year) - defaultFree(year - 1)) * Math.exp(-0.05 * year),
      0,
    );
    expectClose(swap(3, 0.05, rate, 0.05, 0.05, 'frequency=1').Value, expected, { abs: 1e-7 });
  },
);

test('at a constant rate only the spread of the side that owes matters', () => {
  const payments = [0.3, 0.8, 1.3].map((time) => {
    const accrual = Math.min(time, 0.5);
    return (0.07 * accrual - Math.expm1(0.04 * accrual)) * Math.exp(-(0.04 + 0.02) * time);
  });
  const expected = payments[0] + payments[1] + payments[2];
  expectClose(swap(1.3, 0.07, [0.04, 0, 0, 0], 0.5, 0.02).Value, expected, { abs: 1e-8 });
});

test('the two sides agree, and the swap is worth nothing at its fair rate', () => {
  const receiver = swap(3, 0.065, RATE, 0.005, 0.08);
  const payer = swap(3, 0.065, RATE, 0.08, 0.005, 'fixed=pay');
  expect([payer.Value, payer['Fair rate']]).toEqual([-receiver.Value, receiver['Fair rate']]);
  expect(receiver['Swap credit spread']).toBeGreaterThan(0);
  expectClose(swap(3, receiver['Fair rate'], RATE, 0.005, 0.08).Value, 0, { abs: 1e-10 });
});

test('a rate process beyond the grid’s reach is refused', () => {
  expect(errorOf('INTENSITY.SWAP', 5, 0.06, [6, 0.4, 6, 0.06], 0, 0.01)).toMatch(/^rate: .*at most 1/);
});
