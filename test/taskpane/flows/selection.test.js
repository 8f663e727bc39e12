import { fieldRemarks, readFields } from '../../../src/taskpane/flows/fromFields';
import { withSelection } from '../../../src/taskpane/flows/fromSelection';
import { NO_ANSWERS } from '../../../src/taskpane/inputs/input';
import { cellBeside, selectionOf } from '../support/cells';
import { flowNamed, planOf } from '../support/forms';

/** With what the pane then says of the fields. */
function take(form, ...rest) {
  const taken = withSelection(form, ...rest);
  const { answers } = taken;
  return answers.ranges.fields
    ? { ...taken, ...fieldRemarks(form, answers, readFields(form, answers)) }
    : taken;
}

describe('the selection', () => {
  const taken = (name, values, formatOf) =>
    take(flowNamed(name), NO_ANSWERS, selectionOf(values, 'S!A1:C3', formatOf));

  test('fills fields from labels beside values, keeping units and dates', () => {
    const values = [
      ['Notional', 5e6],
      ['Trade date', 45945],
      ['Coupon (bp)', 500],
      ['Recovery', 0.25],
    ];
    const { answers } = taken(
      'CDS ticket',
      values,
      (row, column) => ['', 'm/d/yyyy', '', '0%'][row * column],
    );
    expect(answers.texts).toEqual({
      notional: '5,000,000',
      tradeDate: '2025-10-15',
      coupon: '500bp',
      recovery: '25%',
    });
  });

  test.each([
    [
      'Bond defaults',
      [
        ['Maturity', 'Coupon', 'Price'],
        [1, 0.05, 99],
      ],
      'bonds',
      {},
    ],
    [
      'Bond defaults',
      [
        ['Term', 'Treasury', 'Corporate'],
        [1, 0.05, 0.06],
      ],
      'yields',
      { source: 'yields' },
    ],
    [
      'Firm',
      [
        ['Date', 'ACME'],
        ['2026-01-02', 10],
        ['2026-01-05', 11],
      ],
      'history',
      { model: 'kmv' },
    ],
    [
      'CDS ticket',
      [
        ['Tenor', 'SOFR'],
        ['1Y', 0.04],
      ],
      'rates',
      { discounting: 'curve' },
    ],
  ])('for %s, %j goes to %s', (name, values, key, texts) => {
    const { answers } = taken(name, values);
    expect([Object.keys(answers.ranges), answers.texts]).toEqual([[key], texts]);
  });

  test("a table's header is not taken for labels beside values", () => {
    const { answers } = taken('Bond defaults', [
      ['Maturity', 'Coupon', 'Price', 'Recovery', 'Rating', 'Frequency', 'Sector'],
      [1, 0.05, 99, 0.4, 'A', 2, 'Timber'],
      [2, 0.05, 98, 0.4, 'A', 2, 'Timber'],
    ]);
    expect(Object.keys(answers.ranges)).toEqual(['bonds']);
  });

  test('is not used where it suits nothing', () => {
    expect(
      taken('Firm', [
        ['Term', 'Spread'],
        [1, 9],
      ]),
    ).toEqual({ answers: NO_ANSWERS, note: expect.stringContaining('not used') });
  });
});

test("a selected ticket's side, currency and kind of quote are taken too", () => {
  const taken = (cells) => take(flowNamed('CDS ticket'), NO_ANSWERS, selectionOf(cells));
  expect(
    taken([
      ['Side', 'Sell'],
      ['Currency', 'EUR'],
      ['Upfront', '3%'],
    ]).answers.texts,
  ).toEqual({ side: 'sell', currency: 'EUR', quote: 'upfront', upfront: '3%' });
  const both = taken([
    ['Coupon', '1%'],
    ['Quoted spread', '2%'],
    ['Price', 96],
  ]);
  expect(both.answers.texts.quote).toBeUndefined();
  expect(both.note).toContain(': Coupon, Quoted spread. Not given there, so check: Notional, Trade date,');
});

