import { AGENCY_MATRIX } from '../../functions/ratings/parameters';
import { recovery } from '../../read/values/recovery';
import { time } from '../../read/values/terms';
import { runModel } from '../../sheets/models/model';
import { ratingsModel, type RatingsInputs, type TransitionTable } from '../../sheets/models/ratings';
import { RECOVERY } from '../inputs/common';
import { choice, field, range, type Texts } from '../inputs/input';
import type { Given } from '../inputs/readAnswers';
import { readMatrix, readSpreadsByRating } from '../inputs/tables';
import type { Form } from './form';

const wants =
  (result: string) =>
  (texts: Texts): boolean =>
    texts.result === result;

function resultOf(given: Given, matrix: TransitionTable): RatingsInputs['result'] {
  const { result, method } = given.texts;
  if (result === 'horizon') return { kind: result, horizon: given.value('horizon', time) };
  if (result === 'generator') return { kind: result };
  return {
    kind: 'premia',
    spreads: readSpreadsByRating(given, 'spreads', matrix),
    method: method as 'kk' | 'jlt',
    recovery: given.value('recovery', recovery),
  };
}

export const ratings: Form = {
  title: 'Rating transitions',
  summary: 'Horizons, generator and risk premia',
  icon: 'matrix',
  sheetName: 'Ratings',
  about:
    'Ratings move as a Markov chain with the one-year matrix. A withdrawn column is shared among the others.',
  steps: {
    Matrix: {
      matrix: range('One-year transition matrix', AGENCY_MATRIX, {
        hint: 'In percent or fractions, best rating first.',
      }),
    },
    Result: {
      result: {
        kind: 'choice',
        label: 'Result',
        choices: [
          { value: 'horizon', label: 'Another horizon', hint: 'The matrix for 6 months, or 5 years.' },
          { value: 'generator', label: 'The generator', hint: 'Yearly rates of transition.' },
          { value: 'premia', label: 'Risk premia', hint: 'Fitted to spreads by rating.' },
        ],
      },
      horizon: field('Horizon', 'years', '5Y', { when: wants('horizon') }),
      spreads: range(
        'Zero spreads',
        [
          ['Term', 'AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC'],
          [1, '0.2%', '0.3%', '0.5%', '1%', '2.2%', '4.5%', '14%'],
          [2, '0.25%', '0.36%', '0.58%', '1.1%', '2.4%', '4.6%', '13%'],
          [3, '0.3%', '0.42%', '0.66%', '1.2%', '2.6%', '4.7%', '12.2%'],
        ],
        { hint: 'A row per year and a column per rating.', when: wants('premia') },
      ),
      method: choice(
        'Method',
        { kk: 'Kijima and Komoribayashi', jlt: 'Jarrow, Lando and Turnbull' },
        { when: wants('premia') },
      ),
      recovery: { ...RECOVERY, when: wants('premia') },
    },
  },
  fill(given, sheet) {
    const matrix = readMatrix(given, 'matrix');
    return runModel(ratingsModel, { matrix, result: resultOf(given, matrix) }, sheet);
  },
};
