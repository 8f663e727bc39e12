import fc from 'fast-check';
import { STEPPED_HAZARD, STEPPED_RATES } from '../../../src/functions/examples';
import { casesOf } from '../../support/cases';
import {
  discountArgument,
  errorOf,
  expectClose,
  hazardArgument,
  recordOf,
  valueOf,
} from '../../support/worksheet';

const MARKET = [STEPPED_HAZARD, STEPPED_RATES, 0.4];

test.each(casesOf('cds_option'))('%s', (_, { inputs, expected, tolerance }) => {
  const contract = [inputs.expiry, inputs.maturity, inputs.strike];
  const market = [hazardArgument(inputs.hazard), discountArgument(inputs.discount), inputs.recovery, null];
  const wanted = {
    Payer: expected.payer,
    Receiver: expected.receiver,
    'Forward spread': expected.forward_spread,
    'Forward annuity': expected.forward_annuity,
    'Front-end protection': expected.front_end_protection,
  };
  const found = recordOf('CDS.OPTION', ...contract, inputs.vol, ...market);
  expect(Object.keys(found)).toEqual(Object.keys(wanted));
  expectClose(found, wanted, tolerance);
  const unconditional = expected.payer + expected.front_end_protection;
  expectClose(
    recordOf('CDS.OPTION', ...contract, inputs.vol, ...market, 'knockout=no').Payer,
    unconditional,
    tolerance,
  );
  for (const [price, options] of [
    [expected.payer],
    [expected.receiver, 'type=receiver'],
    [unconditional, 'knockout=no'],
  ])
    expectClose(valueOf('CDS.IMPLIEDVOL', ...contract, price, ...market, options), inputs.vol, tolerance);
});

test('payer minus receiver is the value of the forward contract', () => {
  const conventions = fc.constantFrom([null, ''], [null, 'legs=mid; frequency=2'], ['2026-11-03', '']);
  const expiry = fc.constantFrom(0, '3M', '1Y', 2.4);
  fc.assert(
    fc.property(conventions, expiry, fc.nat(900), fc.nat(300), ([tradeDate, options], start, bp, percent) => {
      const option = recordOf(
        'CDS.OPTION',
        start,
        '5Y',
        bp / 1e4,
        percent / 100,
        ...MARKET,
        tradeDate,
        options,
      );
      const forward = valueOf(
        'CDS.VALUE',
        '5Y',
        bp / 1e4,
        ...MARKET,
        tradeDate,
        `start=${start}; ${options}`,
      );
      expectClose(option.Payer - option.Receiver, forward, { abs: 1e-14 });
    }),
  );
});

test.each(['Payer', 'Receiver'])('a dated %s gains with volatility, which its price gives back', (type) => {
  for (const strike of ['80bp', '130bp', '250bp']) {
    const contract = ['2027-06-16', '5Y', strike];
    let previous = 0;
    for (const volatility of [0.3, 0.8, 3]) {
      const price = recordOf('CDS.OPTION', ...contract, volatility, ...MARKET, '2026-12-21')[type];
      expect(price).toBeGreaterThan(previous);
      expectClose(
        valueOf('CDS.IMPLIEDVOL', ...contract, price, ...MARKET, '2026-12-21', `type=${type}`),
        volatility,
        { rel: 1e-9 },
      );
      previous = price;
    }
  }
});

test.each([
  ['CDS.OPTION', [5, 5, 0.01, 0.5], /^maturity: 5Y must be after the expiry, 5Y/],
  ['CDS.OPTION', [1, 6, 102, 0.5], /^strike: 102 has no unit/],
  [
    'CDS.IMPLIEDVOL',
    [1, 6, 0.01, 0.001],
    /^price: no volatility gives 0.001.* from 0.01649\d+.* below 0.05786/,
  ],
  ['CDS.IMPLIEDVOL', [1, 6, 0.01, 0.06], /^price: no volatility/],
  ['CDS.IMPLIEDVOL', [0, 6, 0.01, 0.01], /^expiry: must be above 0/],
])('%s refuses %j', (name, args, message) => expect(errorOf(name, ...args, ...MARKET)).toMatch(message));

test.each(casesOf('spread_option'))('%s', (_, { inputs, expected, tolerance }) => {
  const { expiry, strike, vol, spread, long_run_spread: level, kappa, rate } = inputs;
  expectClose(
    recordOf('CDS.SPREADOPTION', expiry, strike, vol, spread, level, kappa, rate),
    { Call: expected.call, Put: expected.put, 'Expected spread': expected.expected_spread },
    tolerance,
  );
});

test('without mean reversion a spread is lognormal, and without volatility it is certain', () => {
  const free = recordOf('CDS.SPREADOPTION', 2, 0.01, 0.5, 0.01, 0.05, 0, 0);
  expectClose(free['Expected spread'], 0.01 * Math.exp(0.25), { rel: 1e-14 });
  expectClose(
    recordOf('CDS.SPREADOPTION', 2, 0.02, 0, 0.01, 0.05, 1e3, 0),
    { Call: 0.03, Put: 0 },
    { rel: 1e-14 },
  );
});
