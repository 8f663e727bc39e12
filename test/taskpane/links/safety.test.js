import { withCell } from '../../../src/read/withCell';
import { cellAddress } from '../../../src/sheets/address';
import { STYLES } from '../../../src/sheets/builder/style';
import { retyped } from '../../../src/taskpane/inputs/corrections';
import { recalculate } from '../../support/libreOffice';
import { describeWithLibreOffice } from '../../support/programs';
import { expectClose } from '../../support/worksheet';
import { cellBeside, valuesUnder, wordsOn } from '../support/cells';
import { day, linkedSheet, percent, resultsIn, sheetOf, sourcePlan } from './support';

jest.setTimeout(120_000);

const CHECK = 'Check source';

const QUOTES = [
  ['Term', 'Spread (%)'],
  ['1Y', 0.61],
  ['3Y', 0.8],
  ['5Y', 1.1],
];
const WIDE = [
  ['Name', '3Y (bp)', '5Y (bp)'],
  ['Alder', 45, 62],
  ['Birch', 70, 95],
  ['Cedar', 98, 124],
];
const LONG = [
  ['Name', 'Tenor', 'Spread (bp)'],
  ['Alder', '3Y', 45],
  ['Alder', '5Y', 62],
  ['Birch', '3Y', 70],
  ['Birch', '5Y', 95],
];
const HISTORY = [
  ['Date', '3Y (bp)', '5Y (bp)'],
  [day(45729), 60, 79],
  [day(45730), 61, 80],
];
const TRADES = [
  ['Name', 'Notional', 'Coupon (bp)', 'Maturity', 'Status'],
  ['Alder', 1e7, 100, '5Y', 'Live'],
  ['Birch', -5e6, 500, '3Y', 'Live'],
];
const TICKET = [
  ['Side', 'Sell'],
  ['Notional', 5e6],
  ['Recovery (%)', 35],
];

const curve = (kind, quotes, more) => ({
  flow: 'Curve',
  ranges: { quotes },
  texts: { kind, method: 'annual table' },
  ...more,
});
const BOOK = {
  flow: 'Book',
  texts: { tradeDate: '2025-03-14', discounting: 'flat', recovery: '40%' },
  ranges: { trades: TRADES, quotes: WIDE },
};

/** Puts the rows under the header in the opposite order, as a sort would. */
function reversed([, ...rows]) {
  const last = cellAddress({ row: rows.length, column: rows[0].length - 1 });
  return { [`A2:${last}`]: rows.toReversed().map((cells) => cells.map((cell) => cell?.value ?? cell)) };
}

const formulaOf = ({ formula }) => formula.replaceAll(/'Jo''s \w+'!|\$/g, '');

