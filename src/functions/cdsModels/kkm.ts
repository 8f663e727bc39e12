import { besideEach, checkFirstTerm } from '../../read/table/besideTerms';
import { probability, yieldRate } from '../../read/values/decimals';
import { readPoints } from '../../read/table/points';
import { years } from '../../read/values/terms';
import { kkmPeriods } from '../../engine/cdsModels/kkm';
import {} from '../bonds/parameters';
import { SUMMED_TABLE_NOTE, SUMMED_TABLE_OPTIONS, summedTable } from '../bonds/summedTable';
import { column } from '../examples';
import { declare } from '../runner/declaration';
import { optional, paired } from '../runner/parameter';
import { field, ON_REQUEST } from '../runner/result';
import { notional, recovery } from '../parameters';
import { couponRate } from '../../read/values/coupon';

const { result, layOut } = summedTable(
  {
    Term: field('years', 'The end of the period.'),
    'Discount factor': field('factor', 'D, to the end of the period.'),
    'Starting survival': field('probability', 'S, to the start of the period.'),
    Protection: field('amount', 'The numerator: notional·(1 − R − R·a)·p·S·D.', { synonyms: ['Numerator'] }),
    Premium: field('amount', 'The denominator: notional·α·S·D.', { synonyms: ['Denominator'] }),
    Ratio: field('spread', 'Protection / Premium, for the period alone.'),
  },
  ['Protection', 'Premium', 'Ratio'],
  {
    Spread: field('spread', 'The total of Protection over the total of Premium.'),
    'Mean ratio': field('spread', 'The plain mean of the ratios, which is not the spread.', ON_REQUEST),
  },
);

export const kkm = declare({
  name: 'CDS.KKM',
  summary:
    'The Kettunen-Ksendzovsky-Meissner table, which gives a CDS spread from period default probabilities.',
  formula: 'Spread = Σ (1 − R − R·aᵢ)·pᵢ·Sᵢ·Dᵢ / Σ αᵢ·Sᵢ·Dᵢ, where Sᵢ is survival to the start of period i.',
  notes: [
    'The premium for the period of default is paid in full, and protection is paid at its end. With no accrued interest this is legs=end_full.',
    SUMMED_TABLE_NOTE,
  ],
  source: 'Kettunen, Ksendzovsky and Meissner (2003)',
  parameters: {
    terms: paired(years, 'The end of each period.'),
    zeroRates: paired(yieldRate, 'The continuously compounded zero rate to each term, or one for all.'),
    conditionalProbs: paired(
      probability,
      'The probability of default in each period given survival to its start, or one for all.',
    ),
    accrued: paired(
      couponRate,
      'The reference bond’s accrued interest in each period as a fraction of face, or one for all.',
    ),
    recovery,
    notional: optional(notional, 1),
  },
  options: SUMMED_TABLE_OPTIONS,
  result,
  example: {
    args: [column(0.5, 1), column(0.05, 0.06), column(0.1, 0.3), column(0.01, 0.04), 0.4, 1_000_000],
    gives: { Protection: [58128.5, 148497, 206626], Premium: [487655, 423794, 911449] },
  },
  run({ terms, ...args }, options) {
    const points = readPoints(terms, [
      [besideEach(terms, args.zeroRates), yieldRate],
      [besideEach(terms, args.conditionalProbs), probability],
      [besideEach(terms, args.accrued), couponRate],
    ]);
    checkFirstTerm(points, terms);
    const periods = kkmPeriods(
      points.map(({ time, values: [zeroRate, conditionalDefault, accrued] }) => ({
        time,
        zeroRate,
        conditionalDefault,
        accrued,
      })),
      args.recovery,
    );
    const total = (part: 'protection' | 'premium' | 'ratio'): number =>
      periods.reduce((sum, period) => sum + period[part], 0);
    const rows = periods.map((period, i) => ({
      Term: points[i].time,
      'Discount factor': period.discountFactor,
      'Starting survival': period.survivalAtStart,
      Protection: args.notional * period.protection,
      Premium: args.notional * period.premium,
      Ratio: period.ratio,
    }));
    const figures = {
      Spread: total('protection') / total('premium'),
      'Mean ratio': total('ratio') / rows.length,
    };
    return layOut(rows, figures, options);
  },
});
