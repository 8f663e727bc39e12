import { dayOf } from '../../../src/engine/dates/day';
import { finish } from '../../../src/engine/work';
import { fitNames } from '../../../src/sheets/models/curve/fitNames';

const outcomeOf = (terms, quotes, market) =>
  finish(
    fitNames(
      [{ name: '', terms, quotes }],
      { market: { discount: 0.05, ...market }, recovery: 0.4 },
      false,
      () => {},
    ),
  )[0];

test.each([{ method: 'annual table' }, { method: 'standard contract', tradeDate: dayOf(2026, 12, 21) }])(
  'a quote that does not fit keeps the curve of the quotes before it, in whatever order they came: %j',
  (market) => {
    const { fit, unfitted, partial } = outcomeOf([7, 3, 5, 1], [0.03, 0.02, 0.001, 0.01], market);
    expect([fit, unfitted.label]).toEqual([undefined, '5Y']);
    expect(partial.points.map(({ label }) => label)).toEqual(['1Y', '3Y']);
    expect(partial.points[1].parSpread).toBeCloseTo(0.02, 12);
  },
);
