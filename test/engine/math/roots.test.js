import { findRoot, findRootOfWork, peakSearch } from '../../../src/engine/math/roots';
import { runSearch } from '../../../src/engine/math/search';

test('a search of a slow function pauses with it, and visits the points of the plain search once each', () => {
  const [plain, slow] = [[], []];
  expect(findRoot((x) => plain.push(x) && x * x - 2, 0, 2)).toBeCloseTo(Math.SQRT2, 15);
  const work = findRootOfWork(
    function* (x) {
      slow.push(x);
      yield;
      return x * x - 2;
    },
    0,
    2,
  );
  let pauses = 0;
  let step = work.next();
  for (; !step.done; step = work.next()) pauses++;
  expect(step.value).toBeCloseTo(Math.SQRT2, 15);
  expect([slow, pauses]).toEqual([plain, plain.length]);
});

test('a bracket without a change of sign gives NaN', () => {
  expect(findRoot((x) => x * x + 1, -1, 1)).toBeNaN();
});

test('the peak of x·exp(−x) is at 1', () => {
  expect(runSearch(peakSearch(0, 5), (x) => x * Math.exp(-x))).toBeCloseTo(1, 6);
});
