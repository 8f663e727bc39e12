// What has gone wrong for the users of other CDS tools, each with the right behaviour.
import fc from 'fast-check';
import { publishedExample } from '../../support/cases';
import { isoOf, serialOf } from '../../support/dates';
import {
  byColumn,
  cellsOf,
  columnsOf,
  errorOf,
  expectClose,
  recordOf,
  valueOf,
} from '../../support/worksheet';

const TRADE = '2025-10-15';
const TENORS = ['1Y', '3Y', '5Y', '7Y', '10Y'];
const SPREADS = [0.008, 0.013, 0.019, 0.021, 0.022];
const SOFR = [
  ['1M', 0.041],
  ['1Y', 0.037],
  ['2Y', 0.034],
  ['5Y', 0.034],
  ['10Y', 0.037],
  ['30Y', 0.039],
];
const sofr = [['Tenor', 'SOFR'], ...SOFR];
const inBp = (spreads) => spreads.map((spread) => `${spread}bp`);

/** MATLAB's zero curves are straight lines between their points and beyond, so they are given month by month. */
function matlabRates({ settle, zero: { years, dates, rates, compounding = 'semiannual' } }) {
  const times = years ?? dates.map((date) => (serialOf(date) - serialOf(settle)) / 365);
  const days = Array.from({ length: 370 }, (_, month) => 30 * (month + 1));
  const zeros = days.map((day) => {
    const i = Math.max(
      times.slice(0, -1).findLastIndex((time) => time <= day / 365),
      0,
    );
    return rates[i] + ((rates[i + 1] - rates[i]) * (day / 365 - times[i])) / (times[i + 1] - times[i]);
  });
  return cellsOf(
    'RATES.CURVE',
    days.map((day) => serialOf(settle) + day),
    zeros,
    'Zero rate',
    settle,
    `compounding=${compounding}`,
  );
}

describe('bootstrapping', () => {
  test('tenors in any order, alphabetical too, give the same curves', () => {
    const sorted = cellsOf('HAZARD.BOOTSTRAP', TENORS, SPREADS, sofr, 0.4, TRADE);
    const shuffled = (list) => fc.shuffledSubarray(list, { minLength: list.length });
    fc.assert(
      fc.property(shuffled([0, 1, 2, 3, 4]), shuffled(SOFR), (order, rates) => {
        const pick = (list) => order.map((i) => list[i]);
        expect(
          cellsOf('HAZARD.BOOTSTRAP', pick(TENORS), pick(SPREADS), [sofr[0], ...rates], 0.4, TRADE),
        ).toEqual(sorted);
      }),
      { numRuns: 25 },
    );
  });

  test('a quote too high to fit is refused, and the range that it names is the true one', () => {
    const fit = (spread) => ['HAZARD.BOOTSTRAP', [1, 5], inBp([100, spread]), 0.03, 0.4, TRADE];
    const [, lowest, highest] = /Quotes of ([\d.]+) bp to ([\d.]+) bp/
      .exec(errorOf(...fit(9000)))
      .map(Number);
    for (const inside of [lowest * 1.0001, highest * 0.9999]) {
      expectClose(columnsOf(...fit(inside))['Par spread'][1], inside / 1e4, { abs: 1e-12 });
    }
    expect(errorOf(...fit(lowest * 0.9999))).toMatch('needs a negative hazard rate');
    expect(errorOf(...fit(highest * 1.0001))).toMatch('no hazard rate is high enough for the 5Y spread');
  });

  test('an inverted curve is accepted, and only the last two segments of a steep one go negative', () => {
    const { inputs } = publishedExample('matlab-inverted-curves');
    const args = (spreads) => [inputs.maturities, inBp(spreads), matlabRates(inputs), 0.4, inputs.settle];
    const hazards = (spreads, options) =>
      columnsOf('HAZARD.BOOTSTRAP', ...args(spreads), options)['Hazard rate'];
    expect(hazards(inputs.mildBp).map(Math.sign)).toEqual([1, 1, 1, 1, 1]);
    expect(errorOf('HAZARD.BOOTSTRAP', ...args(inputs.steepBp))).toMatch(
      /2014-09-20 spread of 250 bp .* negative=zero/,
    );
    expect(hazards(inputs.steepBp, 'negative=allow').map(Math.sign)).toEqual([1, 1, 1, -1, -1]);
    expect(hazards(inputs.steepBp, 'negative=zero').map(Math.sign)).toEqual([1, 1, 1, 0, 0]);
  });

  test.each([1, 2, 3, 4])('a bad quote in row %i is named, and blanking it mends the curve', (row) => {
    const bootstrap = (quote) => ['HAZARD.BOOTSTRAP', TENORS, SPREADS.with(row, quote), sofr, 0.4, TRADE];
    expect(errorOf(...bootstrap(0.001))).toMatch(`the ${TENORS[row]} spread of 10 bp`);
    expectClose(columnsOf(...bootstrap(null))['Par spread'], SPREADS.toSpliced(row, 1), { abs: 1e-14 });
  });

  test.each([TRADE, null])(
    'at fixed spreads, higher recovery lowers survival (trade date %s)',
    (tradeDate) => {
      const curves = [0, 0.2, 0.4, 0.6].map(
        (recovery) => columnsOf('HAZARD.BOOTSTRAP', TENORS, SPREADS, 0.03, recovery, tradeDate).Survival,
      );
      for (let i = 1; i < curves.length; i++)
        curves[i].forEach((survival, k) => expect(survival).toBeLessThan(curves[i - 1][k]));
    },
  );

  test.each(['legs=exact', 'legs=end', 'legs=end_full', 'legs=mid', 'legs=continuous', ''])(
    'the table shows every step, and its columns add up (%s)',
    (options) => {
      const table = columnsOf('HAZARD.TABLE', TENORS, SPREADS, 0.03, 0.4, options ? null : TRADE, options);
      expect(table.Term).toHaveLength(options ? 40 : 41);
      expectClose(
        table['Par spread'],
        table.Protection.map((value, i) => value / table['Risky annuity'][i]),
        { rel: 1e-15 },
      );
      expectClose(
        table['Par spread'].filter((_, i) => table['Market spread'][i] !== ''),
        SPREADS,
        { abs: 1e-14 },
      );
      expectClose(
        table['Period default probability'].reduce((sum, chance) => sum + chance),
        1 - table.Survival.at(-1),
        { abs: 1e-14 },
      );
    },
  );
});

