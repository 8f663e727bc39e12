import { curveSheet } from '../../../../src/sheets/models/curve/curveSheet';
import { recalculate } from '../../../support/libreOffice';
import { describeWithLibreOffice } from '../../../support/programs';
import { expectClose } from '../../../support/worksheet';
import {
  DISNEY,
  expectEngineFigures,
  expectStatuses,
  MISHAPS,
  mishapSheet,
  randomRequests,
  sideBySide,
  STANDARD,
  writtenThenRetyped,
} from './scenarios';

const METHODS = [
  { method: 'annual table' },
  { method: 'quarterly table' },
  { method: 'exact legs' },
  STANDARD,
];

jest.setTimeout(600_000);

describeWithLibreOffice('live sheets in LibreOffice, without cached values', () => {
  test('every formula gives the value that was cached', async () => {
    const requests = [
      ...METHODS,
      {
        ...STANDARD,
        quote: 'quoted',
        coupon: 0.01,
        discount: [
          ['Term', 'Zero rate'],
          [1, 0.03],
          [5, 0.04],
        ],
      },
    ];
    const plans = sideBySide(requests, (changes, taken) =>
      curveSheet({ ...DISNEY, ...changes }, 'live', taken),
    );
    const valuesOf = (plan) => plan.cells.map(({ value }) => value);
    expectClose((await recalculate(plans)).map(valuesOf), plans.map(valuesOf), { abs: 1e-13, rel: 1e-10 });
  });

  test("retyped inputs give the engine's survival, at the extremes and on random curves", async () => {
    const extremes = METHODS.flatMap((method) => {
      const spreadAtThree = method.method === 'annual table' ? 0.6 * Math.expm1(3) : 1.8;
      return [
        { ...DISNEY, ...method, terms: [1, 5], quotes: [0.0001, 0.0001], discount: 0 },
        { ...DISNEY, ...method, terms: [1, 3], quotes: [spreadAtThree, spreadAtThree], discount: -0.02 },
      ];
    });
    const requests = [...extremes, ...randomRequests(24)];
    const plans = await recalculate(sideBySide(requests, writtenThenRetyped));
    plans.forEach((plan, i) => expectEngineFigures(plan, requests[i]));
  });

  test('bad inputs get a status in words, and no figure', async () => {
    const plans = await recalculate(sideBySide(MISHAPS, mishapSheet));
    plans.forEach((plan, i) => expectStatuses(plan, MISHAPS[i]));
  });
});
