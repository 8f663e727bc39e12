import { finish } from '../../../src/engine/work';
import { AGENCY_MATRIX } from '../../../src/functions/ratings/parameters';
import { cvaModel, EXAMPLE_CVA } from '../../../src/sheets/models/cva';
import {
  EXAMPLE_LOANS,
  EXAMPLE_SCENARIOS,
  exampleLossInputs,
} from '../../../src/sheets/models/losses/example';
import { lossModel } from '../../../src/sheets/models/losses/lossModel';
import { runModel } from '../../../src/sheets/models/model';
import { ModelSheet } from '../../../src/sheets/models/modelSheet';
import { cellsOf, expectClose, valueOf } from '../../support/worksheet';
import { linkedSheet, resultsIn } from '../links/support';
import { cellBeside, wordsOn } from '../support/cells';
import { planOf, run } from '../support/forms';

const CLOSE = { rel: 1e-12 };
const MATRIX = 'From,A,B,D\nA,90,9,1\nB,0,90,10';
const HEADER = 'Id,Exposure,Rating,Stage,Term,Rate,LGD';
const figuresOf = ({ preview }) =>
  Object.fromEntries(preview.headlines.map(({ label, value }) => [label, value]));
const losses = (loans, texts = {}) => run('Credit losses', texts, { loans, matrix: MATRIX });

test('the examples open the wizards, and give what the functions do', () => {
  const sheetOf = (model, inputs) => finish(runModel(model, inputs, new ModelSheet('Example')));
  const shown = figuresOf(run('Credit losses', { outlook: 'scenarios' }));
  expect(figuresOf(sheetOf(lossModel, exampleLossInputs()))).toEqual(shown);
  expect(figuresOf(sheetOf(cvaModel, EXAMPLE_CVA))).toEqual(figuresOf(run('CVA')));
  const defaults = cellsOf('RATING.SHIFT', AGENCY_MATRIX, EXAMPLE_SCENARIOS, 0.12, 'show=table');
  const total = valueOf(
    'PORTFOLIO.ECL',
    EXAMPLE_LOANS,
    defaults,
    EXAMPLE_SCENARIOS,
    'by=currency; field=ECL',
  );
  expectClose(shown.ECL, total, CLOSE);
});

test('losses are summed by stage in each currency, or over the lifetime without stages', () => {
  const staged = `${HEADER},Ccy\n1,1000,B,1,2,0%,50%,EUR\n2,1000,B,2,2,0%,50%,EUR\n3,100,D,3,,,50%,USD`;
  expectClose(figuresOf(losses(staged)), { 'ECL, EUR': 50 + 95, 'ECL, USD': 50 }, CLOSE);
  const bare = 'Balance,Grade,Maturity date\n1000,B,2027-01-01';
  const texts = { tradeDate: '2025-01-01', lgd: '50%', loanRate: '0%' };
  expectClose(figuresOf(losses(bare, texts)), { 'Lifetime ECL': 95, 'Share of exposure': 0.095 }, CLOSE);
});

test('a matrix of another period is made yearly, and many currencies leave room for every input', () => {
  const rows = ['EUR', 'USD', 'GBP', 'JPY', 'CHF'].map((currency) => `1000,B,2,2,,,${currency}`);
  const loans = ['Exposure,Rating,Stage,Term,Rate,LGD,Ccy', ...rows].join('\n');
  const matrix = 'Six-month transition rates\nFrom,A,B,D\nA,90,9,1\nB,0,90,10';
  const texts = { tradeDate: '2025-01-01', lgd: '50%', loanRate: '0%' };
  const figures = figuresOf(
    run('Credit losses', texts, { loans, matrix }, { matrix: { matrixPeriod: '6M' } }),
  );
  expectClose(figures['ECL, USD'], 500 * (1 - 0.9 ** 4), CLOSE);
});

test.each([
  ['2,1O0,B,2,2,0%,50%', 'loans', /Exposure in B3/],
  ['2,100,B,2,2,0%,', 'loans', /LGD in G3 is missing/],
  ['2,100,CCC,2,2,0%,50%', 'matrix', /no row for "CCC".* in C3/],
])('the loan %s is refused at its cell, or left out in so many words', (row, argument, fault) => {
  const loans = `${HEADER}\n1,1000,B,1,2,0%,50%\n${row}`;
  expect(() => losses(loans)).toThrow(
    expect.objectContaining({ argument, fault: expect.stringMatching(fault) }),
  );
  const sheet = losses(loans, { faults: 'omit' });
  expectClose(figuresOf(sheet).ECL, 50, CLOSE);
  expect(wordsOn(sheet.plan())).toContain('leave out 1 loan that could not be valued: 2.');
  expect(wordsOn(sheet.plan())).toContain('run the wizard again');
});

