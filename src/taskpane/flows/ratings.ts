import { AGENCY_MATRIX } from '../../functions/ratings/parameters';
import { SPREADS_BY_RATING, spreadsFor } from '../../read/schemas/spreadsByRating';
import { MATRIX } from '../../read/schemas/transitionMatrix';
import { time } from '../../read/values/terms';
import { listed } from '../../read/wording';
import { runModel } from '../../sheets/models/model';
import type { ModelSheet } from '../../sheets/models/modelSheet';
import { ratingsModel, type RatingsInputs, type TransitionTable } from '../../sheets/models/ratings';
import { RECOVERY } from '../inputs/common';
import { briefText } from '../inputs/fieldText';
import { choice, field, range, type ShownTable, type Texts } from '../inputs/input';
import type { Given } from '../inputs/readAnswers';
import type { Form } from './form';
import { MENU } from '../menu';

const wants =
  (result: string) =>
  (texts: Texts): boolean =>
    texts.result === result;

const percentages = (row: readonly number[]): string[] => row.map((value) => briefText(value, 'probability'));

const shownMatrix = ({ labels, rows, withdrawn }: TransitionTable): ShownTable => ({
  header: ['From/to', ...labels, ...(withdrawn ? ['NR'] : [])],
  rows: rows.map((row, i) => [labels[i], ...percentages(withdrawn ? [...row, withdrawn[i]] : row)]),
});

function resultOf(given: Given, matrix: TransitionTable, { preview }: ModelSheet): RatingsInputs['result'] {
  const { result, method } = given.texts;
  if (result === 'horizon') return { kind: result, horizon: given.number('horizon') };
  if (result === 'generator') return { kind: result };
  const { spreads, unused } = spreadsFor(given.table(SPREADS_BY_RATING), matrix.labels, 'spreads');
  if (unused.length > 0)
    preview.warnings.push(`Spreads not used, as the matrix has no such rating: ${listed(unused)}.`);
  return {
    kind: 'premia',
    spreads,
    method: method as 'kk' | 'jlt',
    recovery: given.number('recovery'),
  };
}

export const ratings: Form = {
  ...MENU.ratings,
  sheetName: 'Ratings',
  about:
    'Ratings move as a Markov chain with the one-year matrix. A withdrawn column is shared among the others.',
  steps: {
    Matrix: {
      matrix: range('One-year transition matrix', MATRIX, AGENCY_MATRIX, {
        shown: shownMatrix,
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
      repair: {
        kind: 'choice',
        label: 'Generator',
        choices: [
          { value: 'logarithm', label: 'From the logarithm' },
          { value: 'jlt', label: 'At most one move a year', action: 'Assume at most one move a year' },
        ],
        when: ({ repair }) => repair !== 'logarithm',
      },
      horizon: field('Horizon', time, 'years', '5Y', { when: wants('horizon') }),
      spreads: range(
        'Zero spreads',
        SPREADS_BY_RATING,
        [
          ['Term', 'AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC'],
          [1, '0.2%', '0.3%', '0.5%', '1%', '2.2%', '4.5%', '14%'],
          [2, '0.25%', '0.36%', '0.58%', '1.1%', '2.4%', '4.6%', '13%'],
          [3, '0.3%', '0.42%', '0.66%', '1.2%', '2.6%', '4.7%', '12.2%'],
        ],
        {
          hint: 'A row per year and a column per rating.',
          shown: ({ ratings: labels, spreads }) => ({
            header: labels && ['Year', ...labels],
            rows: spreads.map((row, i) => [String(i + 1), ...percentages(row)]),
          }),
          when: wants('premia'),
        },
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
    const matrix = given.table(MATRIX);
    const repair = given.texts.repair === 'jlt' ? 'jlt' : undefined;
    return runModel(ratingsModel, { matrix, repair, result: resultOf(given, matrix, sheet) }, sheet);
  },
};