describe('a link', () => {
  test.each([
    [
      QUOTES,
      'IF(ISNUMBER(B2),IF(OR(AND(B2<>0,ABS(B2)<0.061),ABS(B2)>6.1),"Check unit",B2*100),IF(B2="","","Check source"))',
    ],
    [
      QUOTES.with(0, ['Term', 'Spread (bp)']).with(3, ['5Y', 11]),
      'IF(ISNUMBER(B2),IF(AND(B2<>0,ABS(B2)<0.061),"Check unit",B2),IF(B2="","",B2))',
    ],
    [
      [
        ['Term', 'Bid', 'Ask'],
        ['1Y', percent(0.006), percent(0.007)],
        ['2Y', percent(0.007), percent(0.008)],
      ],
      'IF(IF(COUNT(B2,C2)=2,B2*C2<>0,FALSE),AVERAGE(B2,C2)*10000,IF(B2&C2="","","Check source"))',
    ],
  ])('shows its conversion', async (quotes, formula) => {
    const { links } = await linkedSheet(curve('addin', quotes));
    expect(links.slice(0, 2).map(formulaOf)).toEqual(['IF(A2="","",A2)', formula]);
  });

  test('does not halve a quote when one side is retyped as 0', async () => {
    const sheet = await linkedSheet(
      curve('addin', [
        ['Term', 'Bid (bp)', 'Ask (bp)'],
        ['1Y', 48, 52],
        ['3Y', 70, 76],
      ]),
    );
    await sheet.retype('quotes', { B2: 0, C3: 78 });
    expect(sheet.linkedValues()).toEqual(['1Y', CHECK, '3Y', 74]);
  });

  test('gives a gap for a cleared quote, and words for text that it would have to scale', async () => {
    const sheet = await linkedSheet(curve('addin', QUOTES));
    await sheet.retype('quotes', { B2: null, B3: '8O' });
    expect(sheet.linkedValues().map((value) => value ?? '')).toEqual([
      '1Y',
      '',
      '3Y',
      CHECK,
      '5Y',
      expect.closeTo(110),
    ]);
  });

  test('never lets a cleared field fall back on a default', async () => {
    const sheet = await linkedSheet({ flow: 'CDS ticket', ranges: { fields: TICKET } });
    await sheet.retype('fields', { B3: null });
    expect(sheet.valueOf(cellBeside(sheet.plan, 'Recovery'))).toBe(CHECK);
    expect(sheet.valueOf(cellBeside(sheet.plan, 'Price'))).not.toEqual(expect.any(Number));
  });

  test('stops a ticket whose side is retyped, since that is built into its formulas', async () => {
    const sheet = await linkedSheet({ flow: 'CDS ticket', ranges: { fields: TICKET } });
    await sheet.retype('fields', { B1: 'Buy' });
    expect(sheet.valueOf(cellBeside(sheet.plan, 'Notional'))).toBe(CHECK);
  });

  test('is not made for a field that was edited in the pane', async () => {
    const { plan } = await linkedSheet({
      flow: 'CDS ticket',
      ranges: { fields: TICKET },
      texts: { recovery: '20%' },
    });
    expect(cellBeside(plan, 'Recovery')).toMatchObject({ value: 0.2, style: { color: '#0000FF' } });
    expect(cellBeside(plan, 'Notional').formula).toContain('$B$2');
  });

  test('stops a trade that has ended', async () => {
    const sheet = await linkedSheet(BOOK);
    await sheet.retype('trades', { E3: 'Terminated' });
    expect(sheet.linkedValues().filter((value) => value === CHECK)).toHaveLength(1);
  });

  test('keeps a recovery that is headed LGD a recovery, even at a half', async () => {
    const quotes = [
      ['Name', '3Y (bp)', '5Y (bp)', 'LGD (%)'],
      ['Alder', 45, 62, 50],
    ];
    const sheet = await linkedSheet(curve('addin', quotes, { choices: { quotes: { lgd: 'recovery' } } }));
    await sheet.retype('quotes', { D2: 30 });
    expect(sheet.valueOf(cellBeside(sheet.plan, 'Recovery'))).toBeCloseTo(0.3, 14);
  });

  test("holds users' text as text", async () => {
    const name = 'A"&1/0&"*';
    const sheet = await linkedSheet(curve('addin', WIDE.with(2, [name, 70, 95]), { picked: [name] }));
    expect(sheet.linkedValues()).toEqual([70, 95]);
  });
});

