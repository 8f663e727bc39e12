import { dayOf, isoText } from '../../../src/engine/dates/day';
import { normalCdf } from '../../../src/engine/math/normal';
import { caseNamed } from '../../support/cases';
import { columnsOf, errorOf, expectClose, recordOf, valueOf } from '../../support/worksheet';

const { inputs, expected, tolerance } = caseNamed('kmv');
const FRIDAY = dayOf(2025, 1, 3);
const HISTORY = inputs.equity.map((value, i) => [FRIDAY + 7 * i, value]);
const HEADER = ['Date', 'Short-term debt', 'Long-term debt'];
const SHEETS = [
  [dayOf(2024, 9, 30), 70, 60],
  [dayOf(2025, 3, 31), 75, 90],
  [dayOf(2025, 9, 30), 60, 80],
];
const DEBTS = [HEADER, ...SHEETS];
const call = (debts, options, history = HISTORY) => ['FIRM.KMVDATED', history, debts, 1, 0.04, null, options];
const pointsBy = (...args) => columnsOf(...call(args[0], `show=series; ${args[1] ?? ''}`))['Default point'];
const held = (lag) =>
  HISTORY.map(([date]) => (date < SHEETS[1][0] + lag ? 100 : date < SHEETS[2][0] + lag ? 120 : 100));

test.each(['mle', 'iterative'])('unchanged debt gives the reference estimate by %s', (method) => {
  const fit = recordOf(...call([HEADER, SHEETS[0], [SHEETS[1][0], 80, 40]], `method=${method}`));
  const { asset_vol, assets, edf_gbm } = expected[method];
  expectClose(
    fit,
    { 'Asset volatility': asset_vol, Assets: assets, 'Default probability': edf_gbm },
    tolerance,
  );
});

describe.each(['financing', 'return'])('with a change of debt as %s', (rule) => {
  const d1 = (assets, debt, sigma) => (Math.log(assets / debt) + 0.04) / sigma + sigma / 2;
  function assetsOf(equity, debt, sigma) {
    let [low, high] = [equity, equity + debt];
    for (let i = 0; i < 60; i++) {
      const assets = (low + high) / 2;
      const d = d1(assets, debt, sigma);
      if (assets * normalCdf(d) - debt * Math.exp(-0.04) * normalCdf(d - sigma) > equity) high = assets;
      else low = assets;
    }
    return low;
  }
  /** Duan's likelihood, by bisection. */
  function byHand(sigma) {
    const debts = held(0);
    const steps = inputs.equity.slice(1).map((equity, i) => {
      const assets = assetsOf(equity, debts[i + 1], sigma);
      const before = assetsOf(inputs.equity[i], debts[rule === 'return' ? i : i + 1], sigma);
      return {
        move: Math.log(assets / before),
        jacobian: assets * normalCdf(d1(assets, debts[i + 1], sigma)),
      };
    });
    const mean = (of) => steps.reduce((sum, step) => sum + of(step), 0) / steps.length;
    const growth = mean(({ move }) => move);
    const [sample, variance] = [mean(({ move }) => (move - growth) ** 2), sigma ** 2 / 52];
    const each =
      Math.log(2 * Math.PI * variance) / 2 +
      sample / variance / 2 +
      mean(({ jacobian }) => Math.log(jacobian));
    return {
      likelihood: -steps.length * each,
      volatility: Math.sqrt(52 * sample),
      drift: 52 * growth + sigma ** 2 / 2,
    };
  }

  test('the estimate maximises the likelihood', () => {
    const fit = recordOf(...call(DEBTS, `debt_change=${rule}`));
    const sigma = fit['Asset volatility'];
    const { likelihood, drift } = byHand(sigma);
    expectClose(valueOf(...call(DEBTS, `debt_change=${rule}; field=Log likelihood`)), likelihood, {
      rel: 1e-10,
    });
    expectClose(fit, { Drift: drift, Assets: assetsOf(inputs.equity.at(-1), 100, sigma) }, { rel: 1e-9 });
    for (const step of [-1e-5, 1e-5]) expect(byHand(sigma + step).likelihood).toBeLessThan(likelihood);
  });

  test('the iterative volatility is that of its own returns', () => {
    const sigma = recordOf(...call(DEBTS, `debt_change=${rule}; method=iterative`))['Asset volatility'];
    expectClose(byHand(sigma).volatility, sigma, { rel: 1e-9 });
  });
});

