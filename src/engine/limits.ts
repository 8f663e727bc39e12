/** The largest inputs accepted. Past one, the refusal is immediate. */
export const LIMITS = {
  years: 100,
  quotes: 1_000,
  curvePoints: 40_000,
  names: 20_000,
  positions: 20_000,
  basketNames: 1_000,
  resultCells: 1_000_000,
  latticeSteps: 5_000,
  shownLatticeSteps: 250,
  paths: 10_000_000,
  ratingStates: 50,
  fileBytes: 50_000_000,
  unzippedBytes: 500_000_000,
} as const;
