import { dayOf } from '../../../src/engine/dates/day';
import { finish } from '../../../src/engine/work';
import { cellAddress } from '../../../src/sheets/address';
import { STYLES } from '../../../src/sheets/builder/style';
import { FORMS } from '../../../src/taskpane/flows';
import { inputsOf, runForm } from '../../../src/taskpane/flows/form';
import isda from '../../fixtures/isda-cases.json';
import { caseNamed } from '../../support/cases';
import { headlessSheet } from '../../support/headlessSheet';
import { slowTest, sweepOf } from '../../support/runs';
import { cellBeside, cellsUnder, near, valuesUnder } from '../support/cells';
import { flowNamed, headlinesOf, planOf, run } from '../support/forms';

/** Every flow as it opens, and with each other value of each of its choices. The book has a suite of its own. */
const ROUTES = FORMS.filter(({ sheetName }) => sheetName !== 'Book').flatMap((flow) => {
  const choices = Object.entries(inputsOf(flow)).filter(([, { kind }]) => kind === 'choice');
  const changes = choices.flatMap(([key, { choices: all }]) =>
    all.slice(1).map(({ value }) => ({ [key]: value })),
  );
  const opensOthers = (change) => choices.some(([, { when }]) => when && when(change));
  const deeper = changes
    .filter(opensOthers)
    .flatMap((first) =>
      changes
        .filter((second) => inputsOf(flow)[Object.keys(second)[0]].when?.(first))
        .map((second) => ({ ...first, ...second })),
    );
  return [{}, ...changes, ...deeper].map((texts) => [flow.sheetName, texts]);
});

test.each(ROUTES)('%s with %j previews its example, with a chart', (name, texts) => {
  // The method of Jarrow, Lando and Turnbull is undefined for a rating that never defaults, as the example's AAA.
  if (texts.method === 'jlt' && texts.result === 'premia')
    return expect(() => run(name, texts)).toThrow(/AAA/);
  const sheet = run(name, texts);
  const hasFour = name === 'CDS ticket' || texts.adjustment;
  expect(sheet.preview.headlines).toHaveLength(hasFour ? 4 : texts.fit ? 3 : 2);
  expect(sheet.preview.warnings).toEqual([]);
  for (const { x, series } of sheet.preview.charts)
    expect([x, ...series.map(({ values }) => values)].flat().every(Number.isFinite)).toBe(true);
  const plan = sheet.plan();
  expect(plan.charts).toHaveLength(1);
  const { row, column, rows, columns } = plan.charts[0].place;
  const covered = plan.cells.filter(
    (cell) =>
      cell.row >= row && cell.row < row + rows && cell.column >= column && cell.column < column + columns,
  );
  expect(covered).toEqual([]);
});

test.each(
  sweepOf([
    ['Bond defaults', {}, 'Recovery', 'recovery', '25%', 0.25],
    ['Bond defaults', { source: 'yields' }, 'Recovery', 'recovery', '25%', 0.25],
    ['Firm', {}, 'Debt (face value)', 'debt', '12', 12],
    ['Firm', { model: 'kmv', shares: '2' }, 'Shares', 'shares', '3', 3],
    ['Firm', { model: 'dated' }, 'Days until published', 'lag', '45', 45],
    ['CIR intensity', {}, 'Speed', 'speed', '0.5', 0.5],
    ['CIR intensity', { model: 'shifted' }, 'Level', 'level', '5%', 0.05],
    ['CIR intensity', { model: 'gaussian' }, 'Volatility', 'gaussianVolatility', '1%', 0.01],
    ['Ratings', {}, 'Horizon', 'horizon', '3', 3],
    ['Ratings', { result: 'premia' }, 'Recovery', 'recovery', '35%', 0.35],
    ['Credit losses', { outlook: 'scenarios' }, 'Correlation', 'correlation', '20%', 0.2],
    ['Credit losses', { lgd: '30%', tradeDate: '2026-12-31' }, 'LGD if missing', 'lgd', '50%', 0.5],
    ['CVA', {}, 'Maturity', 'maturity', '30Y', '30Y'],
    ['CVA', { adjustment: 'both', tradeDate: '2026-03-02' }, 'Fixed rate', 'fixedRate', '3%', 0.03],
    ['CVA', { source: 'profile' }, 'Their spread (bp)', 'spread', '250bp', 250],
    ['Pool', {}, 'Correlation', 'correlation', '50%', 0.5],
    ['Pool', { pool: 'alike', product: 'tranche', count: '20' }, 'Number of names', 'count', '30', 30],
    ['CDS ticket', { discounting: 'curve' }, 'Quoted spread (bp)', 'spread', '250bp', 250],
  ]),
)('the sheet of %s with %j follows its input %s', async (name, texts, label, key, text, value) => {
  const plan = planOf(name, texts);
  const sheet = await headlessSheet(plan);
  await sheet.type({ [cellAddress(cellBeside(plan, label))]: value });
  expect(await sheet.errors()).toEqual([]);
  // A live sheet has its results where the add-in's formulas would spill theirs.
  const results = planOf(name, { ...texts, [key]: text, kind: 'addin' }).cells.filter(
    (cell) => (cell.isSpilled || cell.spill) && typeof cell.value === 'number',
  );
  expect(results.length).toBeGreaterThan(10);
  for (const cell of results) expect(sheet.value(cellAddress(cell))).toBeCloseTo(cell.value, 7);
});

