import { finish } from '../../../src/engine/work';
import { sourceFromText } from '../../../src/read/files/source';
import { sourceOfGrid } from '../../../src/read/source';
import { FORMS } from '../../../src/taskpane/flows';
import { inputsOf } from '../../../src/taskpane/flows/form';
import { tryForm } from '../../../src/taskpane/flows/tryForm';
import { fixesFor } from '../../../src/taskpane/inputs/fixes';
import { inputsInUse, textsOf, textsThatUse } from '../../../src/taskpane/inputs/input';
import { Given } from '../../../src/taskpane/inputs/readAnswers';
import { fieldQueries } from '../../../src/taskpane/plausibility/fields';
import { flowNamed, planOf } from '../support/forms';
import { slowTest, sweepOf } from '../../support/runs';

/** A setting, an argument or a function, as only a formula can use them. */
const FORMULA_TALK =
  /[a-z]=\w|\b[a-z]+[A-Z][a-z]+\b|\boptions?\b|\b[A-Z]+\.[A-Z]{3,}|\b(function|the call)\b/;

const SLIPS = ['8O', '', '-5', '0', '0.01%', '99%', '110', '1e6', '2031-06-20', '1999-01-04'];
const CURVES = [
  'Term,SOFR\n1Y,4%\n5Y,4%',
  'Date,Zero rate\n2031-06-20,4%',
  'Term,Date,Zero rate\n5,2031-06-20,4%',
];

const drafts = (ranges) =>
  Object.fromEntries(
    Object.entries(ranges).map(([key, given]) => [
      key,
      { source: typeof given === 'string' ? sourceFromText(given) : sourceOfGrid(given), origin: 'a test' },
    ]),
  );

function trialOf(form, texts = {}, ranges = {}) {
  const answers = { texts, ranges: drafts(ranges) };
  const trial = finish(tryForm(form, answers));
  return { ...trial, queries: [...fieldQueries(new Given(inputsOf(form), answers)), ...trial.queries] };
}

/** The example with one slip in it: in each field, and in each cell of a table's last row. */
function* slipsIn(form) {
  const inputs = inputsOf(form);
  for (const [key, input] of Object.entries(inputs)) {
    const texts = textsThatUse(input, inputs, textsOf(inputs, { texts: {} }));
    if (!texts || input.kind === 'choice') continue;
    if (input.kind === 'field') for (const slip of SLIPS) yield [{ ...texts, [key]: slip }, {}];
    if (input.kind !== 'range') continue;
    const { values } = input.example.sheets[0];
    for (const column of [...values[0].keys()].slice(0, 4))
      for (const slip of SLIPS) yield [texts, { [key]: values.with(-1, values.at(-1).with(column, slip)) }];
    if (key === 'rates') for (const curve of CURVES) yield [texts, { rates: curve }];
  }
}

describe.each(FORMS.map((form) => [form.title, form]))('%s', (_, form) => {
  const inputs = inputsOf(form);

  slowTest('meets any slip in plain words, and has a control for each remedy', () => {
    const faults = new Set();
    for (const [texts, ranges] of sweepOf(slipsIn(form))) {
      const { problem, queries, preview } = trialOf(form, texts, ranges);
      for (const text of [
        problem?.text ?? '',
        ...queries.map((each) => each.text),
        ...(preview?.warnings ?? []),
      ])
        if (FORMULA_TALK.test(text) || text.includes('went wrong'))
          faults.add(`${JSON.stringify(texts)}: ${text}`);
      if (
        problem &&
        !inputsInUse(inputs, textsOf(inputs, { texts })).some(([key]) => key === problem.argument)
      )
        faults.add(`No input is blamed for ${problem.argument}: ${problem.text}`);
      if (problem?.remedy && fixesFor(problem.remedy, inputs).length === 0)
        faults.add(`No control for ${problem.remedy.option}`);
    }
    expect([...faults]).toEqual([]);
  });

  slowTest('questions nothing in its examples', () => {
    const choices = Object.values(inputs)
      .filter(({ kind }) => kind !== 'choice')
      .map((input) => textsThatUse(input, inputs, textsOf(inputs, { texts: {} })));
    for (const texts of new Set(choices.map((each) => JSON.stringify(each ?? {}))))
      expect(trialOf(form, JSON.parse(texts)).queries).toEqual([]);
  });

  slowTest('questions a rate or a recovery that is out by a hundred, and offers the likely one', () => {
    for (const [key, typed, meant] of [
      ['rate', '0.4', '0.4%'],
      ['recovery', '0.4%', '40%'],
    ].filter(([name]) => inputs[name])) {
      const texts = { ...textsThatUse(inputs[key], inputs, textsOf(inputs, { texts: {} })), [key]: typed };
      expect(trialOf(form, texts).queries[0].fixes[0].texts).toEqual({ [key]: meant });
    }
  });
});

