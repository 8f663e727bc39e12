import fc from 'fast-check';
import { serialOf } from '../../support/dates';
import { cellsOf, columnsOf, errorOf, expectClose, recordOf, valueOf } from '../../support/worksheet';
import { slowTest } from '../../support/runs';

const IG = {
  notional: 1e7,
  expiry: '2026-01-21',
  maturity: '2030-12-20',
  coupon: 0.01,
  strike: 0.006,
  volatility: 0.5,
  quote: 0.0055,
  discount: 0.03,
  recovery: 0.4,
  tradeDate: '2025-10-15',
  options: '',
};
const PRICES = 'strike=price; quote=price';
const HY = { coupon: 0.05, strike: 106, quote: 107, recovery: 0.3, options: PRICES };

const argsOf = (changes) => Object.values({ ...IG, ...changes });
const option = (changes) => recordOf('CDS.INDEXOPTION', ...argsOf(changes));
const figure = (label, changes) =>
  valueOf('CDS.INDEXOPTION', ...argsOf({ ...changes, options: `${changes.options ?? ''}; field=${label}` }));
const volArgs = ({ premium, ...changes }) => argsOf({ ...changes, volatility: premium });

/** The forward value, exercise value and discounted notional, from the single-name functions. */
function fromTickets({ notional, expiry, maturity, coupon, strike, quote, discount, recovery, tradeDate }) {
  const ticket = (spread, day) =>
    recordOf('CDS.TICKET', 1, maturity, coupon, spread, discount, recovery, day);
  const [today, struck] = [ticket(quote, tradeDate), ticket(strike, expiry)];
  const years = (serialOf(expiry) - serialOf(tradeDate)) / 365;
  const survival = Math.exp(-today['Hazard rate'] * years);
  const upfront = valueOf('CDS.VALUE', maturity, coupon, today['Hazard rate'], discount, recovery, expiry);
  return {
    years,
    forward: (1 - recovery) * (1 - survival) + survival * upfront,
    exercise: struck.Upfront,
    weight: notional * Math.exp((-discount * (struck['Settlement date'] - today['Settlement date'])) / 365),
  };
}

test.each([
  ['investment grade', {}],
  ['a wide index at a high volatility', { coupon: 0.05, quote: 0.09, strike: 0.15, volatility: 1.2 }],
  ['the largest deviation', { expiry: '2026-10-15', volatility: 3, discount: -0.005 }],
])('both premiums match a sum over a fine grid of spreads: %s', (_, changes) => {
  const terms = { ...IG, ...changes };
  const { maturity, coupon, discount, recovery, expiry } = terms;
  const { years, forward, exercise, weight } = fromTickets(terms);
  const v = terms.volatility * Math.sqrt(years);
  const step = v / 500;
  const logs = Array.from({ length: 10_000 }, (_, i) => Math.log(terms.quote) + (i - 5000) * step);
  const hazards = logs.map((log) => (Math.exp(log) * (365 / 360)) / (1 - recovery));
  const annuities = cellsOf('CDS.ANNUITY', maturity, hazards, discount, expiry).flat();
  const values = logs.map((log, i) => (Math.exp(log) - coupon) * annuities[i]);
  const mean = (centre, payoff) =>
    values.reduce(
      (sum, value, i) => sum + payoff(value) * Math.exp(-(((logs[i] - centre) / v) ** 2) / 2),
      0,
    ) *
    (step / v / Math.sqrt(2 * Math.PI));
  let [low, high] = [logs[4000], logs[6000]];
  for (let i = 0; i < 45; i++) {
    const middle = (low + high) / 2;
    [low, high] = mean(middle, (value) => value) < forward ? [middle, high] : [low, middle];
  }
  expectClose(
    option(changes),
    {
      Payer: weight * mean(low, (value) => Math.max(value - exercise, 0)),
      Receiver: weight * mean(low, (value) => Math.max(exercise - value, 0)),
    },
    { abs: 0.2 },
  );
});

