import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dayOf } from '../../../../src/engine/dates/day';
import { finish } from '../../../../src/engine/work';
import { portableCopy } from '../../../../src/hosts/xlsx/portable/portableCopy';
import { writeWorkbook } from '../../../../src/hosts/xlsx/writeWorkbook';
import { functionNamed } from '../../../../src/functions/catalogue';
import { ZipPackage } from '../../../../src/read/files/zipPackage';
import { cellAddress } from '../../../../src/sheets/address';
import { EXAMPLES } from '../../../../src/sheets/examples';
import { bondPriceModel } from '../../../../src/sheets/models/bonds';
import { curveSheet } from '../../../../src/sheets/models/curve/curveSheet';
import { kmvModel, mertonModel } from '../../../../src/sheets/models/firm';
import { intensityModel } from '../../../../src/sheets/models/intensity';
import { runModel } from '../../../../src/sheets/models/model';
import { ModelSheet } from '../../../../src/sheets/models/modelSheet';
import { poolModel } from '../../../../src/sheets/models/pool';
import { ratingsModel } from '../../../../src/sheets/models/ratings';
import { ticketModel } from '../../../../src/sheets/models/ticket';
import { NOTHING_TAKEN, takenAfter } from '../../../../src/sheets/names';
import { hasLiveForm } from '../../../../src/sheets/native/liveResult';
import { resaved } from '../../../support/libreOffice';
import { describeWithLibreOffice } from '../../../support/programs';
import { valuesInFile } from '../../../support/workbookFiles';
import { misses } from './support';

const SLOW = 300_000;
const tradeDate = dayOf(2025, 10, 15);
const ratesOf = (kind) => ({ kind, points: [1, 3, 10].map((term) => ({ term, value: 0.03 + term / 1000 })) });
const QUOTES = { name: 'Alder', terms: [1, 3, 5], quotes: [0.008, 0.011, 0.013], recovery: 0.4 };
const TICKET = {
  side: 'sell',
  notional: 1e7,
  tradeDate,
  maturity: 5,
  coupon: 0.01,
  calendar: 'weekends',
  recovery: 0.4,
};
const MATRIX = {
  labels: ['A', 'B', 'D'],
  rows: [
    [0.9, 0.08, 0.02],
    [0.1, 0.8, 0.1],
  ],
};

/** The wizards' sheets. The book and the bond yields are among the examples. */
const WIZARDS = [
  ...[
    { method: 'annual table', discount: 0.05 },
    { method: 'quarterly table', discount: ratesOf('Zero rate') },
    { method: 'exact legs', discount: 0.02 },
    { method: 'standard contract', discount: ratesOf('SOFR'), tradeDate },
  ].map((market) => (taken) => curveSheet({ ...QUOTES, ...market }, 'addin', taken)),
  ...[
    [ticketModel, { ...TICKET, quote: { kind: 'quoted', value: 0.02 }, discount: ratesOf('ESTR') }],
    [ticketModel, { ...TICKET, quote: { kind: 'upfront', value: 0.03 }, discount: 0.03 }],
    [
      bondPriceModel,
      {
        bonds: [{ maturity: 5, coupon: 0.06, price: 98 }],
        prices: 'clean',
        frequency: 2,
        recovery: 0.4,
        discount: 0.04,
      },
    ],
    [mertonModel, { equity: 3, equityVolatility: 0.8, debt: 10, maturity: 1, rate: 0.05 }],
    [
      kmvModel,
      {
        history: { values: Array.from({ length: 60 }, (_, i) => 50 + Math.sin(i * i)) },
        shortDebt: 30,
        longDebt: 40,
        maturity: 1,
        rate: 0.03,
      },
    ],
    [
      intensityModel,
      {
        quotes: [1, 3, 5].map((term) => ({ term, spread: 0.008 + term / 1000 })),
        speed: 0.3,
        volatility: 0.1,
        recovery: 0.4,
        discount: 0.03,
      },
    ],
    [
      poolModel,
      { names: { count: 5, spread: 0.01 }, maturity: 5, correlation: 0.3, recovery: 0.4, discount: 0.03 },
    ],
    [ratingsModel, { matrix: MATRIX, years: [1, 5], result: { kind: 'generator' } }],
  ].map(
    ([model, inputs]) =>
      (taken) =>
        finish(runModel(model, inputs, new ModelSheet('Model', taken))).plan(),
  ),
];

const plansOf = (makers) =>
  makers.reduce((plans, make) => [...plans, make(takenAfter(NOTHING_TAKEN, ...plans))], []);

describe.each([
  ['every worked example', EXAMPLES.map(({ plan }) => plan)],
  ["every wizard's sheet", WIZARDS],
])('%s', (_, makers) => {
  let plans, bytes, copy, original;
  beforeAll(async () => {
    plans = plansOf(makers);
    bytes = await writeWorkbook(plans);
    [copy, original] = [await portableCopy(bytes), await valuesInFile(bytes)];
  }, SLOW);

  test('converts with no error, and is frozen only where there is no live form', () => {
    expect(copy.errors).toEqual([]);
    expect(copy.live.length).toBeGreaterThan(0);
    const couldBeLive = copy.frozen.filter(({ functions }) =>
      functions.map(functionNamed).every(hasLiveForm),
    );
    // The example of a ticket discounts on swaps that pay twice a year.
    expect(
      couldBeLive.filter(
        ({ reason }) => !reason.startsWith('it needs the add-in for swaps that do not pay yearly'),
      ),
    ).toEqual([]);
  });

  test.each([false, true])(
    'keeps its values and charts, and no call (values only: %p)',
    async (asValues) => {
      const converted = asValues ? await portableCopy(bytes, { asValues }) : copy;
      const [before, after] = [new ZipPackage(bytes), new ZipPackage(converted.bytes)];
      const values = await valuesInFile(converted.bytes);
      expect(Object.keys(original).filter((place) => values[place] !== original[place])).toEqual([]);
      expect(after.paths.filter((path) => after.text(path).includes('_xldudf_'))).toEqual([]);
      const charts = before.paths.filter((path) => /chart|drawing/.test(path));
      expect(charts.length).toBeGreaterThan(0);
      expect(charts.map((path) => after.text(path))).toEqual(charts.map((path) => before.text(path)));
    },
    SLOW,
  );

  describeWithLibreOffice('in LibreOffice', () => {
    test(
      'calculates to the same values',
      async () => {
        // The book ranks its risks with SORTBY, which LibreOffice has only from 24.8.
        const expected = { ...original };
        for (const { name, cells } of plans)
          for (const cell of cells)
            if (cell.formula?.includes('SORTBY')) delete expected[`${name}!${cellAddress(cell)}`];
        expect(misses(await valuesInFile(await resaved(copy.bytes)), expected)).toEqual([]);
      },
      SLOW,
    );
  });
});

test(
  'a workbook that the first release saved converts with the same values',
  async () => {
    const bytes = readFileSync(join(__dirname, '../../../releases/stored/1.0.0/workbook.xlsx'));
    const copy = await portableCopy(bytes);
    expect(copy.live.length).toBeGreaterThan(0);
    expect(await valuesInFile(copy.bytes)).toMatchObject(await valuesInFile(bytes));
  },
  SLOW,
);
