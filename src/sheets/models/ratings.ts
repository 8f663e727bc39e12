import { termText } from '../../engine/dates/term';
import type { Work } from '../../engine/work';
import { generator } from '../../functions/ratings/generator';
import { defaultProbabilities, horizonMatrix } from '../../functions/ratings/horizons';
import { riskPremia } from '../../functions/ratings/riskPremia';
import type { Arguments } from '../builder/arguments';
import type { Range } from '../builder/range';
import { numberFormat } from '../builder/style';
import {
  decimalColumn,
  plainColumn,
  recoveryField,
  sourced,
  termField,
  type InputColumn,
  type InputTable,
} from './inputs';
import type { ModelSheet } from './modelSheet';
import { type Day, isoText } from '../../engine/dates/day';
import { agencyRank, letterGrade } from '../../engine/ratings/scale';
import { estimate } from '../../functions/ratings/estimate';
import { type RatingAction } from '../../read/schemas/ratingHistory';
import { spreadsFor, type SpreadsByRating } from '../../read/schemas/spreadsByRating';
import type { PublishedMatrix } from '../../read/schemas/transitionMatrix';
import { EARLIEST_SERIAL } from '../../read/values/dates';
import { capitalised, listed } from '../../read/wording';

type Addresses = readonly (readonly string[])[];

/** Dated ratings, from which the matrix is estimated. */
export interface RatingHistory {
  readonly actions: readonly RatingAction[];
  readonly method: 'cohort' | 'duration';
  readonly notches: 'keep' | 'merge';
  /** When observation starts and ends, if not with the first and last dates. */
  readonly from?: Day;
  readonly to?: Day;
  /** The source's own code for a withdrawal, which a linked rating may hold. */
  readonly withdrawn?: string;
}

interface Premia {
  readonly kind: 'premia';
  /** Zero spreads, by year and rating. Columns without headers are in the matrix's order. */
  readonly spreads: Pick<SpreadsByRating, 'ratings' | 'spreads'> & { readonly sources?: Addresses };
  readonly method: 'kk' | 'jlt';
  readonly recovery: number;
}

export interface RatingsInputs {
  readonly matrix: PublishedMatrix | RatingHistory;
  /** For a matrix that has no logarithm. */
  readonly repair?: 'jlt';
  /** Those that default probabilities are shown for, in order. */
  readonly years: readonly number[];
  /** What is shown first. */
  readonly result:
    { readonly kind: 'horizon'; readonly horizon: number } | { readonly kind: 'generator' } | Premia;
}

const ONE_YEAR = 'One-year transition matrix';

/** In characters: it holds 100.0000%, and eight such columns fit the first screen. */
const MATRIX_WIDTH = 11;

/** More lines than this cannot be told apart. */
const MOST_LINES = 7;

/** Ratings spaced evenly from the best to the worst. */
const spacedOut = <T>(all: readonly T[]): T[] =>
  all.length <= MOST_LINES
    ? [...all]
    : Array.from(
        { length: MOST_LINES },
        (_, i) => all[Math.round((i * (all.length - 1)) / (MOST_LINES - 1))],
      );

/** As the source has it, so that it can follow that. */
export function matrixInput({ labels, sources, given, ...yearly }: PublishedMatrix): InputTable {
  const { rows, withdrawn } = given ?? yearly;
  const column = (header: string, values: readonly number[], j: number): InputColumn =>
    sourced(
      plainColumn(header, values, given?.areCounts ? 'count' : 'probability'),
      sources?.map((row) => row[j]),
    );
  return {
    title: given ? `Transitions over ${termText(given.period)}, as given` : ONE_YEAR,
    columns: [
      plainColumn('From/to', labels.slice(0, rows.length), 'text'),
      ...labels.map((label, j) =>
        column(
          label,
          rows.map((row) => row[j]),
          j,
        ),
      ),
      ...(withdrawn ? [column('NR', withdrawn, labels.length)] : []),
    ],
  };
}