describe('dates', () => {
  test.each([
    ['2016-03-19', ['2015-12-20', '2016-03-20', '2016-09-20', '2017-03-20']],
    ['2016-03-20', ['2016-06-20', '2016-09-20', '2017-03-20', '2017-09-20']],
    ['2016-06-20', ['2016-06-20', '2016-09-20', '2017-03-20', '2017-09-20']],
    ['2016-09-20', ['2016-12-20', '2017-03-20', '2017-09-20', '2018-03-20']],
  ])('0M, 3M, 9M and 15M traded on %s', (tradeDate, maturities) => {
    expect(cellsOf('CDS.MATURITY', ['0M', '3M', '9M', '15M'], tradeDate).flat().map(isoOf)).toEqual(
      maturities,
    );
  });

  test('a contract that has matured is refused by name', () => {
    expect(errorOf('CDS.UPFRONT', '0M', 0.01, 0.02, 0.03, 0.4, '2016-07-01')).toMatch(
      /^maturity: .*has matured/,
    );
  });

  test.each([
    ['2009-06-19', 25555.56],
    ['2010-03-19', (1e5 * 89) / 360],
  ])('a trade on %s, the eve of a coupon date, has its accrued premium', (tradeDate, accrued) => {
    expectClose(recordOf('CDS.TICKET', 1e7, '5Y', 0.01, 0.02, 0.03, 0.4, tradeDate).Accrued, accrued, {
      abs: 0.005,
    });
  });

  test('a Saturday maturity stays put, accrues through that day and pays on Monday', () => {
    const flows = columnsOf('CDS.CASHFLOWS', '2010-03-20', 0.01, 0.02, 0.03, 0.4, '2009-02-20');
    expect([flows['Accrual end'].at(-1), flows.Date.at(-1)].map(isoOf)).toEqual(['2010-03-21', '2010-03-22']);
  });

  test.each([1, 10, 30])('the protection leg to %i years is the exact integral', (years) => {
    const [hazard, rate] = [0.4, 0.05];
    const time = (valueOf('CDS.MATURITY', years, TRADE) - serialOf(TRADE)) / 365;
    const exact =
      ((0.6 * hazard) / (hazard + rate)) *
      (1 - Math.exp(-(hazard + rate) * time)) *
      Math.exp((rate * 5) / 365);
    expectClose(valueOf('CDS.PROTECTION', years, hazard, rate, 0.4, TRADE), exact, { rel: 1e-14 });
  });

  test('neither the order of calls nor the clock changes a result', () => {
    const price = (tradeDate) => recordOf('CDS.TICKET', 1e7, '5Y', 0.01, 0.02, sofr, 0.4, tradeDate);
    const first = price('2006-05-15');
    price('2007-05-15');
    jest.useFakeTimers({ now: new Date('2040-02-29T23:59:59Z') });
    expect(price('2006-05-15')).toEqual(first);
    jest.useRealTimers();
  });
});