describe('looks ahead only when asked', () => {
  test('a balance sheet applies from its date, or after the lag', () => {
    expect(pointsBy(DEBTS)).toEqual(held(0));
    expect(pointsBy(DEBTS, 'lag=46')).toEqual(held(46));
    const filed = SHEETS.map((row) => [...row, row[0] + 46]);
    expect(pointsBy([[...HEADER, 'Filed'], ...filed])).toEqual(held(46));
  });

  test('one from after the last equity value changes nothing', () => {
    const fit = recordOf(...call([...DEBTS, [dayOf(2026, 3, 31), 500, 500]]));
    expect(fit).toEqual(recordOf(...call(DEBTS)));
    expect(fit['Debt date']).toBe(SHEETS[2][0]);
  });

  test('between=linear moves towards the next', () => {
    const debts = [HEADER, [FRIDAY, 100, 0], [FRIDAY + 28, 140, 0]];
    expect(pointsBy(debts, 'between=linear').slice(0, 6)).toEqual([100, 110, 120, 130, 140, 140]);
  });

  test('earlier equity is refused, dropped or given the first figures', () => {
    const late = [HEADER, SHEETS[1]];
    expect(errorOf(...call(late))).toMatch(
      /debts: .*from 2025-03-31.*start on 2025-01-03.*early=drop or early=first/,
    );
    const constant = (history) => recordOf('FIRM.KMV', history, 75, 90, 1, 0.04);
    expectClose(recordOf(...call(late, 'early=drop')), constant(HISTORY.slice(13)), { rel: 1e-10 });
    expectClose(recordOf(...call(late, 'early=first')), constant(HISTORY), { rel: 1e-10 });
  });
});

describe('reads balance sheets', () => {
  const across = (index, write = (cell) => cell) => SHEETS.map((row) => write(row[index])).reverse();
  test.each([
    ['newest first, among blanks', [HEADER, ...SHEETS.toReversed(), [0, 0, 0]]],
    [
      'by quarter',
      [
        ['Quarter', 'ST debt', 'LT debt'],
        ['Q3 2024', 70, 60],
        ['Q1 2025', 75, 90],
        ['Q3 2025', 60, 80],
      ],
    ],
    [
      'with Compustat’s codes',
      [['datadate', 'dlttq', 'dlcq'], ...SHEETS.map(([date, short, long]) => [isoText(date), long, short])],
    ],
    [
      'as liabilities',
      [['Period ending', 'Total current liabilities', 'Non-current liabilities'], ...SHEETS],
    ],
    [
      'by when it is due',
      [['Date', 'Debt due in less than 1 year', 'Debt due in more than 1 year'], ...SHEETS],
    ],
    [
      'as accounts lay them out',
      [
        [null, ...across(0, isoText)],
        ['Short-term investments', 5, 6, 7],
        ['Current portion of long-term debt', ...across(1)],
        ['Long-term debt, net of current portion', ...across(2)],
      ],
    ],
  ])('%s', (_, debts) => expect(pointsBy(debts)).toEqual(held(0)));

  test('in the unit of the equity, where headers give units', () => {
    const inBillions = [
      ['Date', 'Short-term debt (bn)', 'Long-term debt (MM)'],
      ...SHEETS.map(([date, short, long]) => [date, short / 1000, long]),
    ];
    const inMillions = [['Date', 'Short-term debt (MM)', 'Long-term debt (MM)'], ...SHEETS];
    const usual = recordOf(...call(DEBTS));
    expectClose(recordOf(...call(inBillions, null, [['Date', 'Market cap (MM)'], ...HISTORY])), usual, {
      rel: 1e-9,
    });
    expectClose(recordOf(...call(inMillions)), usual, { rel: 1e-9 });
    expect(errorOf(...call(inMillions, 'shares=1e6'))).toMatch(/debts: .*one unit: for the shares, give 1\./);
  });

  const written = (rows, spell) => rows.map(([date, ...amounts]) => [date, ...amounts.map(spell)]);
  const capsIn = (unit, rows = HISTORY) => [['Date', `Market cap ${unit}`], ...rows];
  const inMM = (amount) => `${amount}MM`;
  test.each([
    [
      'text under the unit of the dates',
      [['Date (USD millions)', ...HEADER.slice(1)], ...written(SHEETS, (x) => `$${x}`)],
      HISTORY,
    ],
    ['debts with their own multiple', [HEADER, ...written(SHEETS, (x) => `${x * 1000}k`)], capsIn('(MM)')],
    [
      'equity with its own multiple',
      [['Date', 'Short-term debt (MM)', 'Long-term debt (MM)'], ...SHEETS],
      capsIn('(MM)', written(HISTORY, inMM)),
    ],
    [
      'one equity value with its own',
      [HEADER, ...written(SHEETS, inMM)],
      capsIn('(MM)', [...written(HISTORY.slice(0, 1), inMM), ...HISTORY.slice(1)]),
    ],
  ])('in one unit with %s', (_, debts, history) => {
    const distance = (...args) => valueOf(...call(args[0], 'field=DD', args[1]));
    expectClose(distance(debts, history), distance(DEBTS), { rel: 1e-9 });
  });
});