describe('outside figures', () => {
  slowTest('a ticket, bought and sold', () => {
    const trade = { tradeDate: '2025-10-15', spread: '200bp', rate: '3%', currency: 'other' };
    expect(cellBeside(planOf('CDS ticket', trade), 'Cash settlement').value).toBeCloseTo(439446.96, 2);
    expect(headlinesOf('CDS ticket', trade)[0]).toEqual({ label: 'You pay', text: '439,446.96' });
    expect(headlinesOf('CDS ticket', { ...trade, side: 'sell' })[0]).toEqual({
      label: 'You receive',
      text: '439,446.96',
    });
    const values = valuesUnder(planOf('CDS ticket', trade), 'Value');
    expect(1e7 * values.reduce((a, b) => a + b)).toBeCloseTo(446113.63, 2);
  });

  test("a ticket shows every digit of a Bloomberg screen's price", () => {
    const { input, expected } = isda.published.find(({ id }) => id === 'cp137');
    const quotes = isda.rateQuotes[input.rateQuotes].instruments.map(([, term, rate]) => [term, rate]);
    const trade = {
      notional: '10MM',
      tradeDate: input.tradeDate,
      maturity: input.maturity,
      spread: '105.8bp',
      kind: 'addin',
      discounting: 'curve',
    };
    const headlines = headlinesOf('CDS ticket', trade, { rates: [['Term', 'USD LIBOR'], ...quotes] });
    expect(headlines).toContainEqual({ label: 'Price', text: String(expected.price) });
  });

  test('default probabilities from yields in bare percent', () => {
    const { inputs, expected } = caseNamed('yield-pd-recovery');
    const yields = [
      ['Corporate (%)', 'Years', 'Treasury (%)'],
      ...inputs.times.map((time, i) => [inputs.risky[i] * 100, time, 5]),
    ];
    const plan = planOf('Bond defaults', { source: 'yields' }, { yields });
    expect(valuesUnder(plan, 'Default probability')).toEqual(near(expected.cumulative_pd, 12));
  });

  test("Merton's firm", () => {
    const { expected } = caseNamed('merton-calibration');
    expect(cellBeside(planOf('Firm'), 'Assets').value).toBeCloseTo(expected.assets, 9);
  });

  test('125 names in tranches', () => {
    const { expected } = caseNamed('tranche-125');
    // The par spread of a hazard rate of 1.5%, with losses and half a premium paid mid-quarter.
    const [lost, kept] = [-Math.expm1(-0.015 / 4) * Math.exp(0.04 / 8), Math.exp(-0.015 / 4)];
    const spread = String((0.6 * lost) / (kept / 4 + lost / 8));
    const plan = planOf('Pool', { pool: 'alike', product: 'tranche', spread });
    expect(valuesUnder(plan, 'Expected loss')).toEqual(near(expected.expected_loss.slice(0, 5), 6));
  });
});

