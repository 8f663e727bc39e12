export const DISNEY = [
  ['Term', 'Spread (bp)'],
  [1, 9],
  [2, 13],
  [3, 20],
  [5, 33],
  [7, 47],
  [10, 61],
];

/** Of the textbook's annual table, at a rate of 5% and a recovery of 40%. */
export const DISNEY_HAZARDS = [0.00149888, 0.00286542, 0.00585052, 0.00921164, 0.0149603, 0.0175504];

/** That table's first hazard rate in closed form: s = (1 − R)(e^h − 1). */
export const firstHazard = (basisPoints) => Math.log1p(basisPoints / 1e4 / 0.6);
