import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { CATALOGUE } from '../../../src/functions/catalogue';
import { DIST, useBuild } from '../../support/build';
import { Host } from '../../support/office/host';
import { openInJsdom } from '../../support/office/pages';
import { byColumn, cellsOf, expectClose } from '../../support/worksheet';

useBuild('addin');

const built = (name) => readFileSync(join(DIST, name), 'utf8');

/** Office's code for #VALUE!, which shows a message. */
const INVALID_VALUE = 7;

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

describe('functions.js called through office.js', () => {
  const host = new Host();
  let window, metadata;

  beforeAll(async () => {
    window = await openInJsdom(host, built('functions.js'));
    metadata = JSON.parse(built('functions.json')).functions;
  });
  afterAll(() => window.close());

  /** As Excel calls: a matrix for each argument that functions.json declares, or null for one left out. */
  function call(name, ...args) {
    const { id, parameters } = metadata.find((each) => each.name === name);
    const asMatrix = (arg) => (arg === null || Array.isArray(arg) ? arg : [[arg]]);
    return host.call(
      id,
      parameters.map((_, i) => asMatrix(args[i] ?? null)),
    );
  }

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
