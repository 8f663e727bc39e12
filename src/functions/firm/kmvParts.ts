// What FIRM.KMV and FIRM.KMVDATED share.
import { oneOf, option } from '../../read/values/choice';
import { readEquitySeries, SERIES_OPTIONS } from '../../read/schemas/equitySeries';
import { readFrequencyTable } from '../../read/schemas/frequencyTable';
import { positiveNumber } from '../../read/values/numbers';
import { probability } from '../../read/values/decimals';
import { years } from '../../read/values/terms';
import { frequencyAt } from '../../engine/firm/defaultFrequency';
import { fitKmv, KMV_METHODS, type EquityHistory } from '../../engine/firm/kmv';
import type { Work } from '../../engine/work';
import type { ArgumentsOf, OptionsOf } from '../runner/declaration';
import { one, optional, whole } from '../runner/parameter';
import { Block, field, ON_REQUEST, type Row } from '../runner/result';
import { ASSET_FIELDS, rate } from './parameters';

export const KMV_NOTES = [
  'The values are market capitalisation, in the unit of the debt. The option shares turns prices into that.',
  'Dates beside the values set their order, and whether they are daily, weekly or monthly. Daily values count 252 to the year; set periods=365 if they include weekends.',
  'A blank, a 0 or text such as n/a or halted is a gap, and the return across it counts for the periods that it spans. An error value fails the formula: give IFNA(values, 0). Between dates, one missing weekday is taken for a holiday.',
  'The default probability is the model’s, for one year, and rests on a drift that a short series estimates poorly. It is not a vendor’s expected default frequency; for that, give your own table of frequencies.',
];

export const KMV_SOURCE = 'Duan (1994); Vassalou and Xing (2004)';

export const equityValues = whole(
  'a row or column of values, alone or beside their dates',
  'The history of the firm’s market capitalisation.',
  readEquitySeries,
  SERIES_OPTIONS,
);

/** They follow the debt. */
export const CALL_PARAMETERS = {
  maturity: one(years, 'The life of the call, the same at every date; usually 1.'),
  rate,
  frequencies: optional({
    ...whole(
      'two columns: distance to default and default frequency',
      'Your own map from distance to default probability, read log-linearly between its rows.',
      readFrequencyTable,
    ),
    zeroIsBlank: true,
  }),
};

export const KMV_OPTIONS = [
  option(
    'method',
    oneOf(KMV_METHODS, { iteration: 'iterative' }),
    'Maximum likelihood, or the volatility that equals that of its own asset returns.',
    'mle',
  ),
  option('periods', positiveNumber, 'Observations a year: 252, unless dates show a longer spacing.'),
  option('long_weight', probability, 'The part of the long debt in the default point.', 0.5),
  option(
    'shares',
    positiveNumber,
    'Multiplies the values, to turn share prices into market capitalisation.',
    1,
  ),
  option('show', oneOf(['series']), 'Gives the equity, assets and distance to default at every observation.'),
] as const;

export const KMV_FIELDS = {
  ...ASSET_FIELDS,
  Drift: field('rate', 'μ, the estimated yearly return on the assets.'),
  'Distance to default': field('number', 'ln(V/K)/σ at the latest date.', { synonyms: ['DD'] }),
  'Default probability': field('probability', 'For one year at the estimated drift, or from frequencies.', {
    synonyms: ['PD'],
  }),
  'Driftless default probability': field('probability', 'N(−distance to default).', ON_REQUEST),
  'Default point': field('amount', 'K, at the latest date.', ON_REQUEST),
  'Log likelihood': field('number', 'Of the equity values, at the estimate.', ON_REQUEST),
  Observations: field('count', 'How many values were used.', ON_REQUEST),
  Periods: field('number', 'The observations a year that were assumed.', ON_REQUEST),
};

/** The record, or the series, which shows the default points too if the debt can change. */
export function* kmvResult(
  {
    equityValues: series,
    maturity,
    rate,
    frequencies,
  }: ArgumentsOf<typeof CALL_PARAMETERS & { equityValues: typeof equityValues }>,
  debt: Pick<EquityHistory, 'defaultPoints' | 'debtChanges'>,
  options: OptionsOf<typeof KMV_OPTIONS>,
): Work<Row<keyof typeof KMV_FIELDS> | Block> {
  const { dates, positions, values } = series;
  const periods = options.periods ?? series.periodsPerYear;
  const equity = values.map((value) => value * options.shares);
  const times = positions.map((position) => position / periods);
  const fit = yield* fitKmv({ equity, times, ...debt, maturity, rate }, options.method);
  if (options.show) {
    const columns = {
      [dates ? 'Date' : 'Period']: dates ?? positions,
      Equity: equity,
      Assets: fit.assets,
      'Distance to default': fit.distances,
      ...(debt.debtChanges && { 'Default point': debt.defaultPoints }),
    };
    const rows = equity.map((_, i) => Object.values(columns).map((column) => column[i]));
    return new Block([Object.keys(columns), ...rows], true);
  }
  const last = equity.length - 1;
  return {
    Assets: fit.assets[last],
    'Asset volatility': fit.volatility,
    Drift: fit.drift,
    'Distance to default': fit.distances[last],
    'Default probability': () =>
      frequencies ? frequencyAt(frequencies, fit.distances[last]) : fit.defaultProbability,
    'Driftless default probability': fit.driftlessProbability,
    'Default point': debt.defaultPoints[last],
    'Log likelihood': fit.logLikelihood,
    Observations: equity.length,
    Periods: periods,
  };
}