const historyInput = ({ actions }: RatingHistory): InputTable => ({
  title: 'Rating history',
  columns: [
    plainColumn(
      'Name',
      actions.map(({ name }) => name),
      'text',
    ),
    {
      header: 'Date',
      // A smaller serial number would not be taken for a date.
      entries: actions.map(({ date }) =>
        date > EARLIEST_SERIAL ? { value: date, format: 'date' } : { value: isoText(date), format: 'text' },
      ),
    },
    {
      header: 'Rating',
      takes: 'words',
      entries: actions.map(({ rating, source }) => ({ value: rating, format: 'text', source })),
    },
  ],
});

/** The states of the matrix, best first and default last. */
function labelsOf(source: RatingsInputs['matrix']): readonly string[] {
  if ('labels' in source) return source.labels;
  const ratings = new Set(source.actions.map(({ rating }) => rating));
  const living = [...ratings].filter((rating) => agencyRank(rating) !== undefined);
  const states = new Set(source.notches === 'merge' ? living.map(letterGrade) : living);
  return [...[...states].sort((a, b) => Number(agencyRank(a)) - Number(agencyRank(b))), 'D'];
}

function spreadsInput(sheet: ModelSheet, labels: readonly string[], given: Premia['spreads']): InputTable {
  const { spreads, sources, unused } = spreadsFor(given, labels, 'spreads');
  if (unused.length > 0)
    sheet.preview.warnings.push(`Spreads not used, as the matrix has no such rating: ${listed(unused)}.`);
  return {
    title: 'Zero spreads',
    columns: [
      plainColumn(
        'Term',
        spreads.map((_, i) => i + 1),
        'years',
      ),
      ...labels.slice(0, -1).map((label, j) =>
        sourced(
          decimalColumn(
            label,
            spreads.map((row) => row[j]),
          ),
          sources?.map((row) => row[j]),
        ),
      ),
    ],
  };
}

/** The matrix, under the moves that it rests on: a rate from three of them deserves little trust. */
function* estimated(
  sheet: ModelSheet,
  data: Range,
  { method, notches, from, to, withdrawn }: RatingHistory,
): Work<Range> {
  const options = { method, notches, from, to, withdrawn };
  yield* sheet.section('Moves counted', estimate, { data }, { ...options, show: 'counts' }, 'count');
  return yield* sheet.section(ONE_YEAR, estimate, { data }, options, 'probability');
}

export function* oneYearMatrix(
  sheet: ModelSheet,
  cells: Range,
  source: RatingsInputs['matrix'],
): Work<Range> {
  if (!('labels' in source)) return yield* estimated(sheet, cells, source);
  if (!source.given) return cells;
  const { period, isRescaled } = source.given;
  const options = {
    sums: isRescaled ? ('rescale' as const) : undefined,
    matrix_period: period === 1 ? undefined : period,
  };
  return yield* sheet.section(ONE_YEAR, horizonMatrix, { matrix: cells, term: 1 }, options, 'probability');
}

/** Beside risk premia, whose own default probabilities are the market's, these are called historical. */
function* defaultCurves(sheet: ModelSheet, matrix: Range, terms: Range, hasPremia: boolean): Work<Range> {
  const what = hasPremia ? 'historical default' : 'default';
  const table = yield* sheet.section(
    `${capitalised(what)} probabilities`,
    defaultProbabilities,
    { matrix, terms },
    {},
    'probability',
  );
  const ratings = sheet.valuesOf(table)[0].slice(1).map(String);
  const years = sheet.numbersIn(table.headed('Term'));
  const shown = years.includes(5) ? years.indexOf(5) : years.length - 1;
  const year = table.headed('Term').cell(shown);
  for (const rating of new Set([ratings[Math.floor(ratings.length / 2)], ratings[ratings.length - 1]]))
    sheet.headline(
      // The years can be retyped, and the label must follow its figure.
      {
        formula: `IF(ISNUMBER(${year}),${table.headed(rating).cell(-1)}&": ${what} in "&ROUND(${year},2)&"Y","Default in ? years")`,
      },
      table.headed(rating).cell(shown),
      'probability',
    );
  sheet.plot({
    title: `${capitalised(what)} probability`,
    across: 'Term in years',
    x: table.headed('Term'),
    format: 'probability',
    series: spacedOut(ratings).map((label) => ({ label, y: table.headed(label) })),
  });
  return table;
}

