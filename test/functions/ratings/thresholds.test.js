import { publishedExample } from '../../support/cases';
import { cellsOf, errorOf, expectClose } from '../../support/worksheet';

const creditMetrics = publishedExample('creditmetrics-1997');

test('gives MATLAB’s thresholds', () => {
  const { inputs, published } = publishedExample('matlab-transprobtothresholds');
  expectClose(cellsOf('RATING.THRESHOLDS', inputs.percent), published.finiteThresholds, { abs: 5e-5 });
});

test('gives the CreditMetrics thresholds', () => {
  const rows = cellsOf('RATING.THRESHOLDS', creditMetrics.inputs.transitionPercent);
  expectClose(rows[2], creditMetrics.published.thresholdsA, { abs: 0.005 });
  expectClose(rows[4], creditMetrics.published.thresholdsBB, { abs: 0.005 });
});

test('shows an unreachable state as infinite, or as a number on request', () => {
  const corners = (options) => {
    const rows = cellsOf('RATING.THRESHOLDS', creditMetrics.inputs.transitionPercent, options);
    return [rows[0][6], rows[5][0]];
  };
  expect(corners()).toEqual(['-Inf', 'Inf']);
  expect(corners('infinity=40')).toEqual([-40, 40]);
});

test('keeps its digits in both tails', () => {
  const tail = 6.220960574272e-16;
  expectClose(
    cellsOf('RATING.THRESHOLDS', [
      [0.9, 0.1, 0],
      [tail, 1, tail],
    ])[1],
    [8, -8],
    { rel: 1e-12 },
  );
});

test('refuses agency ratings in alphabetical order', () => {
  const matrix = [
    ['', 'A', 'AA', 'D'],
    ['A', 90, 8, 2],
    ['AA', 5, 94, 1],
  ];
  expect(errorOf('RATING.THRESHOLDS', matrix)).toMatch(/AA comes after A.*best first/);
});