describe('a figure that is retyped in another unit', () => {
  const onList = (header, ...figures) =>
    curve('addin', [['Term', header], ...figures.map((figure, i) => [`${i + 1}Y`, figure])]);
  const onRates = (header, rate) => ({
    ...curve('live', QUOTES.slice(0, 2)),
    texts: { method: 'annual table', discounting: 'curve' },
    ranges: {
      rates: [
        ['Term', header],
        ['1Y', rate],
        ['5Y', rate],
      ],
      quotes: QUOTES.slice(0, 2),
    },
  });
  const UNEVEN = [
    ['Name', '5Y (%)'],
    ['Alder', 0.2],
    ['Birch', 1.5],
    ['Cedar', 18],
  ];
  const MATRIX = [
    ['From/to', 'A', 'B', 'D'],
    ['A', 90, 10, 0],
    ['B', 6, 84, 10],
  ];

  // What is typed in the first range: figures in other units, then one in its own.
  test.each([
    ['bare percentages', curve('live', QUOTES), 'B2', [0.0065, 65], 0.65],
    ['basis points', onList('Spread (bp)', 61, 80), 'B2', [0.0065, 0.65], 5000],
    ['text in basis points', onList('Spread', '61bp', '80bp'), 'B2', [0.0065], 65],
    ['bare decimals', onList('Spread', 0.0061, 0.008), 'B2', [0.65, 65], 0.0065],
    [
      'one side of a mid',
      curve('addin', [
        ['Term', 'Bid (%)', 'Ask (%)'],
        ['1Y', 0.6, 0.7],
      ]),
      'C2',
      [0.0075],
      0.8,
    ],
    ['names far apart', { flow: 'Pool', ranges: { names: UNEVEN } }, 'B4', [0.19], 19],
    ['a gap', { flow: 'Pool', ranges: { names: WIDE.with(2, ['Birch', null, 95]) } }, 'B3', [0.007], 70],
    ['rates', onRates('Zero rate (annual, %)', 3.6), 'B2', [0.037, 370], 0],
    ['rates near 0', onRates('Zero rate (%)', 0.15), 'B2', [0.002], 4],
    ['a recovery', { flow: 'CDS ticket', ranges: { fields: TICKET } }, 'B3', [0.3], 5],
    ['a matrix', { flow: 'Ratings', ranges: { matrix: MATRIX } }, 'B3', [0.06], 6.2],
    [
      'millions',
      { flow: 'CDS ticket', ranges: { fields: TICKET.with(1, ['Notional (MM)', 5]) } },
      'B2',
      [7e6],
      100,
    ],
    ['units of money', BOOK, 'B2', [10], -5e5],
    [
      'prices',
      {
        flow: 'Bond defaults',
        ranges: {
          bonds: [
            ['Price', 'Maturity', 'Coupon (%)'],
            [100.1, 1, 6],
          ],
        },
      },
      'A2',
      [1.002],
      60,
    ],
  ])('among %s is not used', async (_, setUp, cell, slips, meant) => {
    const sheet = await linkedSheet(setUp);
    const [key] = Object.keys(setUp.ranges);
    for (const typed of [...slips, meant]) {
      await sheet.retype(key, { [cell]: typed });
      expect(sheet.linkedValues().filter((value) => /^Check/.test(value))).toEqual(
        typed === meant ? [] : ['Check unit'],
      );
    }
  });

  test('leaves no answer on the sheet', async () => {
    const sheet = await linkedSheet(curve('live', QUOTES));
    await sheet.retype('quotes', { B2: 0.0065 });
    expect(sheet.valueOf(cellBeside(sheet.plan, '5Y default probability'))).not.toEqual(expect.any(Number));
  });

  test.each([
    [{ B4: 12 }, /^5Y quote\. The source of the spread moved tenfold.*Type over the green cell/],
    [{ A4: '7Y' }, /^5Y quote\. The source of the spread was moved.*run the wizard again/],
  ])(
    'on a live sheet, %j brings a way on, and a figure typed over the link is used',
    async (typed, advice) => {
      const sheet = await linkedSheet(curve('live', QUOTES));
      const warning = sheet.plan.cells.find(({ style }) => style === STYLES.warning);
      await sheet.retype('quotes', { B4: 2.2 });
      expect(sheet.valueOf(warning) ?? '').toBe('');
      await sheet.retype('quotes', typed);
      expect(sheet.valueOf(warning)).toMatch(advice);
      await sheet.book.type({ [`Out!${cellAddress(sheet.links.at(-1))}`]: 1200 });
      expect(sheet.valueOf(warning) ?? '').toBe('');
      expect(sheet.valueOf(cellBeside(sheet.plan, '5Y default probability'))).toBeGreaterThan(0.5);
    },
  );

  test('is not suspected of rows that were sorted', async () => {
    const sheet = await linkedSheet({ flow: 'Pool', ranges: { names: UNEVEN } });
    await sheet.retype('names', reversed(UNEVEN));
    expect(sheet.linkedValues()).toEqual(['Cedar', 1800, 'Birch', 150, 'Alder', 20]);
  });
});

describe('a value that no formula gives', () => {
  const correcting = (address, text) => (answers) => {
    const { quotes } = answers.ranges;
    const draft = retyped(quotes, withCell(quotes.source, address, text), { [address]: text });
    return { ...answers, ranges: { quotes: draft } };
  };
  const spreads = (sheet) => sheet.linkedValues().filter((value) => !/^\dY$/.test(value));

  test.each(['8O', 80])(
    'a correction of %s holds until its cell is retyped, and then follows it',
    async (slip) => {
      const ranges = { quotes: QUOTES.with(2, ['3Y', slip]) };
      const sheet = await linkedSheet({ flow: 'CIR intensity', ranges, correct: correcting('B3', '0.8') });
      expectClose(spreads(sheet), [61, 80, 110], { rel: 1e-14 });
      await sheet.retype('quotes', { B3: 0.85 });
      expectClose(spreads(sheet), [61, 85, 110], { rel: 1e-14 });
    },
  );

  test("so does one in the curve's own table, where an added row stays blue", async () => {
    const rows = Object.entries({ '1Y': '0.61', '3Y': '0.9', '7Y': '1.2' }).map(([term, quote]) => ({
      term,
      quote,
    }));
    const correct = (answers) => ({ ...answers, rows: { quotes: { ':': rows } } });
    const sheet = await linkedSheet(curve('addin', QUOTES, { correct }));
    expect(valuesUnder(sheet.plan, 'Spread (bp)')).toEqual([61, 90, 120]);
    expectClose(spreads(sheet), [61, 90], { rel: 1e-14 });
    await sheet.retype('quotes', { B3: 0.85 });
    expectClose(spreads(sheet), [61, 85], { rel: 1e-14 });
  });

  test('a correction is not lost in a sort', async () => {
    const quotes = QUOTES.with(1, ['1Y', 6.1]);
    const sheet = await linkedSheet({
      flow: 'CIR intensity',
      ranges: { quotes },
      correct: correcting('B2', '0.61'),
    });
    await sheet.retype('quotes', reversed(quotes));
    expect(sheet.linkedValues()).toContain(CHECK);
  });

  test('the factors that a live sheet built from par yields ask to be checked once those change', async () => {
    const rates = [
      ['Tenor', 'Par yield (%)'],
      ['1Y', 3.6],
      ['5Y', 3.3],
    ];
    const texts = { method: 'standard contract', tradeDate: '2025-03-14', discounting: 'curve' };
    const sheet = await linkedSheet({ flow: 'Curve', ranges: { quotes: QUOTES.slice(0, 2), rates }, texts });
    expect(sheet.linkedValues()).not.toContain(CHECK);
    await sheet.retype('rates', { B2: 4 });
    expect(sheet.linkedValues()).toContain(CHECK);
  });
});

