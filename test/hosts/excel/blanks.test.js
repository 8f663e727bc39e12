// The stand-in delivers blank cells as 0, as desktop Excel is reported to.
import { CATALOGUE } from '../../../src/functions/catalogue';
import { parseArea } from '../../../src/sheets/address';
import { NOTHING_TAKEN } from '../../../src/sheets/names';
import { selfCheck } from '../../../src/sheets/selfCheck';
import { INVALID_VALUE, useAddIn } from '../../support/office/addIn';
import { expectClose } from '../../support/worksheet';

const load = useAddIn();

const BLANK_RECOVERY = { code: INVALID_VALUE, message: expect.stringMatching(/^recovery: is blank/) };
/** The credit triangle, 1% / (1 − 0). */
const ZERO_RECOVERY = { value: [[0.01]] };

const withRecovery = (recovery) => ['HAZARD.FROMSPREAD', 0.01, recovery];

/** Each argument blank as a whole, and each range with its first, second, middle and last cell blank. */
function* blankings({ parameters, example }) {
  const grids = [...parameters, 'options'].map((_, i) => {
    const arg = example.args[i] ?? null;
    return arg === null || Array.isArray(arg) ? arg : [[arg]];
  });
  for (const [i, given] of grids.entries()) {
    const grid = given ?? [[null]];
    const blanked = (isBlank) =>
      grids.with(
        i,
        grid.map((cells, row) => cells.map((cell, j) => (isBlank(row * cells.length + j) ? null : cell))),
      );
    yield blanked(() => true);
    const count = grid.length * grid[0].length;
    if (count > 1)
      for (const place of new Set([0, 1, count >> 1, count - 1])) yield blanked((at) => at === place);
  }
}

test('every example, with each input blanked, gives what it gives for null', async () => {
  const { host, callTogether } = await load();
  let row = 0;
  const place = (grid) => grid && host.fill(grid, (row += grid.length) - grid.length);
  const calls = CATALOGUE.flatMap((declaration) =>
    [...blankings(declaration)].map((grids) => [declaration.name, ...grids]),
  );
  const asZeros = await callTogether(calls.map(([name, ...grids]) => [name, ...grids.map(place)]));
  const asNulls = await callTogether(calls);
  expect(calls.length).toBeGreaterThan(CATALOGUE.length * 3);
  expect(calls.filter((_, i) => JSON.stringify(asZeros[i]) !== JSON.stringify(asNulls[i]))).toEqual([]);
});

