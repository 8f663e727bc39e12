import { curveSheet } from '../../../../src/sheets/models/curve/curveSheet';
import { NOTHING_TAKEN } from '../../../../src/sheets/names';
import { headlessSheet } from '../../../support/headlessSheet';
import { withoutCachedValues } from '../../../support/plans';
import { slowTest, sweepOf } from '../../../support/runs';
import { expectClose } from '../../../support/worksheet';
import {
  DISNEY,
  expectEngineFigures,
  expectStatuses,
  MISHAPS,
  mishapSheet,
  randomRequests,
  STANDARD,
  writtenThenRetyped,
} from './scenarios';

/** The plan with the values that the playground's spreadsheet calculates. */
async function inUniver(plan) {
  const sheet = await headlessSheet(withoutCachedValues(plan));
  const read = await sheet.readSheet(plan.name);
  return { ...plan, cells: read.cells };
}

test.each(
  sweepOf([
    ['annual table', {}],
    [
      'standard contract, quoted',
      { ...STANDARD, terms: [1, 2], quotes: [0.01, 0.02], quote: 'quoted', coupon: 0.01 },
    ],
    ['1 bp at no interest', { method: 'exact legs', terms: [1, 2], quotes: [0.0001, 0.0001], discount: 0 }],
    [
      'a hazard rate of 3',
      { method: 'exact legs', terms: [1, 7, 8], quotes: [1.8, 1.8, 1.8], discount: -0.02 },
    ],
    ...randomRequests(4).map((request, i) => [`random curve ${i + 1}`, { method: undefined, ...request }]),
  ]),
)("the playground solves a live sheet to the engine's figures: %s", async (_, changes) => {
  const request = { ...DISNEY, ...changes };
  expectEngineFigures(await inUniver(writtenThenRetyped(request, NOTHING_TAKEN)), request);
});

// LibreOffice is tried on them all.
test.each(sweepOf(MISHAPS.filter((_, i) => i % 4 === 0)).map((mishap) => [mishap[0], mishap]))(
  'the playground says in words: %s',
  async (_, mishap) => {
    expectStatuses(await inUniver(mishapSheet(mishap, NOTHING_TAKEN)), mishap);
  },
);

test.each(['live', 'addin'])('a retyped recovery solves the %s sheet again', async (kind) => {
  const sheet = await headlessSheet(curveSheet(DISNEY, kind, NOTHING_TAKEN));
  await sheet.type({ Recovery: 0.2 });
  const [header, first] = sheet.values('Hazard_curve');
  expectClose(first[header.indexOf('Hazard rate')], Math.log1p(0.0009 / 0.8), { abs: 1e-12 });
  expect(await sheet.errors()).toEqual([]);
});

slowTest('the live curve is a valid hazard argument, but not while a quote is unfitted', async () => {
  const sheet = await headlessSheet(curveSheet(DISNEY, 'live', NOTHING_TAKEN));
  await sheet.type({ P20: '=CDS.PARSPREAD(7,Hazard_curve,Interest_rate,Recovery,,"annual table")' });
  expectClose(sheet.value('P20'), 0.0047, { abs: 1e-12 });
  await sheet.type({ B20: 5 });
  expect(sheet.message('P20')).toMatch(/"Not fitted" is not a number/);
});
