import { dayOf } from '../../../src/engine/dates/day';
import { finish } from '../../../src/engine/work';
import { sourceFromText } from '../../../src/read/files/source';
import { BONDS } from '../../../src/read/schemas/bonds';
import { readTable } from '../../../src/read/readTable';
import { inputsOf } from '../../../src/taskpane/flows/form';
import { tryForm } from '../../../src/taskpane/flows/tryForm';
import { fixesFor } from '../../../src/taskpane/inputs/fixes';
import { columnsOf, expectClose } from '../../support/worksheet';
import { valuesUnder } from '../support/cells';
import { flowNamed, planOf } from '../support/forms';

const form = flowNamed('Bond defaults');
const trialOf = (texts, bonds) =>
  finish(tryForm(form, { texts, ranges: { bonds: { source: sourceFromText(bonds), origin: 'a test' } } }));
const fixesOf = (remedy) => fixesFor(remedy, inputsOf(form));

const NOISY = 'Maturity,Coupon,Price\n2,5%,99\n3,5%,97.5\n3.1,6%,101.5\n5,5%,94';
const TWINS = 'Maturity,Coupon,Price\n2,5%,99\n2,5%,98\n5,5%,94';

test.each([NOISY, TWINS])('the first remedy for %j is a best fit', (bonds) => {
  const [fix] = fixesOf(trialOf({}, bonds).problem.remedy);
  expect(fix.label).toBe('Use a best fit');
  expect(trialOf(fix.texts, bonds)).toMatchObject({ preview: {}, queries: [] });
});

test('bonds of one maturity are one point of the chart, and each has its miss', () => {
  const { charts, headlines, tables } = trialOf({ fit: 'best' }, TWINS).preview;
  expect(charts[0].x).toEqual([2, 5]);
  expect(headlines[0].label).toBe('Default in 5 years');
  expectClose(
    tables[0].rows,
    [
      ['2Y', 0.05, 99, -0.5],
      ['5Y', 0.05, 94, 0],
      ['2Y', 0.05, 98, 0.5],
    ],
    { abs: 1e-9 },
  );
  expectClose(headlines[2].value, 0.5, { abs: 1e-9 });
});

test('a wide miss is questioned', () =>
  expect(trialOf({ fit: 'best' }, TWINS.replace('98', '89')).queries[0].text).toMatch(
    /misses a price by 5.00/,
  ));

test('a best fit makes no exercise, and says how to get one', () => {
  const { refusal } = trialOf({ fit: 'best', kind: 'unsolved' }, NOISY);
  expect(fixesOf(refusal.remedy)[0].texts).toEqual({ fit: 'exact' });
});

test('the conventions reach the curve as they do in a formula', () => {
  const texts = { tradeDate: '2026-12-01', basis: '1', exDividendDays: '7' };
  const { preview } = trialOf(texts, 'Maturity,Coupon,Dirty price,Issue date\n2030-12-07,5%,98,2026-10-01');
  const options = 'gilt; price=dirty; issue_date=2026-10-01';
  const fitted = columnsOf('HAZARD.FROMBONDS', '2030-12-07', 0.05, 98, 0.04, 0.4, '2026-12-01', options);
  expect(preview.headlines[1].value).toBe(fitted['Hazard rate'][0]);
});

test('a list’s ex-dividend dates reach the curve', () => {
  const list = 'Maturity,Coupon,Price,Current/next ex-dividend date\n2030-12-07,5%,98,2026-11-26';
  const { preview } = trialOf({ tradeDate: '2026-12-01', basis: '1' }, list);
  const fitted = columnsOf('HAZARD.FROMBONDS', '2030-12-07', 0.05, 98, 0.04, 0.4, '2026-12-01', 'gilt');
  expect(preview.headlines[1].value).toBe(fitted['Hazard rate'][0]);
});

test('bonds are written in the order of the curve that stands beside them', () => {
  const list = 'Maturity,Coupon,Price\n2033-09-01,6%,101.5\n2Y,4%,99\n2030-11-20,5%,99.75';
  const plan = planOf(
    'Bond defaults',
    { tradeDate: '2026-06-17' },
    { bonds: list.split('\n').map((row) => row.split(',')) },
  );
  expect(valuesUnder(plan, 'Coupon')).toEqual([0.04, 0.05, 0.06]);
});

test('a sheet says that its yields are par yields', () => {
  const yields = [
    ['Term', 'Default-free par yield', 'Risky par yield'],
    ['1Y', '4%', '5%'],
  ];
  const plan = planOf('Bond defaults', { source: 'yields' }, { yields });
  expect(valuesUnder(plan, 'Risky par yield (annual)')).toEqual([0.05]);
  expectClose(valuesUnder(plan, 'Default probability'), [(1 - 1.04 / 1.05) / 0.6], { rel: 1e-12 });
});

test('interest runs from a dated date, rather than from the issue date beside it', () => {
  const text =
    'Issue date,Dated date,Ex-dividend date,Maturity,Coupon,Price\n2026-10-05,2026-10-01,2026-11-26,2030-12-07,5%,98';
  expect(readTable(BONDS, sourceFromText(text)).bonds).toEqual([
    {
      maturity: { date: dayOf(2030, 12, 7) },
      coupon: 0.05,
      price: 98,
      conventions: { issueDate: dayOf(2026, 10, 1), exDividendDate: dayOf(2026, 11, 26) },
    },
  ]);
});

test.each([
  ['2030-12-07,5%,98,2019', /Issue date is not understood.*D2/],
  ['5Y,5%,98,2019-01-01', /Not read beside maturities that are not dates: Issue date/],
])('an issue date that cannot be used is named: %s', (row, notice) => {
  const { bonds, notices } = readTable(BONDS, sourceFromText(`Maturity,Coupon,Price,Issue date\n${row}`));
  expect(bonds[0].conventions).toBeUndefined();
  expect(notices.join()).toMatch(notice);
});