test("a pool uses its names' own recoveries, and then has no field for one", () => {
  const names = [
    ['Ticker', '5Y', 'Recovery'],
    ['=1+1', 100, 0.25],
    ['B', 200, 0.25],
  ];
  const own = planOf('Pool', {}, { names });
  const shared = planOf('Pool', { recovery: '25%' }, { names: names.map((row) => row.slice(0, 2)) });
  expect(valuesUnder(own, 'Par spread')).toEqual(near(valuesUnder(shared, 'Par spread'), 12));
  expect(own.cells.filter(({ value, column }) => value === 'Recovery' && column === 0)).toEqual([]);
  expect(own.cells.find(({ value }) => value === '=1+1').formula).toBeUndefined();
});

test.each([
  ['CDS ticket', { notional: '' }, {}, 'notional', /Enter a value/],
  ['CDS ticket', { spread: '160' }, {}, 'spread', /160bp or 160%/],
  ['CDS ticket', { tradeDate: '3/4/2026' }, {}, 'tradeDate', /day-first or month-first/],
  ['CDS ticket', { recovery: '100%' }, {}, 'recovery', /below 100%/],
  ['CDS ticket', { quote: 'upfront', upfront: '90%' }, {}, 'upfront', /no hazard rate/],
  ['Firm', { volatility: '0' }, {}, 'volatility', /above 0/],
  ['Firm', { equity: '-3' }, {}, 'equity', /above 0/],
  ['Bond defaults', {}, { bonds: [[1, 0.5, 100]] }, 'bonds', /0.5 in B1 have no unit/],
  ['Bond defaults', {}, { bonds: [[1, '5%', 130]] }, 'bonds', /negative/],
  [
    'Ratings',
    {},
    {
      matrix: [
        [0.5, 0.1],
        [0.2, 0.2],
      ],
    },
    'matrix',
    /default and must never be left/,
  ],
  [
    'Pool',
    {},
    {
      names: [
        ['Name', '1Y (bp)', '5Y (bp)'],
        ['A', 900, 10],
        ['B', 50, 60],
      ],
    },
    'names',
    /^A cannot be fitted/,
  ],
  [
    'Pool',
    { product: 'tranche' },
    {
      tranches: [
        ['0%', '3%'],
        ['9%', '5%'],
      ],
    },
    'tranches',
    /attachment/,
  ],
])('%s with %j and %j blames %s', (name, texts, ranges, argument, problem) => {
  expect(() => run(name, texts, ranges)).toThrow(
    expect.objectContaining({ argument, problem: expect.stringMatching(problem) }),
  );
});

slowTest('a date that reads two ways is a question, and the answer settles it', () => {
  const texts = { tradeDate: '3/4/2026' };
  let question;
  try {
    run('CDS ticket', texts);
  } catch (error) {
    ({ question } = error);
  }
  const dates = question.answers.map(({ value }) => {
    const answers = { texts, ranges: {}, choices: { tradeDate: { [question.key]: value } } };
    return cellBeside(finish(runForm(flowNamed('CDS ticket'), answers)).plan(), 'Trade date').value;
  });
  expect(dates).toEqual([dayOf(2026, 4, 3), dayOf(2026, 3, 4)]);
});

test('a matrix keeps its published figures and its withdrawn column, as decimals', () => {
  const matrix = [
    ['', 'A', 'B', 'D', 'WR'],
    ['A', 85, 8, 2, 5],
    ['B', 10, 70, 10, 10],
  ];
  const plan = planOf('Ratings', { horizon: '1' }, { matrix });
  expect(valuesUnder(plan, 'NR')).toEqual([0.05, 0.1]);
  const inputs = { cells: plan.cells.filter(({ row }) => row >= cellsUnder(plan, 'NR')[0].row - 1) };
  expect(valuesUnder(inputs, 'D')).toEqual([0.02, 0.1]);
});

test("the axes of a sheet's chart show dates as dates, and small rates with their digits", () => {
  expect(planOf('Firm', { model: 'kmv' }).charts[0].xFormat).toBe('mmm yyyy');
  const history = [
    ['Date', 'Equity'],
    ...[45, 41, 44, 38, 35, 39, 42, 36, 31, 34, 37, 32].map((value, i) => [`2026-03-${10 + i}`, value]),
  ];
  expect(planOf('Firm', { model: 'kmv' }, { history }).charts[0].xFormat).toBe('yyyy-mm-dd');
  expect(planOf('Pool', { product: 'tranche' }).charts[0]).toMatchObject({
    xFormat: '0.0##%',
    yFormat: '0.0##%',
  });
});

