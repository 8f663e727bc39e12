import { dayOf } from '../../../src/engine/dates/day';
import { headlessSheet } from '../../support/headlessSheet';
import { recalculate } from '../../support/libreOffice';
import { describeWithLibreOffice } from '../../support/programs';
import { cellsOf } from '../../support/worksheet';
import { argumentsOf, CDS_CALLS } from './cdsCalls';
import { column, expectAsAddIn, liveCall, typedIn } from './support';

/** A ticket's amounts are on 10 million. */
const toleranceOf = (name) => ({ abs: name === 'CDS.TICKET' ? 1e-5 : 1e-9, rel: 0 });

test.each(CDS_CALLS)('%s on %s rates, dated %s, with "%s" follows its inputs', (...call) => {
  const [name] = call;
  const [first, ...others] = argumentsOf(call, Number(process.env.RETYPINGS ?? 3));
  const live = liveCall(name, first);
  expectAsAddIn(live.resultIn(live.plan), name, first, toleranceOf(name));
  for (const args of others) expectAsAddIn(live.resultWith(args), name, args, toleranceOf(name));
});

const T = dayOf(2026, 3, 19);
const DISNEY = [column('Term', 1, 2, 3, 5, 7, 10), column('Spread (bp)', 9, 13, 20, 33, 47, 61)];
const ANNUAL = [typedIn(0.05), typedIn(0.4), null, typedIn('annual table')];
const ladder = (options, ...quotes) => [
  column('3M', 1, 3),
  column(...quotes),
  0.03,
  0.4,
  T,
  typedIn(options),
];

/** A function, the arguments that it is written with, and others that are then typed over them. */
const CORNERS = [
  [
    'HAZARD.BOOTSTRAP',
    [...DISNEY, ...ANNUAL],
    [DISNEY[0], column('Spread (bp)', 9, 13, 2, 33, 47, 61), ...ANNUAL],
  ],
  [
    'CDS.PARSPREAD',
    [typedIn(4), cellsOf('HAZARD.BOOTSTRAP', ...DISNEY, 0.05, 0.4, null, 'annual table'), ...ANNUAL],
  ],
  ...['negative=error', 'negative=zero', 'negative=allow'].map((option) => [
    'HAZARD.BOOTSTRAP',
    ladder(option, 0.01, 0.02, 0.03),
    ladder(option, 0.05, 0.05, 0.005),
    ladder(option, 0.01, 0, 0.03),
    ladder(option, 0.01, 0.01, 0.9),
  ]),
  [
    'HAZARD.TABLE',
    ladder('unit=bp', 100, 200, 300),
    ladder('unit=bp', 300, 250, 240),
    ladder('unit=bp', 'x', 200, 300),
  ],
  [
    'CDS.UPFRONT',
    ['5Y', 0.01, 0.02, 0.03, 0.4, T],
    ['3M', 0.01, 0.95, 0.03, 0.8, T],
    ['5Y', 0, 0, 0, 0, T],
    ['5Y', '0%', 0.02, '0%', '0%', T],
    ['5Y', 0.01, 0.012, -0.02027, 0.4, T],
    [T, 0.01, 0.02, 0.03, 0.4, T],
    ['5Y', 0.01, 0.02, 0.03, 1, T],
    ['5Y', 0.01, 200, 0.03, 0.4, T],
  ],
  [
    'CDS.QUOTEDSPREAD',
    ['5Y', 0.01, 0.02, 0.03, 0.4, T],
    ['5Y', 0.01, 0.7, 0.03, 0.4, T],
    ['5Y', 0.01, -0.2, 0.03, 0.4, T],
    ['10Y', 0.0025, 0.605, -0.02, 0.4, T],
  ],
];

test.each(CORNERS)('%s %j holds at its corners', (name, first, ...others) => {
  const live = liveCall(name, first);
  expectAsAddIn(live.resultIn(live.plan), name, first, toleranceOf(name));
  for (const args of others) expectAsAddIn(live.resultWith(args), name, args, toleranceOf(name));
});

test.each([
  ['a maturity beyond its rows', 'CDS.UPFRONT', ['5Y', 0.01, 0.02, 0.03, 0.4, T], { 0: '11Y' }],
  ['a hazard rate too steep to integrate', 'CDS.PROTECTION', [5, 0.02, 0.03, 0.4], { 1: 100 }],
  ['a table that would grow', 'CDS.CASHFLOWS', [2, 0.01, 0.02, 0.03, 0.4], { 0: 3 }],
  [
    'terms out of order',
    'HAZARD.BOOTSTRAP',
    [column(1, 2), column(0.01, 0.01), 0.03, 0.4],
    { 0: column(3, 2) },
  ],
])('%s gives no figure', (_, name, first, typed) => {
  const cells = liveCall(name, first).resultWith(Object.assign([...first], typed));
  expect(new Set(cells.at(-1))).toEqual(new Set(['#N/A']));
  expect(cells.flat().filter((cell) => typeof cell === 'number')).toEqual([]);
});

test.each([
  ['CDS.UPFRONT', 'SOFR', true, 'calendar=TYO'],
  ['CDS.CASHFLOWS', 'flat', true, ''],
])('the playground calculates %s on %s rates', async (...call) => {
  const [first, other] = argumentsOf(call, 1);
  const live = liveCall(call[0], first);
  const sheet = await headlessSheet(live.retyped(other));
  expectAsAddIn(live.resultIn(await sheet.readSheet(live.plan.name)), call[0], other, toleranceOf(call[0]));
});

describeWithLibreOffice('in LibreOffice', () => {
  test('every retyped call gives what the add-in does', async () => {
    const trials = CDS_CALLS.flatMap((call, i) => {
      const [first, ...others] = argumentsOf(call, Number(process.env.RETYPINGS ?? 1));
      const live = liveCall(call[0], first);
      return others.map((args, j) => ({
        name: call[0],
        args,
        live,
        plan: { ...live.retyped(args), name: `S${i}_${j}` },
      }));
    });
    const plans = await recalculate(trials.map(({ plan }) => plan));
    trials.forEach(({ name, args, live }, i) =>
      expectAsAddIn(live.resultIn(plans[i]), name, args, toleranceOf(name)),
    );
  }, 600_000);
});
