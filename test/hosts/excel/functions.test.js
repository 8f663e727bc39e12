import { runInNewContext } from 'node:vm';
import { CATALOGUE } from '../../../src/functions/catalogue';
import { built, INVALID_VALUE, useAddIn } from '../../support/office/addIn';
import { byColumn, cellsOf, expectClose } from '../../support/worksheet';

const load = useAddIn();

test('functions.js associates every function as it loads, with no global but CustomFunctions', () => {
  const associated = new Map();
  runInNewContext(built('functions.js'), {
    CustomFunctions: { associate: (id, run) => associated.set(id, run) },
  });
  const { functions } = JSON.parse(built('functions.json'));
  expect([...associated.keys()]).toEqual(functions.map(({ id }) => id));
  expect(associated.get('HAZARD_SURVIVAL')([[2]], [[0.05]], null, null, {})[0][0]).toBeCloseTo(
    Math.exp(-0.1),
    15,
  );
});

test('with no global but CustomFunctions, a 0 that cannot be looked up stays 0', async () => {
  const associated = new Map();
  runInNewContext(built('functions.js'), {
    CustomFunctions: { associate: (id, run) => associated.set(id, run) },
  });
  const invocation = { parameterAddresses: ['', 'Sheet1!A1', '', ''] };
  expect((await associated.get('HAZARD_SURVIVAL')([[2]], [[0]], null, null, invocation))[0][0]).toBe(1);
});

describe('a result of over 5 MB', () => {
  // 600 × 500 figures of some 19 characters.
  const terms = Array.from({ length: 600 }, (_, i) => [1 + i / 100]);
  const hazards = [Array.from({ length: 500 }, (_, i) => 0.01 + i / 1e4)];

  test('is refused on the web with a remedy, and holds up no other cell', async () => {
    const { callTogether } = await load({ isOnTheWeb: true });
    const remedy = expect.stringMatching(/^term: the result would take 5\.\d MB.*at most 5\. Split the call/);
    expect(
      await callTogether([
        ['HAZARD.SURVIVAL', terms, hazards],
        ['HAZARD.SURVIVAL', terms, hazards, null, 'errors=text'],
        ['HAZARD.SURVIVAL', 0, 0.05],
      ]),
    ).toEqual([{ code: INVALID_VALUE, message: remedy }, { value: [[remedy]] }, { value: [[1]] }]);
  });

  test('is given on the desktop', async () => {
    const { call } = await load();
    const { value } = await call('HAZARD.SURVIVAL', terms, hazards);
    expectClose(value[599][499], Math.exp(-6.99 * 0.0599), { rel: 1e-14 });
  });
});

describe('functions.js called through office.js', () => {
  let call;
  beforeAll(async () => ({ call } = await load()));

  const column = (...cells) => cells.map((cell) => [cell]);

  test('every example gives the cells that it gives unbundled', async () => {
    const results = await Promise.all(CATALOGUE.map(({ name, example }) => call(name, ...example.args)));
    CATALOGUE.forEach(({ name, example }, i) =>
      expect([name, results[i]]).toEqual([name, { value: cellsOf(name, ...example.args) }]),
    );
  });

  test.each([[null], [0], ['']])('blank cells may arrive as %j', async (blank) => {
    const terms = column('Term', 1, 2, 3, blank, 5, 7, 10, blank, blank);
    const quotes = column('Spread (bp)', 9, 13, 20, blank, 33, 47, 61, blank, blank);
    const [curve, survival] = await Promise.all([
      call('HAZARD.BOOTSTRAP', terms, quotes, 0.05, 0.4, [[blank]], 'annual table'),
      call('HAZARD.SURVIVAL', 2, 0.05, [[blank]], [[blank]]),
    ]);
    const disney = [0.001499, 0.002865, 0.005851, 0.009212, 0.01496, 0.01755];
    expectClose(byColumn(curve.value)['Hazard rate'], disney, { abs: 5e-7 });
    expectClose(survival.value, [[Math.exp(-0.1)]], { rel: 1e-15 });
  });

  test('a number too small for Excel is 0', async () => {
    // e^−708 is 3.3e−308, and e^−720 is subnormal.
    const { value } = await call('HAZARD.SURVIVAL', column(88.5, 90), '800%');
    expectClose(value[0][0], Math.exp(-708), { rel: 1e-12 });
    expect(value[1][0]).toBe(0);
  });

  test('a refusal is #VALUE! with its message', async () => {
    expect(await call('CDS.PARSPREAD', 5, 0.02, 0.05, 40)).toEqual({
      code: INVALID_VALUE,
      message: expect.stringMatching(/^recovery: 40 has no unit/),
    });
  });

  test('in a spill, the cell that fails holds its own error and message', async () => {
    const { value } = await call('HAZARD.SURVIVAL', column(1, 'soon', 3), 0.05);
    expectClose([value[0], value[2]], [[Math.exp(-0.05)], [Math.exp(-0.15)]], { rel: 1e-15 });
    expect(value[1][0]).toMatchObject({ code: '#VALUE!', message: expect.stringMatching(/^term: "soon"/) });
  });

  describe('a long call', () => {
    const maturities = column(...Array.from({ length: 400 }, (_, i) => 60 + i / 10));
    const hazards = (count) => [Array.from({ length: count }, (_, i) => 0.01 + i / 1e5)];

    test('gives its whole result in the end', async () => {
      const { value } = await call('CDS.PARSPREAD', maturities, hazards(10), 0, 0.4);
      // With no discounting and exact legs, the credit triangle holds exactly.
      expectClose(
        value[399],
        hazards(10)[0].map((hazard) => 0.6 * hazard),
        { rel: 1e-10 },
      );
    });

    test('lets other calls through, and stops when Excel cancels it', async () => {
      const long = call('CDS.PARSPREAD', maturities, hazards(2500), 0.05, 0.4, null, 'frequency=12');
      expect(await call('HAZARD.SURVIVAL', 0, 0.05)).toEqual({ value: [[1]] });
      long.cancel();
      expect(await long).toEqual({ code: INVALID_VALUE, message: expect.stringMatching(/cancelled/) });
    });
  });
});