test.each([
  [[HEADER, SHEETS[0], SHEETS[0]], /debts: the date 2024-09-30 is repeated/],
  [[HEADER, [SHEETS[0][0], 70, null]], /debts: .*blank/],
  [[HEADER, [SHEETS[0][0], -70, 60]], /debts: .*0 or more/],
  [[HEADER, SHEETS[0], [SHEETS[1][0], 0, 0]], /debts: no debt counts on 2025-04-04/],
  [[HEADER, [dayOf(2026, 6, 30), 70, 60]], /debts: .*end on 2026-01-02/],
  [
    [
      [...HEADER, 'Current liabilities'],
      [...SHEETS[0], 90],
    ],
    /debts: .*"Short-term debt" or "Current liabilities"/,
  ],
  [
    [
      ['Ticker', ...HEADER],
      ['ALD', ...SHEETS[0]],
      ['BIR', ...SHEETS[1]],
    ],
    /debts: .*2 firms/,
  ],
  [[HEADER.with(1, 'Change in short-term debt'), ...SHEETS], /debts: .*header row/],
  [SHEETS, /debts: .*header row with Date, Short-term debt and Long-term debt/],
])('refuses bad balance sheets %#', (debts, message) => expect(errorOf(...call(debts))).toMatch(message));

test('refuses equity without dates', () =>
  expect(errorOf(...call(DEBTS, null, inputs.equity))).toMatch(/equityValues: has no dates/));

describe('advice on balance sheets', () => {
  test('parts of the short-term debt are to be added up, not chosen from', () => {
    const parts = [
      ['Date', 'Short-term borrowings', 'Current portion of long-term debt', 'Long-term debt'],
      [SHEETS[0][0], 50, 20, 60],
    ];
    expect(errorOf(...call(parts))).toMatch(/add them up into one/);
  });

  test('a total counts whole as short-term debt', () => {
    const [date] = SHEETS[0];
    expect(
      errorOf(
        ...call([
          ['Date', 'Total debt'],
          [date, 130],
        ]),
      ),
    ).toMatch(/head it Short-term debt, beside a Long-term debt of 0/);
    expect(recordOf(...call([HEADER, [date, 130, 0]]))['Default point']).toBe(130);
  });

  test('a later one with no debt is not cured by starting later', () =>
    expect(errorOf(...call([...DEBTS.slice(0, 3), [SHEETS[2][0], 0, 0]]))).toMatch(
      /Fill in that balance sheet/,
    ));
});
