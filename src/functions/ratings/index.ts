import { generator } from './generator';
import { defaultProbabilities, horizonMatrix, lifetime } from './horizons';
import { riskPremia } from './riskPremia';
import { thresholds } from './thresholds';

export const RATING_FUNCTIONS = [
  horizonMatrix,
  defaultProbabilities,
  lifetime,
  generator,
  thresholds,
  riskPremia,
];
