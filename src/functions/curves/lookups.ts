import { spread } from '../../read/values/decimals';
import { time } from '../../read/values/terms';
import { defaultProbability, factorAt, rateAt } from '../../engine/curves/curve';
import { brief, demand } from '../../engine/errors';
import { STEPPED_HAZARD, STEPPED_RATES } from '../examples';
import { declare } from '../runner/declaration';
import { one, optional } from '../runner/parameter';
import { single } from '../runner/result';
import { discount, hazard, recovery, tradeDate } from '../parameters';

const term = one(time, 'The horizon. With a tradeDate, a tenor means that long after it.');

const BETWEEN_AND_BEYOND = 'A rate applies up to its row’s term, and the last one beyond.';

export const survival = declare({
  name: 'HAZARD.SURVIVAL',
  summary: 'The probability of no default by a term.',
  formula: 'Q(t) = exp(−∫ λ), from 0 to t.',
  notes: [BETWEEN_AND_BEYOND],
  parameters: { term, hazard, tradeDate },
  result: single('Survival', 'probability', 'From 0 to 1.'),
  example: { args: [6.25, STEPPED_HAZARD], gives: 0.873279 },
  run: (args) => factorAt(args.hazard, args.term),
});

export const defaultProb = declare({
  name: 'HAZARD.DEFAULTPROB',
  summary: 'The probability of default by a term, from today or given survival to an earlier one.',
  formula: '1 − Q(term) / Q(survivedTo).',
  parameters: {
    term,
    hazard,
    survivedTo: optional(one(time, 'The term to which the name is known to survive; today if left out.'), 0),
    tradeDate,
  },
  result: single('Default probability', 'probability', 'Accurate however small.'),
  example: { args: [6.25, STEPPED_HAZARD, 2], gives: 0.101923 },
  run(args) {
    demand(
      args.survivedTo <= args.term,
      'survivedTo',
      args.survivedTo,
      `at most the term, ${brief(args.term)} years`,
    );
    return defaultProbability(args.hazard, args.term, args.survivedTo);
  },
});

export const hazardRate = declare({
  name: 'HAZARD.RATE',
  summary: 'The hazard rate that applies at a term.',
  formula: 'λ(t) = −d ln Q / dt.',
  notes: [BETWEEN_AND_BEYOND, 'For the average rate up to t, use −LN(HAZARD.SURVIVAL(t, …))/t.'],
  parameters: { term, hazard, tradeDate },
  result: single('Hazard rate', 'rate', 'A year.'),
  example: { args: [4, STEPPED_HAZARD], gives: 0.026 },
  run: (args) => rateAt(args.hazard, args.term),
});

export const fromSpread = declare({
  name: 'HAZARD.FROMSPREAD',
  summary: 'The hazard rate that a spread implies by the credit triangle.',
  formula: 'λ = spread / (1 − R).',
  notes: [
    'Exact for a flat hazard rate and a premium paid continuously. For real contracts use HAZARD.BOOTSTRAP.',
  ],
  parameters: { spread: one(spread, 'The credit spread a year.'), recovery },
  result: single('Hazard rate', 'rate', 'A year.'),
  example: { args: ['9bp', 0.4], gives: 0.0015 },
  run: (args) => args.spread / (1 - args.recovery),
});

export const discountFactor = declare({
  name: 'RATES.DISCOUNT',
  summary: 'The default-free discount factor to a term.',
  formula: 'P(t) = exp(−∫ f), from 0 to t, with the forward rate f flat between the curve’s points.',
  notes: [BETWEEN_AND_BEYOND, 'With a tradeDate, P is 1 on that date.'],
  parameters: { term, discount, tradeDate },
  result: single('Discount factor', 'factor', 'Above 1 where rates are negative.'),
  example: { args: [3, STEPPED_RATES], gives: 0.900325 },
  run: (args) => factorAt(args.discount, args.term),
});
