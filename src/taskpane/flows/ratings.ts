import type { Work } from '../../engine/work';
import { AGENCY_MATRIX } from '../../functions/ratings/parameters';
import type { Range } from '../../sheets/builder/range';
import { counted } from '../figures';
import { RECOVERY } from '../inputs/common';
import { choice, field, range, type Texts } from '../inputs/input';
import type { Flow } from './flow';
import type { Report } from './report';

const TERMS = [1, 2, 3, 4, 5, 7, 10];
/** More lines than this cannot be told apart. */
const MOST_LINES = 7;

const wants =
  (result: string) =>
  (texts: Texts): boolean =>
    texts.result === result;

/** Ratings spaced evenly from the best to the worst. */
const spacedOut = <T>(all: readonly T[]): T[] =>
  all.length <= MOST_LINES
    ? [...all]
    : Array.from(
        { length: MOST_LINES },
        (_, i) => all[Math.round((i * (all.length - 1)) / (MOST_LINES - 1))],
      );

function* defaultCurves(report: Report, terms: Range): Work<void> {
  const table = yield* report.call(
    'Default probabilities',
    'RATING.DEFAULTPROB',
    [report.inputs.at('matrix'), terms],
    'probability',
  );
  const ratings = report.valuesOf(table)[0].slice(1).map(String);
  for (const rating of new Set([ratings[Math.floor(ratings.length / 2)], ratings[ratings.length - 1]]))
    report.headline(`${rating}: default in 5Y`, table.field(rating).cell(TERMS.indexOf(5)), 'probability');
  report.chart({
    title: 'Default probability',
    across: 'Term in years',
    x: table.field('Term'),
    format: 'probability',
    series: spacedOut(ratings).map((label) => ({ label, y: table.field(label) })),
  });
}

function* premia(report: Report): Work<void> {
  const { inputs, texts } = report;
  const args = ['matrix', 'spreads', 'recovery'].map((key) => inputs.at(key));
  const table = yield* report.call('Risk premia', 'RATING.JLT', [...args, `method=${texts.method}`]);
  const rows = report.valuesOf(table.body);
  const faults = report.valuesOf(table.field('Status')).filter(([status]) => status !== 'OK');
  if (faults.length > 0)
    report.warnings.push(
      `The fit is invalid in ${counted(faults.length, 'row')} of the risk premia: see their Status.`,
    );
  report.charts.push({
    title: 'Risk premium',
    across: 'Year',
    x: [...new Set(report.numbersIn(table.field('Term')))],
    xFormat: 'count',
    format: 'number',
    floats: true,
    series: spacedOut([...new Set(rows.map(([, rating]) => rating))]).map((rating) => ({
      label: String(rating),
      values: rows.filter((row) => row[1] === rating).map(([, , premium]) => Number(premium)),
    })),
  });
}

export const ratings: Flow = {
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
  *calculate(report) {
    const { inputs, texts } = report;
    const matrix = inputs.at('matrix');
    const terms = inputs.list('Years to tabulate', TERMS);
    report.placeChartBesideInputs();
    if (texts.result === 'premia') yield* premia(report);
    else if (texts.result === 'generator')
      yield* report.call('Generator', 'RATING.GENERATOR', [matrix], 'factor');
    else
      yield* report.call(
        'The matrix for the horizon',
        'RATING.MATRIX',
        [matrix, inputs.at('horizon')],
        'probability',
      );
    yield* defaultCurves(report, terms);
  },
};
