import fc from 'fast-check';
import { STEPPED_HAZARD, STEPPED_RATES } from '../../../src/functions/examples';
import {
  byColumn,
  cellsOf,
  columnsOf,
  errorOf,
  expectClose,
  outcomeOf,
  valueOf,
} from '../../support/worksheet';
import { slowTest } from '../../support/runs';

const CLOSE = { abs: 1e-9 };
const NOISY = [[2, 3, 3.1, 5], [0.05, 0.05, 0.06, 0.05], [99, 97.5, 101.5, 94], 0.04, 0.4, null];
const squared = (misses) => misses.reduce((sum, miss) => sum + miss ** 2, 0);

/** Fails if moving any one rate, within 0 or more, brings BOND.PRICE closer to the prices. */
function expectLeastSquares([maturities, coupons, prices, ...market]) {
  const fit = columnsOf('HAZARD.FROMBONDS', maturities, coupons, prices, ...market, 'fit=best');
  const errorAt = (rates) => {
    const curve = [['Term', 'Hazard rate'], ...rates.map((rate, i) => [fit.Term[i], rate])];
    return squared(
      cellsOf('BOND.PRICE', maturities, coupons, curve, ...market).map(([price], i) => price - prices[i]),
    );
  };
  const rates = fit['Hazard rate'];
  expect(Math.min(...rates)).toBeGreaterThanOrEqual(0);
  expectClose(squared(fit.Miss), errorAt(rates), CLOSE);
  for (const [i, rate] of rates.entries())
    for (const moved of [rate + 1e-5, Math.max(rate - 1e-5, 0)])
      expect(errorAt(rates.with(i, moved))).toBeGreaterThanOrEqual(errorAt(rates));
}

test('noisy bonds are refused with the best fit as a remedy, which fits them', () => {
  const { message, cause } = outcomeOf('HAZARD.FROMBONDS', ...NOISY);
  expect(message).toMatch(/3.1Y bond.*, or add fit=best or negative=zero or negative=allow\.$/);
  expect(cause.details.remedy).toMatchObject({ option: 'fit', values: ['best'] });
  expectLeastSquares(NOISY);
});

slowTest('no curve nearby comes closer', () => {
  const bond = fc.record({
    years: fc.integer({ min: 1, max: 80 }),
    noise: fc.integer({ min: -150, max: 150 }),
  });
  fc.assert(
    fc.property(
      fc.uniqueArray(bond, { minLength: 2, maxLength: 8, selector: ({ years }) => years }),
      (bonds) => {
        const [maturities, market] = [bonds.map(({ years }) => years / 4), [STEPPED_RATES, 0.4, null]];
        const fair = cellsOf('BOND.PRICE', maturities, 0.05, STEPPED_HAZARD, ...market);
        expectLeastSquares([
          maturities,
          0.05,
          fair.map(([price], i) => price + bonds[i].noise / 100),
          ...market,
        ]);
      },
    ),
    { numRuns: 25 },
  );
});

test.each([
  [[10, 1, 5, 3], ''],
  [[10, 1, 5, 3, 5, 1], ''],
  [[0.5, 1, 2, 3, 4, 5, 7, 10], 'steps=4'],
])('consistent bonds to %j give back their curve %s', (maturities, options) => {
  const coupons = maturities.map((_, i) => 0.02 + i / 100);
  const prices = cellsOf('BOND.PRICE', maturities, coupons, STEPPED_HAZARD, STEPPED_RATES, 0.4);
  const fit = cellsOf(
    'HAZARD.FROMBONDS',
    maturities,
    coupons,
    prices,
    STEPPED_RATES,
    0.4,
    null,
    `fit=best; ${options}`,
  );
  expectClose(byColumn(fit).Miss, new Array(maturities.length).fill(0), CLOSE);
  expectClose(cellsOf('HAZARD.RATE', [1, 3, 5, 10], fit).flat(), [0.01, 0.018, 0.026, 0.03], CLOSE);
});

test.each([null, '2026-12-21'])(
  'like bonds get their mean price, on a curve that others accept, on %s',
  (date) => {
    const market = [0.04, 0.4, date];
    const fit = cellsOf('HAZARD.FROMBONDS', [2, 5, 2, 5], 0.05, [99, 95, 98, 94], ...market, 'fit=best');
    expectClose(byColumn(fit), { 'Market price': [99, 95, 98, 94], Miss: [-0.5, -0.5, 0.5, 0.5] }, CLOSE);
    expectClose(cellsOf('BOND.PRICE', [2, 5], 0.05, fit, ...market).flat(), [98.5, 94.5], CLOSE);
    expect(valueOf('CDS.PARSPREAD', 5, fit, ...market)).toBeGreaterThan(0.02);
  },
);

test('one step is flat, and a field gives one column', () => {
  const rates = cellsOf('HAZARD.FROMBONDS', ...NOISY, 'fit=best; steps=1; field=Hazard').flat();
  expect(rates).toEqual(new Array(4).fill(rates[0]));
  const misses = cellsOf('BOND.PRICE', NOISY[0], NOISY[1], rates[0], 0.04, 0.4).map(
    ([price], i) => price - NOISY[2][i],
  );
  expectClose(cellsOf('HAZARD.FROMBONDS', ...NOISY, 'fit=best; steps=1; field=Miss').flat(), misses, CLOSE);
});

const MANY = Array.from({ length: 61 }, (_, i) => 1 + i / 4);

test.each([
  [[...NOISY, 'steps=2'], /^options: steps is for a best fit.*fit=best/],
  [[...NOISY, 'fit=best; model=density'], /^options: .*Use model=hazard/],
  [[[2, 2], 0.05, [99, 98], 0.04, 0.4], /^maturities: 2Y is repeated.*fit=best/],
  [[[2, 5], 0.05, [99, 20], 0.04, 0.4, null, 'fit=best'], /^prices: .*certain default by 5Y/],
  [[MANY, 0.05, MANY.map((_, i) => 95 + (i % 2)), 0.04, 0.4, null, 'fit=best'], /at most 60 steps.*steps=10/],
])('refusal %#', (args, message) => expect(errorOf('HAZARD.FROMBONDS', ...args)).toMatch(message));