test('whole amounts are shown with separators', () => {
  const plans = [
    planOf('Credit losses', {}, { loans: `${HEADER}\n1,2400000,B,1,2,0%,50%`, matrix: MATRIX }),
    planOf('CVA', { source: 'profile' }, { exposures: 'Term,EE\n1Y,2400000\n2Y,5' }),
  ];
  for (const { cells } of plans)
    for (const { format } of cells.filter(({ value }) => value === 2_400_000))
      expect(format).toMatch(/^#,##0/);
  expect(plans.every(({ cells }) => cells.some(({ value }) => value === 2_400_000))).toBe(true);
});

test.each([
  ['numbers', [1, 2], { C2: 'B', D2: 2, E3: 40, G2: 30 }],
  ['words', ['Stage 1', 'Stage 2'], { D2: 'Stage 3', H3: 'linear' }],
])('a linked tape with stages in %s follows every column', async (_, [first, second], typed) => {
  const loans = [
    ['Id', 'EAD', 'Rating', 'Stage', 'Term (months)', 'Rate (%)', 'Recovery (%)', 'Repayment'],
    ['L1', 1000, 'BBB-', first, 30, 5, 50, 'Interest only'],
    ['L2', 2000, 'BB', second, 18, 8, 50, 'annuity'],
    ['L3', 500, 'D', 3, null, null, 50, null],
  ];
  const scenarios = [
    ['Scenario', 'Weight', 'Z'],
    ['Base', 0.5, 0],
    ['Bad', 0.5, -2],
  ];
  const sheet = await linkedSheet({
    flow: 'Credit losses',
    ranges: { loans, scenarios },
    texts: { outlook: 'scenarios' },
  });
  await sheet.retype('loans', typed);
  await sheet.retype('scenarios', { B2: 0.7, B3: 0.3, C2: 0.5 });
  const fresh = resultsIn(await sheet.fresh());
  expectClose(
    fresh.map(sheet.valueOf),
    fresh.map(({ value }) => value),
    { rel: 1e-9 },
  );
  await sheet.retype('loans', { B2: 'tbd' });
  expect(String(sheet.valueOf(cellBeside(sheet.plan, 'ECL')))).toMatch(/^#/);
});

test('a flat exposure costs its loss given default times the chance of default', () => {
  const exposures = 'Term,Discounted EE\n1Y,1000\n5Y,1000';
  expect(() => planOf('CVA', { source: 'profile' }, { exposures })).toThrow(/present values/);
  const figures = figuresOf(run('CVA', { source: 'profile', discounted: 'yes', rate: '0%' }, { exposures }));
  // At no interest, the credit triangle is exact.
  const probability = 1 - Math.exp((-0.015 / 0.6) * 5);
  expectClose(figures, { CVA: 600 * probability, 'Default in 5 years': probability }, { rel: 1e-9 });
});

test('the chart keeps each exposure at its term when a linked profile is sorted', async () => {
  const exposures = [
    ['Term', 'EPE', 'ENE'],
    ['1Y', 100, -10],
    ['2Y', 200, -20],
    ['3Y', 300, -30],
  ];
  const sheet = await linkedSheet({
    flow: 'CVA',
    ranges: { exposures },
    texts: { source: 'profile', adjustment: 'both' },
  });
  await sheet.retype('exposures', { A2: '3Y', B2: 300, C2: -30, A4: '1Y', B4: 100, C4: -10 });
  const down = ({ row, column, rows }) =>
    Array.from({ length: rows }, (_, i) => sheet.valueOf({ row: row + i, column }));
  const [positive, negative] = sheet.plan.charts[0].series;
  expect(down(negative.x)).toEqual([1, 2, 3]);
  expect(down(positive.y)).toEqual([100, 200, 300]);
  expect(down(negative.y)).toEqual([-10, -20, -30]);
});

test('the chart of a swap has room for any maturity that is typed in', () => {
  const [{ series }] = planOf('CVA', { maturity: '2Y' }).charts;
  const quartersInACentury = 400;
  expect(series).toHaveLength(2);
  for (const { x, y } of series) {
    expect(x.rows).toBeGreaterThan(quartersInACentury);
    expect(y.rows).toBe(x.rows);
  }
});
