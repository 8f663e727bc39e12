import { oneOf, option } from '../../read/values/choice';
import { correlation, rate } from '../../read/values/decimals';
import { within } from '../../read/values/numbers';
import { textbookPeriods } from '../../engine/cds/schedule';
import { valueWithCounterparty } from '../../engine/portfolio/counterparty';
import { defaultCorrelation } from '../../engine/portfolio/jointDefault';
import { declare } from '../runner/declaration';
import { one, optional } from '../runner/parameter';
import { Block, field, ON_REQUEST, record } from '../runner/result';
import { frequency } from '../options';
import { discount, hazard, maturityInYears, recovery } from '../parameters';

export const counterparty = declare({
  name: 'CDS.COUNTERPARTY',
  summary: 'The par spread of a CDS whose seller can default too.',
  formula:
    'Each name has a Brownian credit index, and defaults on the first premium date on which it is below a barrier fitted to its curve. Par spread = expected protection / expected annuity.',
  notes: [
    'If the reference name defaults first, the buyer receives 1 − R − R·c·α/2 and pays half a premium, at the middle of the period. If the seller does, the contract ends with nothing paid. Within one period either order has the chance ½.',
    'At a correlation of 0 the spread is slightly above the safe seller’s, as the buyer owes a defaulted seller no accrued premium.',
    'The joint density is carried forward by convolution, not simulated. There may be up to 400 premium periods.',
    'Probabilities are good to about 1e-7 up to 96 periods, and to about 3e-6 at 400. The spread is good to about 0.003 bp.',
    'Default correlation is left out if either name cannot default.',
  ],
  source: 'Hull and White (2001)',
  parameters: {
    maturity: maturityInYears,
    hazard: {
      ...hazard,
      help: 'The reference name’s credit curve: a flat hazard rate, or a table with headers.',
    },
    sellerHazard: { ...hazard, help: 'The credit curve of the seller of protection.' },
    correlation: one(correlation, 'Between the two credit indices.'),
    discount,
    recovery,
    referenceCoupon: optional(
      one(
        within(rate, (x) => x >= 0, '0 or more'),
        'c, the reference bond’s coupon, whose accrued interest is part of the claim; 0 if left out.',
      ),
      0,
    ),
  },
  options: [
    frequency(4),
    option(
      'show',
      oneOf(['barriers']),
      'Gives the table Term, Reference barrier, Seller barrier instead. An infinite barrier is blank.',
    ),
  ],
  result: record({
    'Par spread': field('spread', 'With a seller who can default.'),
    'Safe-seller spread': field('spread', 'With a seller who cannot.'),
    'Joint default probability': field('probability', 'That both names default by maturity.'),
    'Default correlation': field('number', 'Of the two names’ defaults by maturity.'),
    'Approximate spread': field(
      'spread',
      'The paper’s s₀·(1 − j/2a)/(1 − b/2 + j/3), from the default probabilities a, b and j. Poor for a weak, correlated seller.',
      ON_REQUEST,
    ),
  }),
  example: {
    args: [5, 0.03, 0.015, 0.6, 0.05, 0.4],
    gives: { 'Par spread': 0.0165093, 'Safe-seller spread': 0.0181123 },
  },
  *run(args, options) {
    const periods = textbookPeriods(args.maturity, options.frequency);
    const value = yield* valueWithCounterparty(periods, args);
    if (options.show) {
      const rows = periods.map(({ end }, i) => [
        end,
        ...value.barriers.map((barriers) => (Number.isFinite(barriers[i]) ? barriers[i] : '')),
      ]);
      return new Block([['Term', 'Reference barrier', 'Seller barrier'], ...rows], true);
    }
    return {
      'Par spread': value.spread,
      'Safe-seller spread': value.safeSpread,
      'Joint default probability': value.defaults.joint,
      'Default correlation': defaultCorrelation(value.defaults),
      'Approximate spread': value.approximateSpread,
    };
  },
});
