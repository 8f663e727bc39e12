import { CATALOGUE } from '../../../src/functions/catalogue';
import { DISNEY_SPREADS, DISNEY_TERMS } from '../../../src/functions/examples';
import { headlessSheet, planOf } from '../../support/headlessSheet';
import { cellsOf, valueOf } from '../../support/worksheet';

const BOOTSTRAP = '=HAZARD.BOOTSTRAP(A1:A7, B1:B7, 5%, 40%, , "annual table")';

async function disney(more) {
  const sheet = await headlessSheet();
  await sheet.type({ 'A1:A7': DISNEY_TERMS, 'B1:B7': DISNEY_SPREADS, D1: BOOTSTRAP, ...more });
  return sheet;
}

test('a table spills at full precision', async () => {
  const sheet = await disney();
  expect(sheet.values('D1:H7')).toEqual(
    cellsOf('HAZARD.BOOTSTRAP', DISNEY_TERMS, DISNEY_SPREADS, 0.05, 0.4, null, 'annual table'),
  );
});

test('every function of the catalogue answers to its name, in any case', async () => {
  const sheet = await headlessSheet();
  const address = `A1:A${CATALOGUE.length}`;
  await sheet.type({ [address]: CATALOGUE.map(({ name }) => [`=${name.toLowerCase()}()`]) });
  CATALOGUE.forEach(({ name, parameters }, i) =>
    expect([name, sheet.message(`A${i + 1}`)]).toEqual([
      name,
      expect.stringMatching(`^(${parameters.map((parameter) => parameter.name).join('|')})`),
    ]),
  );
});

test('a blank cell is a blank, not a recovery of 0', async () => {
  const sheet = await headlessSheet();
  await sheet.type({ B1: '=HAZARD.FROMSPREAD(0.012, A1)' });
  expect(sheet.message('B1')).toMatch(/^recovery/);
  await sheet.type({ A1: 0 });
  expect(sheet.value('B1')).toBe(0.012);
});

test('text in a result stays text', async () => {
  const sheet = await headlessSheet();
  await sheet.type({ A1: '=HAZARD.BOOTSTRAPALL({"Name","5Y";"5%",0.01;"0012",0.01}, 0.05, 0.4)' });
  expect(sheet.values('A2:A3')).toEqual([['5%'], ['0012']]);
});

test('whole columns, and ranges past the edge of the sheet, are read', async () => {
  const sheet = await disney({
    K1: '=HAZARD.BOOTSTRAP(A:A, B:B, 5%, 40%, , "annual table")',
    Q1: '=HAZARD.BOOTSTRAP(A1:A5000, B1:B5000, 5%, 40%, , "annual table")',
  });
  expect(sheet.values('K1:O7')).toEqual(sheet.values('D1:H7'));
  expect(sheet.values('Q1:U7')).toEqual(sheet.values('D1:H7'));
});

describe('an error', () => {
  test('has a message, and calculation goes on', async () => {
    const sheet = await disney({ B4: 'abc', K1: '=2+2' });
    expect([sheet.value('D1'), sheet.value('K1')]).toEqual(['#VALUE!', 4]);
    expect(sheet.message('D1')).toMatch(/^quotes.*"abc"/);
  });

  test('in a spill has its own message', async () => {
    const sheet = await headlessSheet();
    await sheet.type({ A1: '=HAZARD.SURVIVAL({1;-1;"x"}, 0.02)' });
    expect(sheet.values('A1:A3')).toEqual([[Math.exp(-0.02)], ['#VALUE!'], ['#VALUE!']]);
    expect([1, 2, 3].map((row) => sheet.message(`A${row}`))).toEqual([
      undefined,
      expect.stringMatching(/^term.*-1/),
      expect.stringMatching(/^term.*"x"/),
    ]);
  });

  test('keeps its message when its cell moves, and loses it with its cause', async () => {
    const sheet = await headlessSheet();
    await sheet.type({ A1: '=HAZARD.SURVIVAL(-1, 0.02)' });
    sheet.spreadsheet.book.getActiveSheet().insertRows(0, 1);
    await sheet.spreadsheet.calculated();
    expect(sheet.message('A2')).toMatch(/^term/);
    await sheet.type({ A2: '="a"*2' });
    expect([sheet.value('A2'), sheet.message('A2')]).toEqual(['#VALUE!', undefined]);
  });

  test('in an argument passes through, as in Excel', async () => {
    const sheet = await disney({ B4: '=1/0', K1: '=HAZARD.SURVIVAL(1, HAZARD.FROMSPREAD(0.01, 2))' });
    expect(sheet.value('D1')).toBe('#DIV/0!');
    expect(sheet.message('D1')).toMatch(/^quotes: holds the error #DIV\/0!/);
    expect(sheet.message('K1')).toMatch(/^recovery/);
  });

  test.each([
    ['K1', '=CDS.PARSPREAD(4,D1,5%,40%)', 'Write D1# for all of the result in D1:H7'],
    ['K1', '=HAZARD.SURVIVAL({1;2},$E$1)', 'Write D1# for all'],
    ['Sheet1!A1', "=CDS.PARSPREAD(4,'My curve'!D1,5%,40%)", "Write 'My curve'!D1# for all"],
  ])('in %s, for %s, says how to refer to the whole result', async (address, formula, hint) => {
    const sheet = await headlessSheet(planOf('My curve'));
    await sheet.type({ 'A1:A7': DISNEY_TERMS, 'B1:B7': DISNEY_SPREADS, D1: BOOTSTRAP, [address]: formula });
    expect(sheet.message(address)).toContain(hint);
  });

  test('has no such hint where one figure of a result was meant', async () => {
    const sheet = await disney({ K1: '=HAZARD.FROMSPREAD(0.01,D7)' });
    expect(sheet.message('K1')).toMatch(/^recovery[^#]*$/);
  });

  test('is given for too many arguments', async () => {
    const sheet = await headlessSheet();
    await sheet.type({ A1: '=HAZARD.FROMSPREAD(0.01, 0.4, , 1)' });
    expect(sheet.message('A1')).toBe(
      'Too many arguments for HAZARD.FROMSPREAD(spread, recovery, [options]).',
    );
  });
});

describe('a call that outlasts its first slice', () => {
  beforeEach(() => {
    let now = Date.now();
    jest.spyOn(Date, 'now').mockImplementation(() => (now += 25));
  });
  afterEach(() => jest.restoreAllMocks());

  const total = [1, 2, 3, 4, 5].reduce((sum, term) => sum + valueOf('HAZARD.SURVIVAL', term, 0.02), 0);

  test.each([
    'SUM(HAZARD.SURVIVAL({1;2;3;4;5}, 0.02))',
    'IF(TRUE, SUM(HAZARD.SURVIVAL({1;2;3;4;5}, 0.02)))',
    'LET(h, 0.02, SUM(HAZARD.SURVIVAL({1;2;3;4;5}, h)))',
    'SUM(MAP({0.02}, LAMBDA(h, SUM(HAZARD.SURVIVAL({1;2;3;4;5}, h)))))',
  ])('gives its result in %s', async (formula) => {
    const sheet = await headlessSheet();
    await sheet.type({ A1: `=${formula}` });
    expect(sheet.value('A1')).toBeCloseTo(total, 10);
  });
});