function* premia(sheet: ModelSheet, args: Arguments<typeof riskPremia>, { method }: Premia): Work<void> {
  // Its spreads are written as percentages, and it gives none.
  const table = yield* sheet.section('Risk premia', riskPremia, args, { method, unit: undefined });
  const rows = sheet.valuesOf(table.body);
  const faults = sheet.valuesOf(table.field('Status')).filter(([status]) => status !== 'OK').length;
  if (faults > 0)
    sheet.preview.warnings.push(
      `The fit is invalid in ${faults} row${faults > 1 ? 's' : ''} of the risk premia: see their Status.`,
    );
  sheet.preview.charts.push({
    title: 'Risk premium',
    across: 'Year',
    x: [...new Set(sheet.numbersIn(table.field('Term')))],
    xFormat: 'count',
    format: 'number',
    floats: true,
    series: spacedOut([...new Set(rows.map(([, rating]) => rating))]).map((rating) => ({
      label: String(rating),
      values: rows.filter((row) => row[1] === rating).map(([, , premium]) => Number(premium)),
    })),
  });
}

/** Of the table that was asked for, with its header. The generator ends with two rows on its repair. */
function answerRows({ matrix, result }: RatingsInputs): number {
  const states = labelsOf(matrix).length;
  if (result.kind === 'premia') return 1 + result.spreads.spreads.length * (states - 1);
  return 1 + states + (result.kind === 'generator' ? 2 : 0);
}

/** What follows from a transition matrix, whether given or estimated. */
export function* ratingsModel(sheet: ModelSheet, inputs: RatingsInputs): Work<{ defaults: Range }> {
  const { matrix: source, result, years, repair } = inputs;
  const {
    matrix: given,
    horizon,
    spreads,
    recovery,
  } = sheet.inputs(
    {
      matrix: 'labels' in source ? matrixInput(source) : historyInput(source),
      horizon: result.kind === 'horizon' ? termField('Horizon', result.horizon) : undefined,
      spreads: result.kind === 'premia' ? spreadsInput(sheet, labelsOf(source), result.spreads) : undefined,
      recovery: result.kind === 'premia' ? recoveryField(result.recovery) : undefined,
    },
    2,
    answerRows(inputs),
  );
  const terms = sheet.list('Years to tabulate', years);
  const matrix = yield* oneYearMatrix(sheet, given, source);
  function* asked(): Work<void> {
    if (result.kind === 'premia') yield* premia(sheet, { matrix, spreads, recovery }, result);
    else if (result.kind === 'generator') {
      const rates = yield* sheet.section('Generator', generator, { matrix }, { repair }, 'factor');
      // Its last row counts the negative rates.
      sheet.restyle(rates.cell(rates.rows - 1, 1), { format: numberFormat('count') });
    } else {
      const args = { matrix, term: horizon };
      yield* sheet.section('The matrix for the horizon', horizonMatrix, args, { repair }, 'probability');
    }
  }
  yield* sheet.answering(asked());
  if (result.kind !== 'premia' && 'labels' in source)
    source.labels.forEach(
      (label, i) => label.length < MATRIX_WIDTH - 1 && sheet.setWidth(i + 1, MATRIX_WIDTH),
    );
  return { defaults: yield* defaultCurves(sheet, matrix, terms, result.kind === 'premia') };
}