describe('matching the market', () => {
  test('principal, accrued and cash come separately, and a seller sees the opposite amounts', () => {
    const ticket = (options) => recordOf('CDS.TICKET', 1e7, '5Y', 0.01, 0.02, 0.03, 0.4, TRADE, options);
    const [buyer, seller] = [ticket(), ticket('side=sell')];
    expectClose(
      buyer,
      { Principal: 446113.63, Accrued: 6666.67, 'Cash settlement': 439446.96 },
      { abs: 0.005 },
    );
    const signed = [
      'Principal',
      'Cash settlement',
      'Spread DV01',
      'IR DV01',
      'Recovery risk',
      'Default exposure',
    ];
    expect(seller).toEqual({
      ...buyer,
      ...Object.fromEntries(signed.map((label) => [label, -buyer[label]])),
    });
  });

  test('a ticket is the same from its spread, its upfront or its price', () => {
    const ticket = (quote, kind) =>
      recordOf('CDS.TICKET', 1e7, '5Y', 0.05, quote, sofr, 0.4, TRADE, `quote=${kind}`);
    const fromSpread = ticket(0.1, 'quoted');
    expectClose(ticket(fromSpread.Upfront, 'upfront'), fromSpread, { rel: 1e-9 });
    expectClose(ticket(fromSpread.Price, 'price'), fromSpread, { rel: 1e-9 });
  });

  test.each([0.004, 0.1])('a trade at %f is worth its fair upfront, with one sign throughout', (spread) => {
    const market = [sofr, 0.4, TRADE];
    const upfront = valueOf('CDS.UPFRONT', 5, 0.01, spread, ...market);
    expect(Math.sign(upfront)).toBe(Math.sign(spread - 0.01));
    const hazard = cellsOf('HAZARD.BOOTSTRAP', 5, spread, ...market);
    expectClose(valueOf('CDS.VALUE', 5, 0.01, hazard, ...market), upfront, { abs: 1e-15 });
    expectClose(valueOf('CDS.VALUE', 5, 0.01, hazard, ...market, 'side=sell'), -upfront, { abs: 1e-15 });
    expectClose(valueOf('CDS.QUOTEDSPREAD', 5, 0.01, -upfront, ...market, 'side=sell'), spread, {
      abs: 1e-14,
    });
  });

  test.each([0.037, -0.006])('a one-year overnight swap at %f gives its simple ACT/360 factor', (rate) => {
    const [[spot], [end]] = cellsOf(
      'RATES.DISCOUNT',
      ['2025-10-17', '2026-10-19'],
      [
        ['Tenor', 'SOFR'],
        ['1Y', rate],
      ],
      TRADE,
    );
    expectClose(end / spot, 1 / (1 + (rate * 367) / 360), { rel: 1e-15 });
  });

  test('the factors that RATES.CURVE shows price as the quotes do', () => {
    const shown = cellsOf('RATES.CURVE', ...[0, 1].map((i) => SOFR.map((row) => row[i])), 'SOFR', TRADE);
    const upfront = (discount) => valueOf('CDS.UPFRONT', 5, 0.01, 0.1, discount, 0.4, TRADE);
    expectClose(upfront(shown), upfront(sofr), { abs: 1e-15 });
  });

  test('each quoted spread is converted on its own flat curve, and differs from the par spread', () => {
    const market = [sofr, 0.4, TRADE];
    const hazard = cellsOf('HAZARD.BOOTSTRAP', TENORS, SPREADS, ...market, 'quote=quoted; coupon=100bp');
    const upfronts = cellsOf('CDS.UPFRONT', TENORS, 0.01, SPREADS, ...market);
    expectClose(cellsOf('CDS.VALUE', TENORS, 0.01, hazard, ...market), upfronts, { abs: 1e-15 });
    expect(SPREADS[2] - byColumn(hazard)['Par spread'][2]).toBeGreaterThan(1e-4);
  });

  test('names and their order never affect numbers', () => {
    const fit = (...rows) => cellsOf('HAZARD.BOOTSTRAPALL', [['Name', ...TENORS], ...rows], sofr, 0.4, TRADE);
    const wide = SPREADS.map((spread) => 2 * spread);
    const figures = (cells, name) => cells.filter((row) => row[0] === name).map((row) => row.slice(1));
    const original = figures(fit(['cc', ...SPREADS], ['mm', ...wide]), 'cc');
    expect(original).toHaveLength(5);
    expect(figures(fit(['mm', ...wide], ['zz', ...SPREADS]), 'zz')).toEqual(original);
  });
});

