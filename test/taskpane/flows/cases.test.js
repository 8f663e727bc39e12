// The ranges that formulas are tested on, given to each wizard that takes such a table.
import { isoText } from '../../../src/engine/dates/day';
import { withSelection } from '../../../src/taskpane/flows/fromSelection';
import { NO_ANSWERS } from '../../../src/taskpane/inputs/input';
import lists from '../../fixtures/list-cases.json';
import readings from '../../fixtures/reading-cases.json';
import { expectClose } from '../../support/worksheet';
import { slowTest } from '../../support/runs';
import { near, selectionOf, valuesUnder } from '../support/cells';
import { flowNamed, planOf, run } from '../support/forms';

const caseOf = (id) => [...lists, ...readings].find((each) => each.id === id);
const sideBySide = (...columns) => columns[0].map((_, row) => columns.flatMap((column) => column[row]));
const figuresOf = (...args) => run(...args).preview.headlines.map(({ value }) => value);
const asks = (key) => expect.objectContaining({ question: expect.objectContaining({ key }) });

function tableOf(title, ...args) {
  const { header, rows } = run('Ratings', ...args).preview.tables.find((table) => table.title === title);
  return [header, ...rows];
}

function defaultOf(rating, term, ...args) {
  const [header, ...rows] = tableOf('Default probabilities', ...args);
  return rows.find(([years]) => years === term)[header.indexOf(rating)];
}

describe('a history of ratings', () => {
  const HISTORY = { source: 'history' };

  test.each([
    ['two-agencies-one-history', {}],
    ['ddd-is-default', {}],
    ['rating-from-before-1955', { from: '2020-12-31' }],
    ['history-headed-country', {}],
  ])('%s', (id, texts) => {
    const { args, expected } = caseOf(id);
    expect(tableOf('Moves counted', { ...HISTORY, ...texts }, { history: args[0] })).toEqual(expected);
  });

  const WATCHED =
    'Name,Date,Rating\nAlder,2020-12-31,BBB\nAlder,2021-06-30,BBB *-\nAlder,2022-12-31,D\nBirch,2020-12-31,BBB-';

  test('a rating on watch has not moved, and the estimate feeds the default probabilities', () => {
    expect(tableOf('Moves counted', HISTORY, { history: WATCHED })).toEqual([
      ['From/to', 'BBB', 'BBB-', 'D'],
      ['BBB', 1, 0, 1],
      ['BBB-', 0, 2, 0],
    ]);
    expect(defaultOf('BBB', 2, HISTORY, { history: WATCHED })).toBeCloseTo(0.75, 12);
    // One default in four years of BBB, notches and all.
    const merged = { ...HISTORY, estimator: 'duration', notches: 'merge' };
    expect(defaultOf('BBB', 1, merged, { history: WATCHED })).toBeCloseTo(1 - Math.exp(-1 / 4), 12);
  });

  test('takes spreads for the ratings that it has', () => {
    const { warnings } = run('Ratings', { ...HISTORY, result: 'premia' }).preview;
    expect(warnings).toContain('Spreads not used, as the matrix has no such rating: AAA, AA, B, CCC.');
  });

  test('asks the order of its dates, and is blamed for what cannot be estimated', () => {
    const runOn = (history) => () => run('Ratings', HISTORY, { history });
    expect(runOn('Name,Date,Rating\nA,01/02/2020,A\nA,03/04/2022,BB')).toThrow(asks('dateOrder'));
    expect(runOn('Name,Date,Rating\nA,2020-01-31,A\nA,2020-06-30,BB')).toThrow(
      expect.objectContaining({ argument: 'history' }),
    );
  });

  test('is told from a matrix when selected', () => {
    const taken = (id, texts) =>
      withSelection(flowNamed('Ratings'), { ...NO_ANSWERS, texts }, selectionOf(caseOf(id).args[0])).answers;
    expect(taken('ddd-is-default', {})).toMatchObject({ texts: HISTORY, ranges: { history: {} } });
    expect(taken('watch-mark-as-a-notch', HISTORY)).toMatchObject({ texts: { source: 'matrix' } });
  });
});