slowTest('parity holds, and a premium gives its volatility back', () => {
  const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((i) => min + ((max - min) * i) / 1000);
  const market = fc.record({
    expiry: fc.constantFrom('2025-10-16', '2025-12-19', '2025-12-20', '2026-06-17', '2027-10-15'),
    coupon: fc.constantFrom(0.01, 0.05),
    quote: between(0.002, 0.15),
    volatility: between(0.1, 2),
    discount: between(-0.01, 0.08),
    recovery: between(0, 0.6),
  });
  const property = fc.property(market, between(-1, 1), (given, distance) => {
    const deviation = given.volatility * Math.sqrt((serialOf(given.expiry) - serialOf(IG.tradeDate)) / 365);
    const terms = {
      ...given,
      strike: figure('Forward spread', given) * Math.exp((distance * deviation) / 2),
    };
    const { forward, exercise, weight } = fromTickets({ ...IG, ...terms });
    const [payer, receiver] = ['Payer', 'Receiver'].map((label) => figure(label, terms));
    expectClose(payer - receiver, weight * (forward - exercise), { abs: 1e-5 });
    for (const [type, premium] of Object.entries({ payer, receiver })) {
      const implied = valueOf('CDS.INDEXVOL', ...volArgs({ ...terms, premium, options: `type=${type}` }));
      expectClose(implied, given.volatility, { abs: 1e-8 });
    }
  });
  fc.assert(property, { numRuns: 15 });
});

test('without volatility each option is worth its exercise', () => {
  const { forward, exercise, weight } = fromTickets(IG);
  expectClose(
    option({ volatility: 0 }),
    { Payer: 0, Receiver: weight * (exercise - forward) },
    { abs: 1e-6 },
  );
});

test('at the forward spread or price the two are worth the same', () => {
  const atTheMoney = option({ strike: option({})['Forward spread'] });
  expectClose(atTheMoney.Payer, atTheMoney.Receiver, { abs: 1e-6 });
  const byPrice = option({ strike: atTheMoney['Forward price'], options: 'strike=price' });
  expectClose(byPrice, atTheMoney, { abs: 1e-6 });
});

test('a receiver struck above any price that the index can reach is worthless', () => {
  expectClose(option({ ...HY, strike: 130 }), { Receiver: 0, 'Receiver delta': 0, Vega: 0 }, {});
});

test('the Greeks are differences of premiums', () => {
  const [base, wider] = [option({}), option({ quote: 0.0065 })];
  const { maturity, coupon, quote, discount, recovery, tradeDate } = IG;
  const index = recordOf('CDS.TICKET', 1e7, maturity, coupon, quote, discount, recovery, tradeDate);
  for (const type of ['Payer', 'Receiver']) {
    const dv01 = figure(type, { quote: 0.0056 }) - base[type];
    const expected = {
      [`${type} DV01`]: dv01,
      [`${type} delta`]: dv01 / index['Spread DV01'],
      [`${type} gamma`]: wider[`${type} delta`] - base[`${type} delta`],
      [`${type} theta`]: figure(type, { tradeDate: '2025-10-16' }) - base[type],
      Vega: figure(type, { volatility: 0.51 }) - base[type],
    };
    expectClose(base, expected, { rel: 1e-8 });
  }
});

test('on the eve of expiry, theta is the fall to the value of exercise', () => {
  const [eve, day] = ['2026-01-20', '2026-01-21'].map((tradeDate) => option({ tradeDate }));
  expectClose(eve['Receiver theta'], day.Receiver - eve.Receiver, { abs: 1e-6 });
});

test('the model’s own forward, in any form, changes nothing', () => {
  const base = option({});
  const { maturity, coupon, quote, discount, recovery, tradeDate } = IG;
  const upfront = valueOf('CDS.UPFRONT', maturity, coupon, quote, discount, recovery, tradeDate);
  const price = base['Forward price'];
  for (const changes of [
    { options: `forward=${base['Forward spread']}` },
    { quote: upfront, options: `quote=upfront; forward=${1 - price / 100}` },
    { quote: 100 - 100 * upfront, options: `quote=price; forward=${price}` },
  ])
    expectClose(option(changes), base, { rel: 1e-8 });
});