// MATLAB's model is not the standard one: it steps through time, with half a
// period's premium owed on default. So the figures are close, not equal.
describe('published figures of other models', () => {
  test("MATLAB's cdsbootstrap", () => {
    const { inputs, published } = publishedExample('matlab-cdsbootstrap');
    const curve = columnsOf(
      'HAZARD.BOOTSTRAP',
      inputs.maturities,
      inBp(inputs.parSpreadsBp),
      matlabRates(inputs),
      0.4,
      inputs.settle,
    );
    expectClose(curve['Default probability'], published.defaultProbability, { abs: 2e-4 });
  });

  test("MATLAB's defprobstrip", () => {
    const { inputs, published } = publishedExample('matlab-defprobstrip');
    const maturities = inputs.maturityYears.map((years) => `${2017 + years}-09-15`);
    const curve = columnsOf(
      'HAZARD.BOOTSTRAP',
      maturities,
      inBp(inputs.parSpreadsBp),
      matlabRates(inputs),
      0.4,
      inputs.settle,
    );
    expectClose(curve.Survival, published.survival, { abs: 2e-4 });
  });

  test("MATLAB's running spreads as upfronts", () => {
    const { inputs, published } = publishedExample('matlab-running-to-upfront');
    const market = [matlabRates(inputs), 0.4, inputs.settle];
    const hazard = cellsOf('HAZARD.BOOTSTRAP', inputs.maturities, inBp(inputs.parSpreadsBp), ...market);
    expectClose(cellsOf('CDS.VALUE', inputs.maturities, 0.01, hazard, ...market).flat(), published.upfront, {
      abs: 2e-4,
    });
  });

  test("MATLAB's cdsspread", () => {
    const { inputs, published } = publishedExample('matlab-cdsprice-cdsspread-cdsrpv01');
    const hazard = [['Date', 'Default probability'], ...Object.entries(inputs.defaultProbability)];
    const spread = valueOf(
      'CDS.PARSPREAD',
      inputs.maturity,
      hazard,
      matlabRates(inputs),
      0.4,
      inputs.settle,
      'bp',
    );
    expectClose(spread, published.spreadBp, { abs: 0.05 });
  });

  test("Hull's five-year CDS with mid-year defaults", () => {
    const { check } = publishedExample('hull-cds-section-25-2');
    const options = 'frequency=1; legs=mid';
    expectClose(
      valueOf('CDS.VALUE', 5, '150bp', 0.02, 0.05, 0.4, null, `${options}; side=sell`),
      check.valueToSellerAt150bp,
      { abs: 5e-7 },
    );
    expectClose(
      columnsOf('HAZARD.BOOTSTRAP', 5, '100bp', 0.05, 0.4, null, options)['Hazard rate'],
      [check.hazardFor100bp],
      { abs: 5e-7 },
    );
  });
});
