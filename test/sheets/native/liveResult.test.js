import fc from 'fast-check';
import { dayOf } from '../../../src/engine/dates/day';
import { recalculate } from '../../support/libreOffice';
import { describeWithLibreOffice } from '../../support/programs';
import { cellsOf } from '../../support/worksheet';
import { column, expectAsAddIn, liveCall, typedIn } from './support';

const T = dayOf(2026, 10, 14);
const table = (headers, ...columns) => [
  headers,
  ...columns[0].map((_, i) => columns.map((cells) => cells[i])),
];
const TENORS = ['1M', '6M', '1Y', '18M', '2Y', '5Y', '10Y', '30Y'];
const sofr = (level, header = 'SOFR') =>
  table(
    ['Tenor', header],
    TENORS,
    TENORS.map((_, i) => level * (1 + i / 40)),
  );
const byTerm = (header, ...values) => table(['Term', header], [1, 3, 5], values);
const bootstrapped = (tradeDate, ...spreads) =>
  cellsOf('HAZARD.BOOTSTRAP', column(1, 3, 5), column(...spreads), 0.03, 0.4, tradeDate);

/** A function, the arguments that it is written with, and others that are then typed over them. */
const CALLS = [
  [
    'CDS.MATURITY',
    ['5Y', T],
    ['6M', dayOf(2015, 12, 19)],
    [0.3, T],
    ['1M', T],
    [T + 400, T],
    ['5X', T],
    [3, 5],
  ],
  ['CDS.MATURITY', ['5 years', '2026-10-14', 'roll=quarterly'], ['3y', dayOf(2026, 6, 20), 'roll=quarterly']],
  [
    'HAZARD.FROMSPREAD',
    [0.01, 0.4],
    [0.05, 0],
    [120, 0.4],
    [0.01, 1],
    [-0.01, 0.4],
    [null, 0.4],
    [0.01, 'x'],
  ],
  ['HAZARD.FROMSPREAD', ['100bp', typedIn('40%')], [0.02, typedIn('40%')]],
  [
    'HAZARD.FROMSPREAD',
    [100, 0.4, 'unit=bp'],
    [2500, 0.2, 'unit=bp'],
    ['0.5bp', 0.2, 'unit=bp'],
    ['2.5%', 0.2, 'unit=bp'],
    ['-5bp', 0.2, 'unit=bp'],
    ['bp', 0.2, 'unit=bp'],
    [0.01, 0.4, 'unit=bp'],
  ],
  [
    'HAZARD.FROMSPREAD',
    [column('Spread (%)', 0.6, 1.5), column('LGD', 0.6, 0.5)],
    [column('Spread (%)', 0.7, 2), column('LGD', 0.75, 1)],
  ],
  ['HAZARD.SURVIVAL', [5, 0.02], ['6M', 0.3], [101, 0.02], [5, -0.01], [T, 0.02]],
  ['HAZARD.SURVIVAL', [column(1, 2), [[0.01, 0.02, 0.03]]], [column(4, '9M'), [[0.2, 0, 0.5]]]],
  ['HAZARD.SURVIVAL', ['5Y', 0.02, T], [T + 100, 0.02, T], [T - 1, 0.02, T], [0.3, 0.1, T + 9]],
  ['HAZARD.SURVIVAL', [4, byTerm('Hazard rate', 0.01, 0.02, 0.03)], [9, byTerm('Hazard rate', 0.1, 0, 0.3)]],
  [
    'HAZARD.SURVIVAL',
    [4, byTerm('Survival', 0.99, 0.95, 0.9)],
    [2, byTerm('Survival', 0.9, 0.8, 0.5)],
    [2, byTerm('Survival', 0.9, 0.95, 0.5)],
  ],
  [
    'HAZARD.SURVIVAL',
    [
      2,
      [
        ['Term', 1, 3],
        ['PD (%)', 2, 7],
      ],
    ],
    [
      2.5,
      [
        ['Term', 1, 4],
        ['PD (%)', 0.5, 9],
      ],
    ],
  ],
  [
    'HAZARD.DEFAULTPROB',
    ['4Y', bootstrapped(T, 0.01, 0.012, 0.015), [[null]], T],
    ['7Y', bootstrapped(T + 70, 0.03, 0.02, 0.02), '2Y', T + 70],
    ['7Y', bootstrapped(T - 500, 0.03, 0.02, 0.02), [[null]], T],
    ['1Y', bootstrapped(T, 0.01, 0.012, 0.015), '2Y', T],
  ],
  ['RATES.DISCOUNT', [5, 0.03], [0.5, -0.005], [5, 3]],
  [
    'RATES.DISCOUNT',
    [4, byTerm('Zero rate (annual)', 0.03, 0.04, 0.05)],
    [8, byTerm('Zero rate (annual)', -0.01, 0, 0.1)],
  ],
  [
    'RATES.DISCOUNT',
    [4, byTerm('Forward rate (%, simple)', 3, 4, 5)],
    [2, byTerm('Forward rate (%, simple)', 0.5, 2, 9)],
  ],
  [
    'RATES.DISCOUNT',
    ['7Y', sofr(0.04), T],
    ['13Y', sofr(0.12), dayOf(2028, 2, 25)],
    ['1M', sofr(-0.015), dayOf(2026, 7, 29)],
  ],
  [
    'RATES.DISCOUNT',
    [2, cellsOf('RATES.CURVE', column(1, 3), column(0.03, 0.04), 'Zero rate', T), T],
    [2, cellsOf('RATES.CURVE', column('6M', 3), column(0.02, 0.04), 'Zero rate', T - 30), T],
    [2, cellsOf('RATES.CURVE', column('6M', 3), column(0.02, 0.04), 'Zero rate', T + 30), T],
  ],
  [
    'RATES.CURVE',
    [
      column(...TENORS),
      sofr(4)
        .slice(1)
        .map(([, rate]) => [rate]),
      'ESTR (%)',
      T,
    ],
    [
      column(...TENORS),
      sofr(1.5)
        .slice(1)
        .map(([, rate]) => [rate]),
      'ESTR (%)',
      T + 135,
    ],
  ],
  [
    'RATES.CURVE',
    [column('Term', 3, 0, 0.3), column('Discount factor', 0.9, 1, 0.99), 'Discount factor', T],
    [column('Term', 4, 0, 0.7), column('Discount factor', 0.8, 1, 0.98), 'Discount factor', T + 1],
  ],
  [
    'FIRM.MERTON',
    [1000, 800, 7, 0.25, 0.05, [[null]], [[null]]],
    [500, 800, '6M', 0.4, -0.01, 0.02, 0.1],
    [1000, 100, 0.25, 0.1, 0.05, [[null]], [[null]]],
    [1000, 0, 1, 0.25, 0.05, [[null]], [[null]]],
  ],
  ['FIRM.MERTON', [1000, 800, column(1, 5), 0.25, 0.05, null, null, 'field=Spread; unit=bp']],
  [
    'FIRM.FITMERTON',
    [3, 10, 1, 0.8, 0.05],
    [5e9, 1e8, 0.25, 0.15, 0.02],
    [1, 100, 5, 1.5, 0],
    [-1, 10, 1, 0.8, 0.05],
  ],
];