test.each(FORMS.filter(({ title }) => title !== 'Mark a book').map(({ sheetName }) => sheetName))(
  'the sheet %s has its main results and its chart on the first screen',
  (name) => {
    const { cells, charts, columnWidths } = planOf(name);
    const results = cells.find(({ value }) => value === 'Results');
    const first = cells.find(({ row, column }) => row === results.row + 1 && column === 1);
    expect([first.row < 12, typeof first.value]).toEqual([true, 'number']);
    const { row, rows, column, columns } = charts[0].place;
    const characters = columnWidths.slice(0, column + columns).reduce((sum, width) => sum + width);
    // At 1280 by 720, beside the pane.
    expect([row + rows <= 24, characters <= 112]).toEqual([true, true]);
  },
);

test.each([
  ['The matrix for the horizon', {}],
  ['Generator', { result: 'generator' }],
  ['Risk premia', { result: 'premia' }],
  ['The matrix for the horizon', { source: 'history' }],
  ['Risk premia', { source: 'history', result: 'premia' }],
])('a ratings sheet has "%s" right under its chart, given %j', (title, texts) => {
  const { cells, charts } = planOf('Ratings', texts);
  const { row } = cells.find(({ value }) => value === title);
  expect(row).toBe(charts[0].place.row + charts[0].place.rows);
  expect(row).toBeLessThan(16);
});

test("a ticket's sheet has the digits of a dealer's screen, and a basket's has bars", () => {
  const ticket = planOf('CDS ticket');
  expect(['Price', 'Upfront'].map((label) => cellBeside(ticket, label).format)).toEqual([
    '0.00000000',
    '0.00000000%',
  ]);
  expect(planOf('Pool').charts[0].shape).toBe('bars');
});

test("a rating's main result is relabelled when its year is retyped", async () => {
  const matrix = [
    ['', 'A', 'B', 'D'],
    ['A', 90, 9, 1],
    ['B', 0, 90, 10],
  ];
  const plan = planOf('Ratings', {}, { matrix });
  const figure = cellBeside(plan, 'B: default in 5Y');
  const year = plan.cells.find((cell) => cell.value === 5 && cell.style === STYLES.input);
  const sheet = await headlessSheet(plan);
  await sheet.type({ [cellAddress(year)]: 6 });
  expect(sheet.value(cellAddress({ ...figure, column: 0 }))).toBe('B: default in 6Y');
  expect(sheet.value(cellAddress(figure))).toBeCloseTo(1 - 0.9 ** 6, 12);
  await sheet.type({ [cellAddress(year)]: 'soon' });
  expect(sheet.value(cellAddress({ ...figure, column: 0 }))).toBe('Default in ? years');
});

test('beside risk premia, the main results say that they are historical', () => {
  const plan = planOf('Ratings', { result: 'premia' });
  expect(cellBeside(plan, 'BBB: historical default in 5Y').value).toBe(
    cellBeside(planOf('Ratings'), 'BBB: default in 5Y').value,
  );
});

test('the main results of bonds are for the longest that still has a price', async () => {
  const bonds = [
    ['Maturity', 'Coupon', 'Price'],
    ['1Y', '5%', 100],
    ['3Y', '5%', 99],
    ['5Y', '6%', 101],
  ];
  const plan = planOf('Bond defaults', {}, { bonds });
  const figure = cellBeside(plan, 'Default in 5 years');
  const sheet = await headlessSheet(plan);
  await sheet.type({ [cellAddress(cellsUnder(plan, 'Price')[2])]: null });
  const shorter = cellBeside(planOf('Bond defaults', {}, { bonds: bonds.slice(0, 3) }), 'Default in 3 years');
  expect(sheet.value(cellAddress({ ...figure, column: 0 }))).toBe('Default in 3 years');
  expect(sheet.value(cellAddress(figure))).toBeCloseTo(shorter.value, 12);
});
