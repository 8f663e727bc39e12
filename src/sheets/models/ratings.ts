import type { Matrix } from '../../engine/ratings/matrices';
import type { Work } from '../../engine/work';
import { generator } from '../../functions/ratings/generator';
import { defaultProbabilities, horizonMatrix } from '../../functions/ratings/horizons';
import { riskPremia } from '../../functions/ratings/riskPremia';
import type { Arguments } from '../builder/arguments';
import type { Range } from '../builder/range';
import { decimalColumn, plainColumn, recoveryField, termField, type InputTable } from './inputs';
import type { ModelSheet } from './modelSheet';

/** One-year transition probabilities as they were published, in decimals. */
export interface TransitionTable {
  /** The best rating first, and default last. */
  readonly labels: readonly string[];
  /** A row per rating, and a column per label. A default row is not needed. */
  readonly rows: Matrix;
  /** The share of each row whose rating was withdrawn. */
  readonly withdrawn?: readonly number[];
}

interface Premia {
  readonly kind: 'premia';
  /** Zero spreads: a row for each of the years 1, 2, 3, …, and a column per rating. */
  readonly spreads: Matrix;
  readonly method: 'kk' | 'jlt';
  readonly recovery: number;
}

export interface RatingsInputs {
  readonly matrix: TransitionTable;
  /** For a matrix that has no logarithm. */
  readonly repair?: 'jlt';
  /** What is shown above the default probabilities. */
  readonly result:
    { readonly kind: 'horizon'; readonly horizon: number } | { readonly kind: 'generator' } | Premia;
}

const TERMS = [1, 2, 3, 4, 5, 7, 10];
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

const matrixInput = ({ labels, rows, withdrawn }: TransitionTable): InputTable => ({
  title: 'One-year transition matrix',
  columns: [
    plainColumn('From/to', labels.slice(0, rows.length), 'text'),
    ...labels.map((label, j) =>
      plainColumn(
        label,
        rows.map((row) => row[j]),
        'probability',
      ),
    ),
    ...(withdrawn ? [plainColumn('NR', withdrawn, 'probability')] : []),
  ],
});

const spreadsInput = ({ labels }: TransitionTable, spreads: Matrix): InputTable => ({
  title: 'Zero spreads',
  columns: [
    plainColumn(
      'Term',
      spreads.map((_, i) => i + 1),
      'count',
    ),
    ...labels.slice(0, -1).map((label, j) =>
      decimalColumn(
        label,
        spreads.map((row) => row[j]),
      ),
    ),
  ],
});

function* defaultCurves(sheet: ModelSheet, matrix: Range, terms: Range): Work<Range> {
  const table = yield* sheet.section(
    'Default probabilities',
    defaultProbabilities,
    { matrix, terms },
    {},
    'probability',
  );
  const ratings = sheet.valuesOf(table)[0].slice(1).map(String);
  for (const rating of new Set([ratings[Math.floor(ratings.length / 2)], ratings[ratings.length - 1]]))
    sheet.headline(`${rating}: default in 5Y`, table.headed(rating).cell(TERMS.indexOf(5)), 'probability');
  sheet.plot({
    title: 'Default probability',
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

/** What follows from a transition matrix. */
export function* ratingsModel(sheet: ModelSheet, inputs: RatingsInputs): Work<{ defaults: Range }> {
  const { result, repair } = inputs;
  const { matrix, horizon, spreads, recovery } = sheet.inputs({
    matrix: matrixInput(inputs.matrix),
    horizon: result.kind === 'horizon' ? termField('Horizon', result.horizon) : undefined,
    spreads: result.kind === 'premia' ? spreadsInput(inputs.matrix, result.spreads) : undefined,
    recovery: result.kind === 'premia' ? recoveryField(result.recovery) : undefined,
  });
  const terms = sheet.list('Years to tabulate', TERMS);
  if (result.kind === 'premia') yield* premia(sheet, { matrix, spreads, recovery }, result);
  else if (result.kind === 'generator')
    yield* sheet.section('Generator', generator, { matrix }, { repair }, 'factor');
  else
    yield* sheet.section(
      'The matrix for the horizon',
      horizonMatrix,
      { matrix, term: horizon },
      { repair },
      'probability',
    );
  return { defaults: yield* defaultCurves(sheet, matrix, terms) };
}