describe('labels beside values', () => {
  const taken = (cells, formatOf, name = 'CDS ticket') =>
    take(flowNamed(name), NO_ANSWERS, selectionOf(cells, 'S!A1:Z9', formatOf));
  const textsOf = (...args) => taken(...args).answers.texts;
  const across = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));

  const TICKET = [
    ['Direction', 'Sell'],
    ['Tenor', '3Y'],
    ['Notional (MM)', 25],
    ['Quoted spread (%)', 0.016],
  ];
  const READ = { side: 'sell', maturity: '3Y', notional: '25,000,000', spread: '160bp' };

  test('run down or across, and a cell that shows 1.6% is not divided again', () => {
    expect(textsOf(TICKET, (row, column) => (row === 3 && column === 1 ? '0.0%' : ''))).toEqual(READ);
    expect(textsOf(across(TICKET), (row, column) => (row === 1 && column === 3 ? '0.0%' : ''))).toEqual(READ);
  });

  test('stand in two pairs of columns, under a title, and what is not read is named', () => {
    const { answers, notices } = taken([
      ['Our ticket', null, null, null, null],
      ['Buy/Sell', 'Protection seller', null, 'Ccy', 'CHF'],
      ['Maturity (months)', 60, null, 'CS01', 4500],
    ]);
    expect(answers.texts).toEqual({ side: 'sell', currency: 'other', maturity: '5Y' });
    expect(notices).toEqual(['Not read: CS01 (E3).']);
  });

  test.each([
    [['Notional', '$10,000,000'], { notional: '10,000,000' }],
    [['Notional', '500,000'], { notional: '500,000' }],
    [['Nominal EUR', '10.000.000,00'], { notional: '10,000,000', currency: 'EUR' }],
    [['Notional', 10, 'MM'], { notional: '10,000,000' }],
    [['Term', 6, 'MO'], { maturity: '6M' }],
    [['Maturity date', '06/20/2031'], { maturity: '2031-06-20' }],
    [['Conventional spread (%)', 1.6], { spread: '160bp' }],
    [['Spread', 160], { spread: '160bp' }],
    [['Points upfront', 2.5], { quote: 'upfront', upfront: '2.5%' }],
    [['LGD', '75%'], { recovery: '25%' }],
    [['Rate (annual)', '5%'], { rate: expect.stringMatching(/^4\.87901641694/) }],
    // Each of these is left for the user to settle at its field.
    [['Spread', 1.6], { spread: '1.6' }],
    [['Spread (bp)', 0.016], { spread: '' }],
    [['Trade date', '3/4/2026'], { tradeDate: '3/4/2026' }],
    [['Position', 'Long'], { side: '' }],
    [['Notional', 'tbd'], { notional: 'tbd' }],
  ])('%j', (line, texts) => {
    const rows = [['Coupon', '1%', null], [...line, null].slice(0, 3)];
    expect(textsOf(rows)).toEqual({ coupon: '100bp', ...texts });
  });

  test('a side that is unclear is not left at its default', () => {
    expect(() => planOf('CDS ticket', { side: '' })).toThrow(expect.objectContaining({ argument: 'side' }));
  });

  test('a bid and an ask give the mid, and a dirty price is no clean one', () => {
    const { answers, notices } = taken([
      ['Spread (bid)', 150],
      ['Spread (ask)', 170],
      ['Tenor', 5],
      ['Dirty price', 97],
    ]);
    expect(answers.texts).toEqual({ spread: '160bp', maturity: '5Y' });
    expect(notices).toEqual(['Not read: Dirty price (B4).']);
  });

  test("one date shows another's order", () => {
    expect(
      textsOf([
        ['Trade date', '3/4/2026'],
        ['Maturity', '20/6/2031'],
      ]),
    ).toEqual({ tradeDate: '2026-04-03', maturity: '2031-06-20' });
  });

  test("a firm's amounts come to one unit, and its market value beats its book value", () => {
    const rows = [
      ['Book value', 1],
      ['Market cap (bn)', 3],
      ['Total debt (MM)', 10_000],
    ];
    expect(textsOf(rows, undefined, 'Firm')).toEqual({ equity: '3,000,000,000', debt: '10,000,000,000' });
  });

  test('reach the sheet', () => {
    const plan = planOf('CDS ticket', READ);
    const values = ['Notional', 'Maturity', 'Quoted spread (bp)'].map(
      (label) => cellBeside(plan, label).value,
    );
    expect(values).toEqual([25e6, '3Y', 160]);
    expect(cellBeside(plan, 'Cash settlement').value).toBeLessThan(0);
  });
});
