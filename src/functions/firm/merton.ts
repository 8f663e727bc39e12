import { positive, relativeAmount } from '../../read/values/money';
import * as decimals from '../../read/values/decimals';
import { fitMerton } from '../../engine/firm/fitMerton';
import { valueMerton, type MertonValues } from '../../engine/firm/merton';
import { declare } from '../runner/declaration';
import { one, optional } from '../runner/parameter';
import { field, ON_REQUEST, record } from '../runner/result';
import {
  ASSET_FIELDS,
  debt,
  DEBT_FIELD,
  DEFAULT_FIELD,
  EQUITY_FIELD,
  FIRM_PARAMETERS,
  maturity,
  optionalPayout,
  positiveVolatility,
  rate,
  SPREAD_FIELD,
} from './parameters';

const drift = optional(
  one(decimals.rate, 'The real-world expected return on the assets; by default the rate.'),
);

const MERTON_FIELDS = {
  Equity: EQUITY_FIELD,
  Debt: DEBT_FIELD,
  Spread: SPREAD_FIELD,
  'Default probability': DEFAULT_FIELD,
  Recovery: field('probability', 'The expected fraction of face paid, given default.'),
  'Distance to default': field('number', 'd₂ with the drift in place of the rate.', { synonyms: ['DD'] }),
  'Equity volatility': field('rate', 'σ·W·N(d₁)/E.'),
  'Real-world default probability': field('probability', 'N(−distance to default).'),
  Put: field('amount', 'What a guarantee of the debt is worth.', ON_REQUEST),
  d1: field('number', 'd₁.', ON_REQUEST),
  d2: field('number', 'd₂.', ON_REQUEST),
};

export const mertonRow = <T>(
  values: Record<keyof MertonValues, T>,
): Record<keyof typeof MERTON_FIELDS, T> => ({
  Equity: values.equity,
  Debt: values.debt,
  Spread: values.spread,
  'Default probability': values.defaultProbability,
  Recovery: values.recovery,
  'Distance to default': values.distanceToDefault,
  'Equity volatility': values.equityVolatility,
  'Real-world default probability': values.realWorldProbability,
  Put: values.put,
  d1: values.d1,
  d2: values.d2,
});

export const merton = declare({
  name: 'FIRM.MERTON',
  summary: 'Values equity as a call on the firm’s assets, struck at its zero-coupon debt.',
  formula:
    'E = W·N(d₁) − K·N(d₂) and default probability = N(−d₂), where W = assets·e^(−payout·T), K = debt·e^(−rT) and d₁, d₂ = ln(W/K)/(σ√T) ± σ√T/2.',
  notes: [
    'For the spread curve, give a range of maturities and the option field=Spread.',
    'Default happens only at maturity, if the assets are below the debt. Short spreads are therefore near 0 for a solvent firm.',
    'Equity leaves out the payouts before maturity, so equity and debt add up to W.',
  ],
  source: 'Merton (1974)',
  parameters: { ...FIRM_PARAMETERS, payout: optionalPayout, drift },
  result: record(MERTON_FIELDS),
  example: {
    args: [1000, 800, 7, 0.25, 0.05, null, 0.15],
    gives: { Equity: 487.54, Debt: 512.46, Spread: 0.013627, 'Default probability': 0.296051 },
  },
  run: (args) => mertonRow(valueMerton({ ...args, drift: args.drift ?? args.rate })),
});

export const fittedMerton = declare({
  name: 'FIRM.FITMERTON',
  summary: 'Finds the assets and their volatility from the equity and its volatility, in Merton’s model.',
  formula: 'Solves E = V·N(d₁) − K·N(d₂) and σ_E·E = σ·V·N(d₁) for V and σ, where K = debt·e^(−rT).',
  notes: [
    'It needs no starting guess, and the probabilities are the same in any money unit.',
    'Give columns of firms to fit them all in one call.',
  ],
  source: 'Merton (1974); Jones, Mason and Rosenfeld (1984)',
  parameters: {
    equity: one(positive(relativeAmount), 'The market capitalisation.'),
    debt,
    maturity,
    equityVolatility: one(positiveVolatility, 'The yearly volatility of the equity.'),
    rate,
    drift,
  },
  result: record({ ...ASSET_FIELDS, ...MERTON_FIELDS }),
  example: {
    args: [3, 10, 1, 0.8, 0.05],
    gives: {
      Assets: 12.3954,
      'Asset volatility': 0.212305,
      'Default probability': 0.126971,
      Recovery: 0.903206,
    },
  },
  run(args) {
    const { assets, volatility, values } = fitMerton({ ...args, drift: args.drift ?? args.rate });
    return { Assets: assets, 'Asset volatility': volatility, ...mertonRow(values) };
  },
});
