import { defaultProbability, factorAt } from '../../engine/curves/curve';
import { dayAfterYears } from '../../engine/dates/day';
import { InputError } from '../../engine/errors';
import { defaultCosts, EXPOSURE_RULES, periodDefaults } from '../../engine/losses/cva';
import { sum } from '../../engine/math/sums';
import { negativeExposure, positiveExposure, readExposures } from '../../read/schemas/losses/exposureProfile';
import { oneOf, option, yesOrNo } from '../../read/values/choice';
import { term } from '../../read/values/terms';
import { DATE_FIELD, HAZARD_FIELDS } from '../curves/fields';
import { column } from '../examples';
import { curveRecovery, discount, hazard, tradeDate, valuedRecovery } from '../parameters';
import { declare } from '../runner/declaration';
import { optional, paired } from '../runner/parameter';
import { Block, field, ON_REQUEST, record } from '../runner/result';

export const cva = declare({
  name: 'HAZARD.CVA',
  summary: 'The credit and debit valuation adjustments of a profile of expected exposures.',
  formula:
    'CVA = (1 − R)·Σ Yᵢ·[Q(tᵢ₋₁) − Q(tᵢ)], where Yᵢ is the mean of the discounted exposures at the period’s two ends. DVA is the same on the negative exposures and your own curve.',
  notes: [
    'Exposure and default are independent, so there is no wrong-way risk. Net the trades and take off any collateral first.',
    'If the first term is not 0, its discounted exposure holds from today. An exposure of 0 is a value, even at the term 0.',
    'RATES.EXPOSURE gives the profile of a swap. Its exposures fall just after each payment, so rare payments understate CVA.',
  ],
  source: 'Pykhtin and Zhu (2007)',
  parameters: {
    terms: paired(term, 'The terms of the exposures, in any order.'),
    exposures: paired(positiveExposure, 'What the counterparty is expected to owe you at each term.'),
    hazard: {
      ...hazard,
      help: 'The counterparty’s credit curve: a flat hazard rate, or a table with headers.',
    },
    discount,
    recovery: curveRecovery,
    negativeExposures: optional({
      ...paired(negativeExposure, 'What you are expected to owe, all of one sign. It needs ownHazard.'),
      zeroIsBlank: true,
    }),
    ownHazard: optional({ ...hazard, help: 'Your own credit curve, for DVA.' }),
    ownRecovery: optional({
      ...valuedRecovery,
      help: 'Your own recovery rate; by default the Recovery column of ownHazard, else recovery.',
    }),
    tradeDate: { ...tradeDate, help: 'The day to count from. Given, terms may be dates.' },
  },
  options: [
    option(
      'rule',
      oneOf(EXPOSURE_RULES),
      'Which exposure stands for a period: the average of its two ends, or that at its end or its start.',
      'average',
    ),
    option('discounted', yesOrNo, 'Whether the exposures are present values already.', 'no'),
    option(
      'first_to_default',
      yesOrNo,
      'With yes, each period is multiplied by the other party’s mean survival over it.',
      'no',
    ),
    option(
      'show',
      oneOf(['totals', 'table', 'profile']),
      'With table, a row per term. With profile, the exposures as they are read, in time order.',
      'totals',
    ),
  ],
  result: record({
    CVA: field('amount', 'The expected cost of the counterparty’s default, as a positive amount.'),
    DVA: field('amount', 'The expected gain from your own default; 0 without negativeExposures.'),
    'Net adjustment': field('amount', 'DVA − CVA, to add to the default-free value.'),
    'Default probability': field('probability', 'The counterparty’s, by the last term.'),
    Term: { ...HAZARD_FIELDS.Term, help: 'With show=table: in years.', ...ON_REQUEST },
    'Discount factor': field('factor', 'With show=table: 1 if the exposures are discounted.', ON_REQUEST),
    Exposure: field('amount', 'With show=table: as given.', ON_REQUEST),
    'Period default probability': field('probability', 'With show=table: since the term before.', ON_REQUEST),
    Date: { ...DATE_FIELD, help: 'With show=table and a tradeDate.', ...ON_REQUEST },
    'Negative exposure': field('amount', 'With show=profile: as given, or 0.', ON_REQUEST),
  }),
  example: {
    args: [column(0, 1, 2, 3), column(0, 120_000, 90_000, 0), 0.02, 0.03, 0.4],
    gives: { CVA: 2347.15, DVA: 0, 'Default probability': 0.0582355 },
  },
  run(args, options) {
    const { ownHazard, negativeExposures, recovery, tradeDate: today } = args;
    const isFirst = options.first_to_default === 'yes';
    if (!ownHazard && (negativeExposures || isFirst))
      throw new InputError(
        'ownHazard',
        `is needed with ${isFirst ? 'first_to_default=yes' : 'negativeExposures'}. Give your own credit curve.`,
      );
    if (!negativeExposures && !isFirst && ownHazard?.rates.some((rate) => rate !== 0))
      throw new InputError('negativeExposures', 'is needed with ownHazard. Give both for DVA, or neither.');
    const points = readExposures(args.terms, args.exposures, negativeExposures);
    if (options.show === 'profile') {
      const rows = points.map(({ time, exposure, negative = 0 }) => [time, exposure, negative]);
      return new Block([['Term', 'Exposure', 'Negative exposure'], ...rows], true);
    }
    const times = points.map(({ time }) => time);
    const factors = times.map((time) => (options.discounted === 'yes' ? 1 : factorAt(args.discount, time)));
    const { rule } = options;
    const charges = defaultCosts(
      times,
      points.map(({ exposure }, i) => exposure * factors[i]),
      { hazard: args.hazard, recovery },
      { rule, other: isFirst ? ownHazard : undefined },
    );
    const benefits = ownHazard
      ? defaultCosts(
          times,
          points.map(({ negative = 0 }, i) => Math.abs(negative) * factors[i]),
          { hazard: ownHazard, recovery: args.ownRecovery ?? ownHazard.recovery?.() ?? recovery },
          { rule, other: isFirst ? args.hazard : undefined },
        )
      : times.map(() => 0);
    if (options.show === 'table') {
      const header = ['Term', 'Discount factor', 'Exposure', 'Period default probability', 'CVA', 'DVA'];
      const rows = periodDefaults(args.hazard, times).map((probability, i) => [
        ...[times[i], factors[i], points[i].exposure, probability, charges[i], benefits[i]],
        ...(today === undefined ? [] : [dayAfterYears(today, times[i])]),
      ]);
      return new Block([today === undefined ? header : [...header, 'Date'], ...rows], true);
    }
    return {
      CVA: sum(charges),
      DVA: sum(benefits),
      'Net adjustment': sum(benefits) - sum(charges),
      'Default probability': defaultProbability(args.hazard, times[times.length - 1]),
      Term: undefined,
      'Discount factor': undefined,
      Exposure: undefined,
      'Period default probability': undefined,
      Date: undefined,
      'Negative exposure': undefined,
    };
  },
});