describe('once the source is sorted', () => {
  test.each([
    ['a list of quotes', { flow: 'CIR intensity', ranges: { quotes: QUOTES } }, 'quotes', 'Start (today)'],
    ['a list of names', { flow: 'Pool', ranges: { names: WIDE } }, 'names', 'First to default'],
  ])('%s that is linked whole gives the same answer', async (_, setUp, key, label) => {
    const sheet = await linkedSheet(setUp);
    const before = sheet.linkedValues();
    await sheet.retype(key, reversed(setUp.ranges[key]));
    expect(sheet.linkedValues()).not.toEqual(before);
    const answer = cellBeside(sheet.plan, label);
    expectClose(sheet.valueOf(answer), answer.value, { rel: 1e-7 });
  });

  test('a book is as a fresh run would have it', async () => {
    const sheet = await linkedSheet(BOOK);
    await sheet.retype('trades', reversed(TRADES));
    await sheet.retype('quotes', reversed(WIDE));
    const fresh = resultsIn(await sheet.fresh());
    expectClose(
      fresh.map(sheet.valueOf),
      fresh.map(({ value }) => value),
      { abs: 1e-7, rel: 1e-9 },
    );
  });

  test.each([
    ["a live sheet's fixed terms", curve('live', [...QUOTES, ['7Y', 1.2]])],
    ['a name of a wide table', curve('addin', WIDE, { picked: ['Alder'] })],
    ['a name of a long list', curve('addin', LONG, { picked: ['Alder'] })],
    ['a day of a history', curve('addin', HISTORY)],
    ['a selection that is part of a list', curve('addin', LONG, { selected: { quotes: ['A1:C3'] } })],
    ['a header and a distant row', curve('addin', WIDE, { selected: { quotes: ['A1:C1', 'A4:C4'] } })],
    ['a list with a blank quote', curve('addin', [...QUOTES, ['7Y', null]])],
    ['a list in two units', curve('addin', [...QUOTES, ['7Y', percent(0.012)]])],
    [
      'a list of moves',
      {
        flow: 'Ratings',
        ranges: {
          matrix: [
            ['From', 'To', 'Share'],
            ['A', 'A', 90],
            ['A', 'B', 10],
            ['B', 'B', 80],
            ['B', 'D', 20],
          ],
        },
      },
    ],
    ['a pool from a long list', { flow: 'Pool', ranges: { names: LONG } }],
    [
      'labels beside values',
      { flow: 'CDS ticket', ranges: { fields: [['Maturity', '5Y'], ...TICKET.slice(1)] } },
    ],
  ])('%s takes no figure of another row', async (title, setUp) => {
    const sheet = await linkedSheet(setUp);
    const [[key, grid]] = Object.entries(setUp.ranges);
    const before = sheet.linkedValues();
    expect(before).not.toContain(CHECK);
    await sheet.retype(key, reversed(grid));
    expect(
      sheet.linkedValues().filter((value, i) => typeof value === 'number' && value !== before[i]),
    ).toEqual([]);
    expect(sheet.linkedValues()).toContain(CHECK);
  });

  test('a filtered list takes no figure of a row that was hidden', async () => {
    const tiers = [
      ['Rank', 'Tenor', 'Spread (bp)'],
      ['Senior', '3Y', 45],
      ['Junior', '5Y', 95],
      ['Senior', '5Y', 62],
    ];
    const sheet = await linkedSheet(curve('addin', tiers, { hiddenRow: 2 }));
    expect(sheet.links.map(formulaOf).join()).not.toContain('C3');
    await sheet.retype('quotes', { 'A3:C4': [tiers[3], tiers[2]] });
    expect(sheet.linkedValues()).toEqual([45, CHECK]);
  });
});

