import { AGENCY_MATRIX } from '../../functions/ratings/parameters';
import { SPREADS_BY_RATING } from '../../read/schemas/spreadsByRating';
import { MATRIX, type PublishedMatrix } from '../../read/schemas/transitionMatrix';
import { time, years } from '../../read/values/terms';
import { runModel } from '../../sheets/models/model';
import { ratingsModel, type RatingsInputs, type RatingHistory } from '../../sheets/models/ratings';
import { RECOVERY } from '../inputs/common';
import { briefText } from '../inputs/fieldText';
import { choice, field, range, type ShownTable, type Texts } from '../inputs/input';
import type { Given } from '../inputs/readAnswers';
import type { Form } from './form';
import { MENU } from '../menu';
import { isoText } from '../../engine/dates/day';
import { InputError } from '../../engine/errors';
import { hasRatingHistory, hasDefaultState } from '../../read/recognise';
import { RATING_HISTORY } from '../../read/schemas/ratingHistory';
import { date } from '../../read/values/dates';
import { tidy } from '../../sheets/models/inputs';

const wants =
  (result: string) =>
  (texts: Texts): boolean =>
    texts.result === result;

const percentages = (row: readonly number[]): string[] => row.map((value) => briefText(value, 'probability'));

export const shownMatrix = ({ labels, rows, withdrawn }: PublishedMatrix): ShownTable => ({
  header: ['From/to', ...labels, ...(withdrawn ? ['NR'] : [])],
  rows: rows.map((row, i) => [labels[i], ...percentages(withdrawn ? [...row, withdrawn[i]] : row)]),
});

const isHistory = ({ source }: Texts): boolean => source === 'history';

/** Each name's ratings at the ends of 2020 to 2024. */
const EXAMPLE_RATINGS = {
  Alder: 'A A A BBB BBB',
  Birch: 'A A A A A',
  Cedar: 'BBB BBB A A A',
  Elm: 'BBB BBB BBB BB BB',
  Hazel: 'BB BBB BBB BBB NR',
  Larch: 'BB BB BB D',
};

const EXAMPLE_HISTORY = [
  ['Name', 'Date', 'Rating'],
  ...Object.entries(EXAMPLE_RATINGS).flatMap(([name, path]) =>
    path
      .split(' ')
      .flatMap((rating, i, all) => (rating === all[i - 1] ? [] : [[name, `${2020 + i}-12-31`, rating]])),
  ),
];

/** Kijima and Komoribayashi's premium scales the chance of survival; the other, that of leaving the rating. */
const premiaNote = (method: string): string =>
  `Default beside the premia is risk-neutral. A premium ${method === 'kk' ? 'under' : 'over'} 1 means more default than in history.`;

const GENERATOR_NOTE =
  'Negative rates were repaired; Repair error is the most that this moved a one-year probability.';

const noteOn = ({ result, method }: Texts): string | undefined =>
  result === 'premia' ? premiaNote(method) : result === 'generator' ? GENERATOR_NOTE : undefined;

const USUAL_YEARS = [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 75];
const MOST_YEARS_SHOWN = 120;

function yearsOf(given: Given): number[] {
  const [last, step] = [given.number('lastYear'), given.optional('yearStep')];
  const count = step === undefined ? 0 : Math.ceil(last / step - 1e-9);
  if (count > MOST_YEARS_SHOWN)
    throw new InputError('yearStep', `That gives over ${MOST_YEARS_SHOWN} rows. Take longer steps.`);
  const before =
    step === undefined ? USUAL_YEARS : Array.from({ length: count }, (_, i) => tidy((i + 1) * step));
  return [...before.filter((year) => year < last - 1e-9), last];
}

function matrixOf(given: Given): RatingsInputs['matrix'] {
  if (!isHistory(given.texts)) return given.table(MATRIX);
  const { estimator: method, notches } = given.texts;
  const { actions, withdrawn } = given.table(RATING_HISTORY);
  return {
    actions,
    withdrawn,
    method,
    notches,
    from: given.optional('from'),
    to: given.optional('to'),
  } as RatingHistory;
}

function resultOf(given: Given): RatingsInputs['result'] {
  const { result, method } = given.texts;
  if (result === 'horizon') return { kind: result, horizon: given.number('horizon') };
  if (result === 'generator') return { kind: result };
  return {
    kind: 'premia',
    spreads: given.table(SPREADS_BY_RATING),
    method: method as 'kk' | 'jlt',
    recovery: given.number('recovery'),
  };
}

export const ratings: Form = {
  ...MENU.ratings,
  sheetName: 'Ratings',
  about:
    'Ratings move as a Markov chain with the one-year matrix. A withdrawn column is shared among the others.',
  wording(texts) {
    const note = noteOn(texts);
    return note ? { ...ratings, about: `${ratings.about} ${note}` } : undefined;
  },
  steps: {
    Matrix: {
      source: choice('Start from', { matrix: 'A transition matrix', history: 'A history of ratings' }),
      matrix: range('One-year transition matrix', MATRIX, AGENCY_MATRIX, {
        shown: shownMatrix,
        hint: 'In percent, fractions or counts, best rating first. Or a list: From, To and Count.',
        suits: hasDefaultState,
        when: (texts) => !isHistory(texts),
      }),
      history: range('Rating history', RATING_HISTORY, EXAMPLE_HISTORY, {
        hint: 'Name, date and rating, in any order.',
        shown: ({ actions }) => ({
          header: ['Name', 'Date', 'Rating'],
          rows: actions.map(({ name, date: day, rating }) => [name, isoText(day), rating]),
        }),
        suits: hasRatingHistory,
        when: isHistory,
        feeds: 'matrix',
      }),
      estimator: choice(
        'Estimate by',
        { cohort: 'Cohort', duration: 'Duration' },
        { when: isHistory, isNarrow: true, feeds: 'method' },
      ),
      notches: choice('Notches', { keep: 'Keep', merge: 'Merge' }, { when: isHistory, isNarrow: true }),
      from: field('Observed from', date, 'date', '', {
        when: isHistory,
        isOptional: true,
        hint: 'If not the first date.',
      }),
      to: field('Observed to', date, 'date', '', {
        when: isHistory,
        isOptional: true,
        hint: 'If not the last date.',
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
      lastYear: field('Show defaults up to', years, 'years', '10Y'),
      yearStep: field('In steps of', years, 'years', '', {
        isOptional: true,
        hint: 'Left empty, the years are 1 to 5, 7, 10, 15, …',
      }),
    },
  },
  fill: (given, sheet) =>
    runModel(
      ratingsModel,
      {
        matrix: matrixOf(given),
        repair: given.texts.repair === 'jlt' ? 'jlt' : undefined,
        years: yearsOf(given),
        result: resultOf(given),
      },
      sheet,
    ),
};