describe('a matrix', () => {
  test('watch-mark-as-a-notch', () => {
    const matrix = caseOf('watch-mark-as-a-notch').args[0].map(([label, ...row]) => [
      label === 'BBB' ? 'BBB *-' : label,
      ...row,
    ]);
    expect(defaultOf('BBB', 1, {}, { matrix })).toBeCloseTo(0.003, 12);
  });

  test('counts-as-a-list', () => {
    const { args, expected } = caseOf('counts-as-a-list');
    const inputs = [{ horizon: '1Y' }, { matrix: args[0] }];
    expect(() => run('Ratings', ...inputs)).toThrow(asks('sums'));
    expectClose(tableOf('The matrix for the horizon', ...inputs, { matrix: { sums: 'rescale' } }), expected, {
      abs: 1e-9,
    });
  });

  test.each([
    [{}, [1, 2, 3, 4, 5, 7, 10]],
    [{ lastYear: '18' }, [1, 2, 3, 4, 5, 7, 10, 15, 18]],
    [{ lastYear: '2Y', yearStep: '6M' }, [0.5, 1, 1.5, 2]],
    [{ lastYear: '5', yearStep: '2' }, [2, 4, 5]],
  ])('the years shown under %j', (texts, years) => {
    const matrix = 'From/to,A,D\nA,0.9,0.1';
    expectClose(
      tableOf('Default probabilities', texts, { matrix }).slice(1),
      years.map((year) => [year, 1 - 0.9 ** year]),
      { abs: 1e-12 },
    );
  });
});

describe('rates', () => {
  const onCurve = (rates, choices) =>
    figuresOf('CIR intensity', { discounting: 'curve' }, { rates }, { rates: choices });
  const zeros = (rows) => [['Term', 'Zero rate'], ...rows];

  test.each([
    [
      'annual-compounding',
      zeros([
        [1, Math.log(1.05)],
        [3, Math.log(1.06)],
      ]),
    ],
    [
      'semiannual-abbreviated',
      zeros([
        [1, 2 * Math.log(1.025)],
        [3, 2 * Math.log(1.03)],
      ]),
    ],
    [
      'title-above-a-curve',
      zeros([
        [1, 0.04],
        [3, 0.045],
        [5, 0.05],
      ]),
    ],
    [
      'small-percent-rates-confirmed',
      zeros([
        [1, 0.0025],
        [3, 0.0045],
        [5, 0.006],
      ]),
    ],
  ])('%s', (id, same) => expect(onCurve(caseOf(id).args[1])).toEqual(near(onCurve(same), 7)));

  test.each([
    ['rates-headed-discount', 1, 'kind'],
    ['factors-per-100', 3, 'unit:Rate'],
    ['percent-rates-without-a-unit', 1, 'unit:Rate'],
  ])('%s', (id, place, key) => expect(() => onCurve(caseOf(id).args[place])).toThrow(asks(key)));

  slowTest('weekly-swaps', () => {
    const { args, sameAs } = caseOf('weekly-swaps');
    const ticketOn = (rates) => figuresOf('CDS ticket', { discounting: 'curve' }, { rates });
    expect(ticketOn(args[1])).toEqual(ticketOn(sameAs.args[1]));
  });
});

describe('bonds', () => {
  const MARKET = { rate: '3.5%', tradeDate: '2025-07-21' };
  const defaultsOf = (id) =>
    valuesUnder(
      planOf('Bond defaults', MARKET, { bonds: sideBySide(...caseOf(id).args.slice(0, 3)) }),
      'Default probability',
    );

  test('dirty-price-header', () =>
    expect(defaultsOf('dirty-price-header')).toEqual(
      near(caseOf('dirty-price-header').expected['Default probability'], 7),
    ));

  test('price-as-a-percent-cell', () => {
    expect(() =>
      run('Bond defaults', {}, { bonds: 'Maturity,Coupon,Price\n1,0.05,0.99\n2,0.05,0.98' }),
    ).toThrow(asks('unit:Price'));
  });

  test('coupons that are headed quarterly are not paid twice a year', () => {
    const bonds = 'Maturity,Coupon (quarterly),Price\n5,5%,99';
    expect(() => run('Bond defaults', {}, { bonds })).toThrow(
      expect.objectContaining({ argument: 'frequency' }),
    );
    expect(figuresOf('Bond defaults', { frequency: '4' }, { bonds })).toEqual(
      figuresOf('Bond defaults', { frequency: '4' }, { bonds: bonds.replace(' (quarterly)', '') }),
    );
  });
});

slowTest('iso-tenor', () => {
  const { args, expected } = caseOf('iso-tenor');
  const ticket = (maturity) => figuresOf('CDS ticket', { maturity, tradeDate: isoText(args[1]) });
  expect(ticket(args[0])).toEqual(ticket(isoText(expected)));
});