describe('while Excel answers', () => {
  let host, call, callTogether, sheet;
  beforeAll(async () => ({ host, call, callTogether } = await load()));
  beforeEach(() => {
    sheet = host.sheet('Sheet1');
    sheet.cells.clear();
    sheet.typesRead = host.workbookRequests.length = 0;
  });

  test('a missing zero rate is not a discount factor of 1, and a typed 0 is', async () => {
    host.fill([[0], [null], [0.05]]);
    const results = await callTogether([0, 1].map((row) => ['RATES.DISCOUNT', 5, sheet.getCell(row, 0)]));
    expect(results).toEqual([
      { value: [[1]] },
      { code: INVALID_VALUE, message: expect.stringMatching(/is blank/) },
    ]);
  });

  test('nothing is asked without a 0 from a cell', async () => {
    host.fill([[0.5]]);
    await callTogether([withRecovery(sheet.getCell(0, 0)), withRecovery(0)]);
    expect(host.workbookRequests).toEqual([]);
  });

  test('a thousand filled formulas share two requests, which change nothing', async () => {
    const recoveries = Array.from({ length: 1_000 }, (_, i) => [i % 3 === 1 ? null : 0]);
    host.fill(recoveries);
    const results = await callTogether(recoveries.map((_, row) => withRecovery(sheet.getCell(row, 0))));
    expect(results).toEqual(recoveries.map(([cell]) => (cell === null ? BLANK_RECOVERY : ZERO_RECOVERY)));
    expect(host.workbookRequests.length).toBeLessThanOrEqual(3);
    const actions = host.workbookRequests.flatMap(({ Actions }) => Actions);
    expect(actions.filter(({ Name }) => Name && !/^_(Keep|Remove)Reference$/.test(Name))).toEqual([]);
  });

  test('of a whole column, only the rows in use are read', async () => {
    host.fill([[0], [null], [2]]);
    const { value } = await call('HAZARD.SURVIVAL', sheet.getRangeByIndexes(0, 0, 1_048_576, 1), 0.05);
    expect([value.length, value[0], value[1], sheet.typesRead]).toEqual([3, [1], [''], 2]);
    expectClose(value[2], [Math.exp(-0.1)], { rel: 1e-15 });
  });

  test('a sheet is found whatever its name, and is not taken for another', async () => {
    host.fill([[0]]);
    const others = ["Bob's!A1", 'Q1 2026', 'a_b'].map((name) =>
      host.workbook.worksheets.add(name).getCell(0, 0),
    );
    const results = await callTogether([sheet.getCell(0, 0), ...others].map(withRecovery));
    expect(results).toEqual([ZERO_RECOVERY, BLANK_RECOVERY, BLANK_RECOVERY, BLANK_RECOVERY]);
  });

  test('an address that may not be the cell is left alone', async () => {
    const doubtful = [
      '[Other.xlsx]Sheet1!A1',
      'Sheet1!A1:A2',
      'Sheet1!A1#',
      'Sheet1:Sheet3!A1',
      'Recovery',
      'A1',
      null,
    ];
    const lists = [...doubtful.map((address) => ['', address, '']), ['Sheet1!A1']];
    const results = host.callTogether(
      lists.map((list) => ['HAZARD_FROMSPREAD', [[[0.01]], [[0]], null], list]),
    );
    expect(await Promise.all(results)).toEqual(lists.map(() => ZERO_RECOVERY));
    expect(host.workbookRequests).toEqual([]);
  });

  test('a sheet that lacks what the argument holds, as while a spill is refilled, is not believed', async () => {
    const survivals = () =>
      host.call('HAZARD_SURVIVAL', [[[0], [2], [0]], [[0]], null, null], ['Sheet1!B1:B3', '', '', '']);
    expect(await survivals()).toEqual({ value: [[1], [1], [1]] });
    host.fill([[1], [1], [1, null, 1]]);
    expect(await survivals()).toEqual({ value: [[1], [1], [1]] });
  });

  test('typing in the next cell for longer than the timeout only delays the answer', async () => {
    setTimeout(host.editCell(), 2_600);
    expect(await call(...withRecovery(sheet.getCell(0, 0)))).toEqual(BLANK_RECOVERY);
  });

  test('a call that is cancelled meanwhile is not calculated', async () => {
    const result = call(...withRecovery(sheet.getCell(0, 0)));
    result.cancel();
    expect((await result).message).toMatch(/cancelled/);
  });
});

test.each([
  ['an error', (host) => host.failAt('Worksheet.getUsedRangeOrNullObject', 'GeneralException')],
  ['no answer', (host) => (host.isStalled = true)],
])('after %s the zeros are kept, and Excel is not asked again', async (_, fail) => {
  const { host, call } = await load();
  const blank = host.sheet('Sheet1').getCell(0, 0);
  fail(host);
  expect(await call(...withRecovery(blank))).toEqual(ZERO_RECOVERY);
  host.isStalled = false;
  host.workbookRequests.length = 0;
  expect(await call(...withRecovery(blank))).toEqual(ZERO_RECOVERY);
  expect(host.workbookRequests).toEqual([]);
});

test("the self-check's rows on blanks tell whether the look-up works", async () => {
  const [plan] = selfCheck(NOTHING_TAKEN);
  const { host, callTogether } = await load();
  const sheet = host.sheet('Sheet1');
  plan.cells.forEach((cell) => sheet.put(cell));
  const calls = ['A blank cell is not taken for 0', 'Nor is a blank in a range'].map((title) => {
    const { row } = plan.cells.find(({ value }) => value === title);
    const area = parseArea(/FROMSPREAD\(0\.01, (.*?)\)/.exec(sheet.cellAt(row, 1).formula)[1]);
    return withRecovery(sheet.getRangeByIndexes(area.row, area.column, area.rows, area.columns));
  });
  const figures = async () =>
    (await callTogether(calls)).map(({ value = [] }) => value.flat().filter(Number.isFinite).length);
  expect(await figures()).toEqual([0, 2]);
  host.failAt('Worksheet.getUsedRangeOrNullObject', 'GeneralException');
  expect(await figures()).toEqual([1, 3]);
});

test('switched off on this device, Excel is never asked', async () => {
  const { host, call } = await load({}, "localStorage.setItem('hazardline.blankCheck', 'off')");
  expect(await call(...withRecovery(host.sheet('Sheet1').getCell(0, 0)))).toEqual(ZERO_RECOVERY);
  expect(host.workbookRequests).toEqual([]);
});
