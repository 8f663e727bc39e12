import { nonNegative, relativeAmount } from '../../read/values/money';
import { oneOf, option } from '../../read/values/choice';
import { readEquitySeries, SERIES_OPTIONS, type EquitySeries } from '../../read/schemas/equitySeries';
import { readFrequencyTable } from '../../read/schemas/frequencyTable';
import { positiveNumber } from '../../read/values/numbers';
import { probability } from '../../read/values/decimals';
import { years } from '../../read/values/terms';
import { demand } from '../../engine/errors';
import { frequencyAt } from '../../engine/firm/defaultFrequency';
import { fitKmv, KMV_METHODS, type KmvFit } from '../../engine/firm/kmv';
import { column } from '../examples';
import { declare } from '../runner/declaration';
import { one, optional, whole } from '../runner/parameter';
import { Block, field, ON_REQUEST, record } from '../runner/result';
import { ASSET_FIELDS, rate } from './parameters';

function seriesBlock({ dates, positions }: EquitySeries, equity: readonly number[], fit: KmvFit): Block {
  const rows = (dates ?? positions).map((when, i) => [when, equity[i], fit.assets[i], fit.distances[i]]);
  return new Block([[dates ? 'Date' : 'Period', 'Equity', 'Assets', 'Distance to default'], ...rows], true);
}

export const kmv = declare({
  name: 'FIRM.KMV',
  summary: 'Estimates assets, their volatility and the distance to default from a history of equity values.',
  formula:
    'Inverts Merton’s call at each date, struck at K = shortDebt + long_weight·longDebt. Distance to default = ln(V/K)/σ, and default probability = N(−distance − (μ − σ²/2)/σ).',
  notes: [
    'The values are market capitalisation, in the unit of the debt. The option shares turns prices into that.',
    'Dates beside the values set their order, and whether they are daily, weekly or monthly. Daily values count 252 to the year; set periods=365 if they include weekends.',
    'A blank, a 0, #N/A or a word such as halted is a gap, and the return across it counts for the periods that it spans. Between dates, one missing weekday is taken for a holiday.',
    'The default probability is the model’s, for one year, and rests on a drift that a short series estimates poorly. It is not a vendor’s expected default frequency; for that, give your own table of frequencies.',
  ],
  source: 'Duan (1994); Vassalou and Xing (2004)',
  parameters: {
    equityValues: whole(
      'a row or column of values, alone or beside their dates',
      'The history of the firm’s market capitalisation.',
      readEquitySeries,
      SERIES_OPTIONS,
    ),
    shortDebt: one(nonNegative(relativeAmount), 'The debt due within a year.'),
    longDebt: one(nonNegative(relativeAmount), 'The debt due later.'),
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
  },
  options: [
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
    option(
      'show',
      oneOf(['series']),
      'Gives the equity, assets and distance to default at every observation.',
    ),
  ],
  result: record({
    ...ASSET_FIELDS,
    Drift: field('rate', 'μ, the estimated yearly return on the assets.'),
    'Distance to default': field('number', 'ln(V/K)/σ at the latest date.', { synonyms: ['DD'] }),
    'Default probability': field('probability', 'For one year at the estimated drift, or from frequencies.', {
      synonyms: ['PD'],
    }),
    'Driftless default probability': field('probability', 'N(−distance to default).', ON_REQUEST),
    'Default point': field('amount', 'K.', ON_REQUEST),
    'Log likelihood': field('number', 'Of the equity values, at the estimate.', ON_REQUEST),
    Observations: field('count', 'How many values were used.', ON_REQUEST),
    Periods: field('number', 'The observations a year that were assumed.', ON_REQUEST),
  }),
  example: {
    args: [column(45, 41, 44, 38, 35, 39, 42, 36, 31, 34, 37, 32, 33), 70, 60, 1, 0.04, null, 'periods=12'],
    gives: {
      Assets: 129.072,
      'Asset volatility': 0.102672,
      'Distance to default': 2.4856,
      'Default probability': 0.0526922,
    },
  },
  *run({ equityValues: series, shortDebt, longDebt, maturity, rate, frequencies }, options) {
    const defaultPoint = shortDebt + options.long_weight * longDebt;
    demand(defaultPoint > 0, 'shortDebt', shortDebt, 'above 0 where no long debt counts');
    const periods = options.periods ?? series.periodsPerYear;
    const equity = series.values.map((value) => value * options.shares);
    const times = series.positions.map((position) => position / periods);
    const fit = yield* fitKmv({ equity, times, defaultPoint, maturity, rate }, options.method);
    if (options.show) return seriesBlock(series, equity, fit);
    const distance = fit.distances[equity.length - 1];
    return {
      Assets: fit.assets[equity.length - 1],
      'Asset volatility': fit.volatility,
      Drift: fit.drift,
      'Distance to default': distance,
      'Default probability': () =>
        frequencies ? frequencyAt(frequencies, distance) : fit.defaultProbability,
      'Driftless default probability': fit.driftlessProbability,
      'Default point': defaultPoint,
      'Log likelihood': fit.logLikelihood,
      Observations: equity.length,
      Periods: periods,
    };
  },
});