test('a default since the option was struck is a shift of the strike', () => {
  const seasoned = option({ ...HY, options: `${PRICES}; factor=0.98; strike_factor=0.99; loss=0.7%` });
  const strike = 100 - (100 * (0.99 * -0.06 - 0.007)) / 0.98;
  const { Payer, Receiver, Vega } = option({ ...HY, notional: 0.98e7, strike });
  expectClose(seasoned, { Payer, Receiver, Vega, 'Exercise payment': -594_000 }, { rel: 1e-10 });
});

test.each([
  [{ notional: '$10MM', expiry: '21-Jan-2026', maturity: 'Dec-30', volatility: '50%', quote: '54.5/55.5bp' }],
  [{ maturity: '5Y', coupon: 100, strike: 60, quote: 55, options: 'bp, Quote = Spread' }],
  [{ strike: ['Strike (bp)', 60], volatility: ['Vol (%)', 50], options: [['Strike factor', '100%']] }],
])('reads %j', (changes) => {
  expectClose(option(changes).Payer, 24120.1861294, { abs: 1e-3 });
});

test('a Price header stands for the option, and governs the forward too', () => {
  const headed = { ...HY, strike: ['Price', 106], quote: ['Price', 107], options: 'forward=106.5' };
  expect(option(headed)).toEqual(option({ ...HY, options: `${PRICES}; forward=106.5` }));
});

test('strikes against volatilities give a grid, and a bad strike fails alone', () => {
  const grid = cellsOf(
    'CDS.INDEXOPTION',
    ...argsOf({ strike: [0.005, 0.006], volatility: [[0.4, 0.5]], options: 'field=Payer delta' }),
  );
  expect(grid[0][1]).toBe(option({ strike: 0.005 })['Payer delta']);
  expect(grid[1][0]).toBe(option({ volatility: 0.4 })['Payer delta']);
  const { Payer } = columnsOf('CDS.INDEXOPTION', ...argsOf({ strike: ['0%', 0.006] }));
  expect(Payer).toEqual([
    expect.objectContaining({ message: expect.stringMatching(/^strike/) }),
    option({}).Payer,
  ]);
});

test.each([
  [{ expiry: '2025-10-14' }, /^expiry: .*before the trade date/],
  [{ expiry: '2030-12-20' }, /^expiry: .*before the maturity/],
  [{ maturity: '2024-12-20' }, /^maturity: .*matured/],
  [{ volatility: -0.1 }, /^volatility: must be 0 or more/],
  [{ expiry: '2026-10-15', volatility: 3.01 }, /^volatility: must be from 0 to 300%/],
  [{ strike: 0 }, /^strike: .*above 0/],
  [{ strike: '1e8bp' }, /^strike: no hazard rate/],
  [{ ...HY, strike: 30 }, /^strike: must be above 30.*per 100/],
  [{ ...HY, strike: 0 }, /^strike: .*per 100/],
  [{ ...HY, strike: 1.06 }, /^strike: .*per 100/],
  [{ ...HY, options: '' }, /^strike: .*strike=price/],
  [{ ...HY, options: 'strike=price' }, /^quote: .*quote=price/],
  [{ ...HY, quote: 140 }, /^quote: .*price of 140\. Prices of 29\.\d+ to 124\.\d+ would fit/],
  [{ quote: 0.7, options: 'quote=upfront' }, /^quote: no hazard rate/],
  [{ ...HY, options: `${PRICES}; forward=20` }, /^options, forward: .*price of 20/],
  [{ options: 'forward=58' }, /^options, forward: 58 has no unit/],
  [{ options: [['forward', 0]] }, /^options, forward: .*blank/],
  [{ options: 'factor=0' }, /^options, factor: must be above 0/],
  [{ options: 'factor=101%' }, /^options, factor: .*at most 1/],
  [{ options: 'strike_factor=0.99' }, /^options, strike_factor: must be at least/],
  [{ options: 'factor=0.98; strike_factor=1' }, /Add loss.*0 to 0\.02/],
  [{ options: 'factor=0.98; strike_factor=1; loss=0.021' }, /^options, loss: .*0\.02/],
  [{ options: 'factor=0.98; strike_factor=1; loss=-1%' }, /^options, loss/],
  [{ options: 'loss=0.001' }, /^options, loss/],
])('refuses %j', (changes, message) => {
  expect(errorOf('CDS.INDEXOPTION', ...argsOf(changes))).toMatch(message);
});

