// Small files as people type and save them. The survivals come from an independent calculation at 3%.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dayOf } from '../../../src/engine/dates/day';
import { finish } from '../../../src/engine/work';
import { sourceFromFile } from '../../../src/read/files/source';
import { fitNames } from '../../../src/sheets/models/curve/fitNames';
import { curveModel } from '../../../src/sheets/models/curve/curveModel';
import { NOTHING_TAKEN } from '../../../src/sheets/names';
import { columnsOf, expectClose } from '../../support/worksheet';
import { curvesOf, importQuotes } from './support';

const read = async (name, choices) =>
  importQuotes(
    await sourceFromFile(readFileSync(join(__dirname, '../../fixtures/quotes', name)), undefined, name),
    choices,
  );

const fitsOf = ({ sets, quote }, tradeDate) =>
  finish(
    fitNames(
      sets,
      { market: { discount: 0.03, quote, tradeDate }, recovery: sets[0].recovery ?? 0.4 },
      false,
      () => {},
    ),
  ).map(({ fit }) => fit);

const survivalsOf = (result, tradeDate) =>
  fitsOf(result, tradeDate).map(({ points }) => points.map(({ survival }) => survival));

const ALDER = [0.887317, 0.798673, 0.723297];
const LATEST = [0.996106, 0.976638, 0.938748];

test.each([
  ['cds-beside-a-10y-yield.csv', { tenor: '5Y' }, [[0.813919]]],
  ['cds-beside-a-10y-yield.csv', { tenor: '5Y', column: 'CDS' }, [[0.813919]]],
  ['name-that-starts-like-a-tenor.csv', { tenor: '5Y' }, [[0.972167], [0.950066], [0.881225]]],
  [
    'error-cell-beside-history-header.xlsx',
    { tradeDate: dayOf(2024, 3, 14) },
    [[0.997153, 0.978849, 0.942785]],
  ],
  ['settlement-date-history.csv', {}, [LATEST]],
  ['tenor-inside-a-ric.csv', {}, [LATEST]],
  ['Ruritania CDS 5 Years USD Historical Data.csv', {}, [[0.772827]]],
  ['CDS_5YEAR.csv', {}, [[0.903674], [0.929932]]],
  ['recovery-above-a-units-row.xlsx', {}, [ALDER]],
  ['recovery-above-a-units-row.csv', {}, [ALDER]],
  ['names-side-by-side.xlsx', {}, [ALDER, [0.981901, 0.960852, 0.937947]]],
  [
    'margin-note-splits-a-curve.xlsx',
    {},
    [
      [0.995031, 0.974714, 0.938986],
      [0.988444, 0.952525, 0.895312],
    ],
  ],
])('%s with %j', async (name, choices, survivals) =>
  expectClose(survivalsOf(await read(name, choices), choices.tradeDate), survivals, { abs: 5e-7 }),
);

test.each([
  ['changes-beside-the-quote.csv', { Italy: { 5: 100 }, Brazil: { 5: 200 } }],
  ['unit-column.csv', { A: { 1: 50, 5: 100 }, B: { 1: 1200, 5: 1400 }, C: { 1: 60, 5: 110 } }],
  ['unreadable-column.csv', { ACME: '"51.5 i" in B3 is not a number.' }],
  ['tenor-in-months.csv', { '': { 0.5: 50, 1: 60, 3: 70, 5: 75 } }],
  ['one-name-three-spellings.csv', { 'Acme\u00a0Corp': { 1: 50, 3: 100, 5: 150 } }],
])('%s', async (name, curves) => expect(curvesOf(await read(name))).toEqual(curves));

test.each([
  ['cds-beside-a-10y-yield.csv', 'tenor', 'B1', '3Y', { terms: [3], quotes: [0.0248] }],
  ['name-that-starts-like-a-tenor.csv', 'tenor', 'B1', '18M', { name: '3M HOLDINGS', terms: [1.5] }],
  ['thousands-point.csv', 'decimalMark', 'B2', 'comma', { quotes: [0.125, 0.14] }],
  ['row-numbers.csv', 'termColumn', 'A2', 'Laufzeit', { terms: [1, 3, 5], quotes: [0.005, 0.006, 0.007] }],
  ['bare-months.csv', 'termUnit', 'B1', 'months', { terms: [0.5, 1, 3, 5] }],
  ['lgd.csv', 'lgd', 'D2', 'loss', { recovery: 0.25 }],
  ['lgd.csv', 'lgd', 'D2', 'recovery', { recovery: 0.75 }],
  ['two-digit-years.csv', 'dateOrder', 'A2', 'year-first', { quotes: [0.0054] }],
])('%s asks for %s in %s, and takes %s', async (name, key, cell, answer, set) => {
  expect((await read(name)).question).toMatchObject({ key, cell, text: expect.stringContaining(cell) });
  expect((await read(name, { [key]: answer })).sets[0]).toMatchObject(set);
});

test('guesses and merged names are announced', async () => {
  expect((await read('CDS_5YEAR.csv')).guesses).toContain("The tenor, 5Y, is taken from the file's name.");
  expect((await read('CDS_5YEAR.csv', { tenor: '3Y', unit: 'bp' })).guesses).toEqual([]);
  expect((await read('quote-type-column.csv')).guesses.join()).toMatch(/upfronts are read as points/);
  expect((await read('one-name-three-spellings.csv')).notices.join()).toMatch(/one name.*ACME CORP/);
});

test('each name is fitted by its own kind of quote and coupon', async () => {
  const alone = (quotes, options) =>
    columnsOf('HAZARD.BOOTSTRAP', [1, 5], quotes, 0.03, 0.4, null, options).Survival;
  const expected = [
    alone([0.005, 0.01]),
    alone([0.22, 0.35], 'quote=upfront; coupon=500bp'),
    alone([0.006, 0.011]),
  ];
  const result = await read('quote-type-column.csv');
  expectClose(survivalsOf(result), expected, { rel: 1e-13 });

  const outcomes = fitsOf(result).map((fit) => ({ name: fit.name, fit }));
  const plans = finish(curveModel({ outcomes, tables: [outcomes[1].fit], kind: 'addin' }, NOTHING_TAKEN));
  expect(JSON.stringify(plans[1])).toContain('"upfront"');
});

test('a damaged sheet is refused', () => expect(read('cut-off.xlsx')).rejects.toThrow(/damaged/));