describe('a sheet says where its inputs came from', () => {
  const ADDRESS = "'Jo''s quotes'!A1:B4";

  test('and how green cells work', async () => {
    expect(wordsOn((await linkedSheet(curve('live', QUOTES))).plan)).toContain(
      `Quotes: linked to ${ADDRESS}. Other inputs: typed. Undated. Green cells follow their source, but not new rows: retype there, in the same unit. If one says Check, undo or rerun the wizard.`,
    );
  });

  test.each([
    ['copies', curve('live', QUOTES, { copies: true })],
    ['values', curve('values', QUOTES)],
    ['an exercise', curve('unsolved', QUOTES)],
    ["a form's copies", { flow: 'CIR intensity', ranges: { quotes: QUOTES }, copies: true }],
  ])('%s follow nothing', async (_, setUp) => {
    for (const plan of (await linkedSheet(setUp)).plans) {
      expect(plan.cells.filter(({ formula }) => formula?.includes('!'))).toEqual([]);
      expect(wordsOn(plan)).toContain(`: copied from ${ADDRESS}. Other inputs: typed. Undated.`);
      expect(wordsOn(plan)).not.toContain('Green cells follow');
    }
  });

  test("and for which day, with the quotes' own if that is another", async () => {
    const texts = { kind: 'addin', tradeDate: '2025-03-17' };
    const { plan } = await linkedSheet({ flow: 'Curve', ranges: { quotes: HISTORY }, texts });
    expect(wordsOn(plan)).toMatch(/Quotes of 2025-03-14: linked to .* Written for 2025-03-17\./);
  });

  test('and a summary that holds values says when they are out of date', async () => {
    const { plan, retype, valueOf } = await linkedSheet(curve('values', WIDE));
    const watching = plan.cells.filter(({ formula }) => formula?.includes('Source changed'));
    expect(watching.map((cell) => valueOf(cell) ?? '')).toEqual(['', 'Fitted', 'Fitted', 'Fitted']);
    await retype('quotes', { C3: 96 });
    expect(watching.map(valueOf)).toEqual([
      expect.stringMatching(/has changed/),
      'Fitted',
      'Source changed',
      'Fitted',
    ]);
  });
});

test.each([
  ['Coupon period', '6M'],
  ['Coupon period (months)', 6],
])('a 12 that is typed under %s is never taken for monthly coupons', async (header, period) => {
  const bonds = [
    ['Maturity', 'Coupon (%)', 'Price', header],
    [1, 5, 100.1, period],
    [3, 5.5, 101, null],
  ];
  const { plan, retype, valueOf } = await linkedSheet({ flow: 'Bond defaults', ranges: { bonds } });
  const { row, column } = plan.cells.find(({ value }) => value === 'Frequency');
  await retype('bonds', { D2: 12, D3: 12 });
  expect([1, 2].map((below) => valueOf({ row: row + below, column }))).toEqual([CHECK, CHECK]);
});

describeWithLibreOffice('a download', () => {
  test('of a live sheet follows its source in LibreOffice', async () => {
    const quotes = [
      ['Name', 'Term', 'Bid (%)', 'Ask (%)', 'Recovery (%)'],
      ['Alder', '1Y', 0.6, 0.62, 40],
      ['Alder', '3Y', 0.78, 0.82, 40],
    ];
    const sheet = await linkedSheet(curve('live', quotes));
    await sheet.retype('quotes', { D3: 0.9, E2: 25, E3: 25 });
    const now = [quotes[0], ['Alder', '1Y', 0.6, 0.62, 25], ['Alder', '3Y', 0.78, 0.9, 25]];
    const [, calculated] = await recalculate([sourcePlan(sheetOf('quotes'), now), sheet.plan]);
    const fresh = await sheet.fresh();
    expect(valuesUnder(calculated, 'Spread (bp)')).toEqual([expect.closeTo(61, 10), expect.closeTo(84, 10)]);
    expectClose(valuesUnder(calculated, 'Hazard rate'), valuesUnder(fresh, 'Hazard rate'), { rel: 1e-10 });
  });
});