test.each([
  ['Bond defaults', {}, { bonds: 'Maturity,Coupon,Price\n1Y,5%,100\n3Y,5%,110' }],
  ['Bond defaults', { source: 'yields' }, { yields: 'Term,Default-free,Risky\n1Y,5%,7%\n2Y,5%,5.1%' }],
  ['Pool', {}, { names: 'Name,1Y (bp),5Y (bp)\nA,50,60\nB,900,100' }],
])('%s: the remedy for a negative hazard rate works, and the sheet carries it', (name, texts, ranges) => {
  const form = flowNamed(name);
  const { problem } = trialOf(form, texts, ranges);
  expect(problem.isProvisional).toBe(true);
  const floor = fixesFor(problem.remedy, inputsOf(form)).find(({ label }) => label === 'Floor the rate at 0');
  const { cells } = planOf(name, { ...texts, ...floor.texts }, ranges);
  expect(cells.some(({ formula }) => formula?.includes('negative=zero'))).toBe(true);
  expect(cells.some(({ value }) => String(value).includes('Negative hazard rates: Floored at 0.'))).toBe(
    true,
  );
});

test.each([
  [
    { result: 'generator' },
    { matrix: 'From,A,B,D\nA,20,79,1\nB,70,20,10' },
    'Assume at most one move a year',
  ],
  [{ result: 'premia', method: 'jlt' }, {}, 'Switch to Kijima and Komoribayashi'],
  [{ source: 'history', from: '2024-03-01' }, {}, 'Switch to Duration'],
])('Ratings with %j: the remedy works', (texts, ranges, label) => {
  const form = flowNamed('Ratings');
  const [fix] = fixesFor(trialOf(form, texts, ranges).problem.remedy, inputsOf(form));
  expect(fix.label).toBe(label);
  expect(trialOf(form, { ...texts, ...fix.texts }, ranges).problem).toBeUndefined();
});

const DAILY = [
  ['Date', 'Close'],
  ...[2, 3, 4, 5, 6, 9, 10, 11, 12, 13, 16, 17].map((day, i) => [
    `2025-06-${String(day).padStart(2, '0')}`,
    50 + (i % 3),
  ]),
];
const KMV = { model: 'kmv' };

