// The firm wizard with debt that changes.
import { dayOf } from '../../../src/engine/dates/day';
import { withSelection } from '../../../src/taskpane/flows/fromSelection';
import { NO_ANSWERS } from '../../../src/taskpane/inputs/input';
import { expectClose, recordOf } from '../../support/worksheet';
import { day, linkedSheet, resultsIn } from '../links/support';
import { cellBeside, selectionOf, valuesUnder } from '../support/cells';
import { flowNamed, planOf, run } from '../support/forms';

const DATED = { model: 'dated' };
const HISTORY = [
  ['Date', 'Market cap (bn)'],
  ...[45, 41, 44, 38, 35, 39].map((value, i) => [`2025-0${i + 1}-28`, value]),
];
const ACCOUNTS = [
  ['USD millions', '2025-03-31', '2024-12-31'],
  ['Cash', 3000, 2500],
  ['Short-term borrowings', 75_000, 70_000],
  ['Long-term debt', 80_000, 60_000],
];

test('accounts in millions give the formula’s figures, in the unit of the equity', () => {
  const plan = planOf('Firm', DATED, { history: HISTORY, debts: ACCOUNTS });
  expect(valuesUnder(plan, 'Long-term debt')).toEqual([60, 80]);
  const byFormula = recordOf('FIRM.KMVDATED', HISTORY, ACCOUNTS, 1, 0.05);
  expect(byFormula['Default point']).toBe(115);
  expectClose(cellBeside(plan, 'Distance to default').value, byFormula['Distance to default'], {
    rel: 1e-12,
  });
});

test('equity from before the first balance sheet is public needs a choice', () => {
  const ranges = { history: HISTORY, debts: ACCOUNTS };
  expect(() => run('Firm', { ...DATED, lag: '45' }, ranges)).toThrow(/debts: .*applies from 2025-02-14/);
  const { charts } = run('Firm', { ...DATED, lag: '45', early: 'drop' }, ranges).preview;
  expect(charts[0].series[2].values).toEqual([100, 100, 100, 115, 115]);
});

test('selected balance sheets choose the model, and are not taken for a list of firms', () => {
  const down = [
    ['Date', 'Short-term debt', 'Long-term debt'],
    ['2024-12-31', 70, 60],
    ['2025-03-31', 75, 80],
  ];
  for (const grid of [down, ACCOUNTS]) {
    const { answers } = withSelection(flowNamed('Firm'), NO_ANSWERS, selectionOf(grid));
    expect([answers.texts, Object.keys(answers.ranges)]).toEqual([DATED, ['debts']]);
  }
});

test('the sheet follows the balance sheets that it was read from', async () => {
  const debts = ACCOUNTS.with(0, ['USD millions', day(dayOf(2025, 3, 31)), day(dayOf(2024, 12, 31))]);
  const sheet = await linkedSheet({ flow: 'Firm', texts: DATED, ranges: { history: HISTORY, debts } });
  await sheet.retype('debts', { B4: 90_000 });
  const fresh = await sheet.fresh();
  expect(cellBeside(fresh, 'Default point').value).toBe(120);
  for (const cell of resultsIn(fresh)) expectClose(sheet.valueOf(cell), cell.value, { rel: 1e-9 });
});

test('debt that is typed with a unit is put in the unit of the equity, which the sheet names', () => {
  const plan = planOf(
    'Firm',
    { model: 'kmv', shortDebt: '70bn', longDebt: '60,000MM' },
    { history: HISTORY },
  );
  expect(['Short-term debt', 'Long-term debt'].map((label) => cellBeside(plan, label).value)).toEqual([
    70, 60,
  ]);
  expect(plan.cells.map(({ value }) => value)).toContainEqual(
    expect.stringContaining('units of 1,000,000,000'),
  );
});