test.each(CALLS)('%s %j follows its inputs', (name, first, ...others) => {
  const live = liveCall(name, first);
  expectAsAddIn(live.resultIn(live.plan), name, first);
  for (const args of others) expectAsAddIn(live.resultWith(args), name, args);
});

test('a fitted firm follows any plausible inputs', () => {
  const live = liveCall('FIRM.FITMERTON', [3, 10, 1, 0.8, 0.05]);
  const between = (low, high) => fc.integer({ min: 0, max: 1e4 }).map((x) => low + ((high - low) * x) / 1e4);
  const firm = fc.tuple(
    between(0.1, 100),
    between(1, 100),
    between(0.1, 20),
    between(0.05, 2),
    between(-0.02, 0.15),
  );
  fc.assert(
    fc.property(firm, (args) =>
      expectAsAddIn(live.resultWith(args), 'FIRM.FITMERTON', args, { abs: 1e-10, rel: 1e-10 }),
    ),
    { numRuns: 60 },
  );
});

test.each([
  ['a header', [4, byTerm('Hazard rate', 0.01, 0.02, 0.03)], [4, byTerm('Survival', 0.99, 0.98, 0.97)]],
  ['an option', [4, 0.02, null, 'negative=zero'], [4, 0.02, null, 'negative=allow']],
  ['a blank trade date', [4, 0.02, [[null]]], [4, 0.02, T]],
  ['a blank row', [4, byTerm('Hazard rate', 0.01, null, 0.03)], [4, byTerm('Hazard rate', 0.01, 0.5, 0.03)]],
  [
    'the term of a blank row',
    [4, table(['Term', 'Hazard rate'], [1, null], [0.01, null])],
    [4, table(['Term', 'Hazard rate'], [1, 2], [0.01, 0.5])],
  ],
  [
    'the order of the terms',
    [4, byTerm('Hazard rate', 0.01, 0.02, 0.03)],
    [4, table(['Term', 'Hazard rate'], [3, 1, 5], [0.01, 0.02, 0.03])],
  ],
])('changing %s gives #N/A, and no old figure', (_, first, other) => {
  expect(liveCall('HAZARD.SURVIVAL', first).resultWith(other)).toEqual([['#N/A']]);
});

test.each([
  ['HAZARD.RATE', [4, 0.02], 'it needs the add-in'],
  ['HAZARD.SURVIVAL', [4, -0.02], 'it gives an error'],
  ['RATES.DISCOUNT', [4, byTerm('Par yield', 0.03, 0.04, 0.05)], 'par yields'],
  ['RATES.DISCOUNT', [4, sofr(0.04, 'SONIA'), T], 'ACT/360'],
  ['HAZARD.SURVIVAL', [4, 0.02, null, 'errors=text'], 'the option errors'],
])('%s %j has no live form', (name, args, reason) => {
  expect(() => liveCall(name, args)).toThrow(reason);
});

describeWithLibreOffice('in LibreOffice', () => {
  test('every retyped call gives what the add-in does', async () => {
    const trials = CALLS.flatMap(([name, first, ...others], i) => {
      const live = liveCall(name, first);
      return [first, ...others].map((args, j) => ({
        name,
        args,
        live,
        plan: { ...live.retyped(args), name: `S${i}_${j}` },
      }));
    });
    const plans = await recalculate(trials.map(({ plan }) => plan));
    trials.forEach(({ name, args, live }, i) => expectAsAddIn(live.resultIn(plans[i]), name, args));
  }, 120_000);
});