test('a name may be lost whole, whatever the rounding of the factors', () => {
  expect(option({ options: 'factor=0.93; strike_factor=0.94; loss=0.01' }).Payer).toBeGreaterThan(9e4);
});

describe('CDS.INDEXVOL', () => {
  test.each([
    [{ premium: '$24,120.19' }],
    [{ premium: 24.12019, notional: 10_000 }],
    [{ premium: 0.2412019, notional: 100 }],
    [{ premium: 31600.35, options: 'Receiver' }],
    [{ premium: ['Receiver premium', 31600.35] }],
    [{ premium: 24120.19, coupon: 100, strike: 60, quote: 55, options: 'unit=bp' }],
  ])('reads %j', (changes) => {
    expectClose(valueOf('CDS.INDEXVOL', ...volArgs(changes)), 0.5, { abs: 1e-6 });
  });

  test('takes a tiny premium far out of the money', () => {
    const far = { strike: 0.014 };
    const premium = figure('Payer', far);
    expect(premium).toBeLessThan(1000);
    expectClose(valueOf('CDS.INDEXVOL', ...volArgs({ ...far, premium })), 0.5, { abs: 1e-6 });
  });

  test('takes a tiny premium at a low volatility once it and the notional are scaled up', () => {
    const premium = figure('Payer', { volatility: 0.03 });
    expect(errorOf('CDS.INDEXVOL', ...volArgs({ premium }))).toMatch(/scale up both/);
    const scaled = { premium: 1000 * premium, notional: 1000 * IG.notional };
    expectClose(valueOf('CDS.INDEXVOL', ...volArgs(scaled)), 0.03, { abs: 1e-6 });
  });

  test('reaches the largest deviation', () => {
    const expiry = '2026-10-15';
    const premium = figure('Payer', { expiry, volatility: 3 });
    expect(valueOf('CDS.INDEXVOL', ...volArgs({ expiry, premium }))).toBe(3);
    expect(errorOf('CDS.INDEXVOL', ...volArgs({ expiry, premium: premium + 1 }))).toMatch(/\(300%\)/);
  });

  test.each([
    [{ premium: 100, expiry: IG.tradeDate }, /^expiry: is the trade date/],
    [{ premium: 0 }, /^premium: .*above 0 /],
    [{ premium: 7000, options: 'type=receiver' }, /^premium: .*above 7480\.17 .*receiver/],
    [{ premium: 1e6, expiry: '2025-10-16' }, /^premium: .*\(1000%\)/],
    [{ ...HY, strike: 130, premium: 1, options: `${PRICES}; receiver` }, /worth 0 at every volatility/],
    [{ premium: 25 }, /^premium: 25 is under 1 bp .*Give an amount/],
    [{ premium: 0.0025 }, /^premium: 0.0025 is under 1 bp/],
    [{ premium: 32, options: 'receiver' }, /^premium: .*above 7480\.17 /],
    [{ ...HY, notional: 1e8, premium: 170 }, /^premium: no volatility gives 170. Amounts above/],
    [{ premium: '24bp' }, /^premium: must be an amount/],
    [{ premium: '24c' }, /^premium: must be an amount/],
    [{ premium: ['Premium (cents)', 24] }, /^premium: must be an amount/],
  ])('refuses %j', (changes, message) => {
    expect(errorOf('CDS.INDEXVOL', ...volArgs(changes))).toMatch(message);
  });
});
