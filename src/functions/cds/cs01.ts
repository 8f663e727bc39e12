import { scheduleFor } from '../../engine/cds/contract';
import { cs01 as spreadRisk } from '../../engine/cds/cs01';
import { BOOTSTRAP_OPTIONS, calibrateToCells } from '../curves/bootstrap';
import { column } from '../examples';
import { declare } from '../runner/declaration';
import { field, table } from '../runner/result';
import { conventionsOf, side, signOf } from '../options';
import {
  cdsCoupon,
  cdsMaturity,
  discount,
  notional,
  quotes,
  quoteTerms,
  recovery,
  tradeDate,
} from '../parameters';

export const cs01 = declare({
  name: 'CDS.CS01',
  summary: 'The spread risk of a CDS on a term structure: for each quote, and for all of them at once.',
  formula:
    'The change in notional × clean value when a par spread rises 1 bp and the curve is bootstrapped again.',
  notes: [
    'Upfronts, quoted spreads and floored quotes are first replaced by their par spreads on the fitted curve.',
    'The rows add up only roughly to Parallel. The option coupon is the quotes’, and the argument the trade’s; the option start applies to both.',
  ],
  parameters: {
    notional,
    maturity: cdsMaturity,
    coupon: cdsCoupon,
    terms: quoteTerms,
    quotes,
    discount,
    recovery,
    tradeDate,
  },
  options: [...BOOTSTRAP_OPTIONS, side],
  result: table({
    Term: field('years', 'Of the quote, as HAZARD.BOOTSTRAP gives it; the last row says Parallel.'),
    CS01: field('amount', 'In the currency of the notional.'),
  }),
  example: {
    args: [10_000_000, '5Y', '100bp', column('5Y', '10Y'), column('200bp', '250bp'), 0.03, 0.4, '2025-10-15'],
    gives: { CS01: [4275.5, 0, 4275.5] },
  },
  *run(args, options) {
    const trade = scheduleFor(args.maturity, conventionsOf(args.tradeDate, options));
    const fit = calibrateToCells(args, options);
    const { buckets, parallel } = yield* spreadRisk(fit, trade, args.coupon, args.recovery);
    const position = signOf(options.side) * args.notional;
    return [
      ...buckets.map((change, i) => ({ Term: fit.hazard.times[i], CS01: position * change })),
      { Term: 'Parallel', CS01: position * parallel },
    ];
  },
});