test.each([
  ['Firm', { ...KMV, shortDebt: '7000', longDebt: '6000' }, { history: DAILY }, 'shares', /enter Shares/],
  ['Firm', { ...KMV, shares: '1bn' }, { history: DAILY }, 'shares', /huge beside debt/],
  ['Firm', { ...KMV, spacing: 'monthly' }, { history: DAILY }, 'spacing', /the dates are daily/],
  ['Firm', KMV, { history: DAILY.map(([, value]) => [value]) }, 'spacing', /taken as daily/],
  [
    'Firm',
    KMV,
    { history: DAILY.map(([day, value], i) => [day, i > 6 ? value / 2 : value]) },
    'history',
    /split/,
  ],
  ['Firm', { equity: '45', debt: '10bn' }, {}, 'equity', /price of one share/],
  [
    'Firm',
    { model: 'dated' },
    { debts: 'Date,ST debt,LT debt\n2022-12-31,70,60' },
    'debts',
    /later one missing/,
  ],
  [
    'Firm',
    { model: 'dated' },
    { debts: 'Date,ST debt,LT debt\n2024-12-31,7000,6000' },
    'shares',
    /enter Shares/,
  ],
  ['CIR intensity', { model: 'shifted', level: '5%' }, {}, 'level', /shift is negative/],
  ['Firm', { volatility: '0.3%' }, {}, 'volatility', /mean 30%/],
  ['CDS ticket', { notional: '10' }, {}, 'notional', /in millions/],
  ['CDS ticket', { maturity: '60' }, {}, 'maturity', /mean 5Y/],
  ['CDS ticket', { quote: 'upfront', upfront: '97.5%' }, {}, 'upfront', /Is it a price/],
  ['CDS ticket', { coupon: '0.5' }, {}, 'coupon', /mean 50bp/],
  ['Bond defaults', {}, { bonds: 'Maturity,Coupon,Price\n1Y,5%,60' }, 'bonds', /close to default/],
  ['Bond defaults', { discounting: 'curve' }, { rates: 'Term,Zero rate\n1Y,36%' }, 'rates', /unit right/],
  ['CIR intensity', {}, { quotes: 'Term,Spread (bp)\n1Y,80\n3Y,1120\n5Y,130' }, 'quotes', /3Y\. Is a digit/],
  ['CIR intensity', {}, { quotes: 'Term,Spread (bp)\n1Y,80\n3Y,250\n5Y,90' }, 'speed', /misses a quote/],
  ['Pool', { discounting: 'curve' }, { names: 'Name,5Y (bp)\nA,62\nB,95' }, 'rates', /still the example/],
  [
    'Firm',
    { model: 'dated' },
    { history: 'Date,Equity\n2025-01-31,45\n2025-02-28,41\n2025-03-31,44\n2025-04-30,38\n2025-05-31,40' },
    'debts',
    /still the example/,
  ],
  ['CVA', { normalVolatility: '25%' }, {}, 'normalVolatility', /Is it lognormal/],
  ['CVA', { notional: '10' }, {}, 'notional', /in millions/],
  ['CVA', { source: 'profile' }, { exposures: 'Term,EE\n1,5\n7,6\n55,2' }, 'exposures', /months/],
  ['Credit losses', {}, { loans: 'EAD,Rating,Term,Rate,LGD\n5,A,2,55%,40%' }, 'loans', /Rate is unusual/],
  ['Credit losses', {}, { loans: 'EAD,Rating,Term,Rate,LGD\n5,A,2,5%,40%' }, 'matrix', /still the example/],
  ['Credit losses', { lgd: '0.45%' }, {}, 'lgd', /mean 45%/],
  [
    'Credit losses',
    { outlook: 'scenarios' },
    { scenarios: 'Scenario,Weight,Z\nBase,60%,0\nAdverse,40%,2' },
    'scenarios',
    /Should it be negative/,
  ],
  ['Pool', { correlation: '0.3%' }, {}, 'correlation', /mean 30%/],
  ['Pool', {}, { names: 'Name,5Y (%)\nA,62\nB,95' }, 'names', /unusually high/],
  ['Ratings', {}, { matrix: 'From,B,A,D\nB,80,10,10\nA,5,94,1' }, 'matrix', /best rating first/],
  [
    'Book',
    {},
    { trades: 'Name,Side,Notional,Coupon,Maturity\nAlder,Buy,10,100bp,5Y' },
    'trades',
    /in millions/,
  ],
])('%s questions %j', (name, texts, ranges, key, words) => {
  const { queries, problem } = trialOf(flowNamed(name), texts, ranges);
  expect([...queries.map(({ about, text }) => [about[0], text]), problem?.text]).toContainEqual([
    key,
    expect.stringMatching(words),
  ]);
});

test('debt of 70bn beside a history in billions is not questioned', () => {
  const days = [45, 41, 44, 38, 35, 39].map((value, i) => `2025-0${i + 1}-28,${value}`);
  const history = ['Date,Market cap (bn)', ...days].join('\n');
  const { queries, problem } = trialOf(flowNamed('Firm'), { model: 'kmv', shortDebt: '70bn' }, { history });
  expect([queries, problem]).toEqual([[], undefined]);
});
