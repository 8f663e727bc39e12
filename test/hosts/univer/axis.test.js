import { axisFor } from '../../../src/hosts/univer/page/axis';

test.each([
  [[0.0015, 0.01755], undefined, [0, 0.005, 0.01, 0.015, 0.02]],
  [[0.895, 0.999], 1, [0.88, 0.9, 0.92, 0.94, 0.96, 0.98, 1]],
  [[-3, 7], undefined, [-4, -2, 0, 2, 4, 6, 8]],
  [[3, 3], undefined, [0, 0.5, 1, 1.5, 2, 2.5, 3]],
  [[], undefined, [0, 0.2, 0.4, 0.6, 0.8, 1]],
])('an axis for %j up to %s has round ticks', (values, top, ticks) => {
  expect(axisFor(values, top).ticks).toEqual(ticks);
});

test('a value just past a tick stretches the axis, and adds no empty step', () => {
  expect(axisFor([0, 10.01])).toEqual({ least: 0, most: 10.01, ticks: [0, 2, 4, 6, 8, 10] });
});
