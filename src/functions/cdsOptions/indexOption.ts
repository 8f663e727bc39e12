import { refusal, type ValueType } from '../../read/context';
import { keyOf, type Cell } from '../../read/grid';
import { cdsTerm } from '../../read/schemas/quotes';
import { oneOf, option } from '../../read/values/choice';
import { decimal, SHARES, volatility } from '../../read/values/decimals';
import { indexStrike, optionPremium, strikeOption, suggestingPrice } from '../../read/values/indexOption';
import { term } from '../../read/values/terms';
import { brief, InputError } from '../../engine/errors';
import { QuoteFitError } from '../../engine/cds/quoteFitError';
import { IndexOption, type IndexOptionTerms } from '../../engine/indices/indexOption';
import { quoteOption, ticketQuote } from '../cds/ticket';
import { declare, fieldOption, type ArgumentsOf, type OptionsOf } from '../runner/declaration';
import { one } from '../runner/parameter';
import { field, record, single } from '../runner/result';
import { calendar, roll } from '../options';
import { cdsCoupon, discount, notional, recovery, requiredTradeDate } from '../parameters';

/** Kept as typed, since the header of `quote` may yet say how to read it. */
const forwardOption = option<'forward', Cell>(
  'forward',
  {
    accepts: 'a spread, an upfront or a price, as quote is',
    read(cell, context) {
      if (cell !== 0) return cell;
      throw refusal(
        context,
        'is exactly 0, which is how Excel may deliver a blank. Leave it out, or write a true zero as the text "0%".',
      );
    },
  },
  'Replaces the model’s forward, which includes the defaults before expiry. A spread is read as a spread strike is.',
);

const indexQuote = suggestingPrice(ticketQuote, 'quote');

const quoteAndForward: ValueType<Pick<IndexOptionTerms, 'quote' | 'forward'>> = {
  ...indexQuote,
  read(cell, context) {
    const forward = context.option(forwardOption);
    const alone = { ...context, argument: 'options, forward', range: undefined };
    return {
      quote: indexQuote.read(cell, context),
      forward: forward === undefined ? undefined : ticketQuote.read(forward, alone),
    };
  },
};

const share = decimal('a decimal from 0 to 1', SHARES);

const OPTIONS = [
  quoteOption,
  strikeOption,
  forwardOption,
  option('factor', share, 'Today’s index factor: the share of notional that has not defaulted.', 1),
  option('strike_factor', share, 'The index factor when the option was struck; by default, factor.'),
  option(
    'loss',
    share,
    'The losses settled since the option was struck, as a share of notional. Required if strike_factor is above factor.',
  ),
  calendar,
  roll,
] as const;

const contract = {
  notional: { ...notional, help: 'The option’s notional, before any index factor.' },
  expiry: one(term, 'When the option is exercised. Give a listed expiry as a date.'),
  maturity: one(
    { ...term, read: cdsTerm },
    'When the index matures. A tenor means the standard maturity: give an older series’ as a date.',
  ),
  coupon: { ...cdsCoupon, help: 'The index’s running coupon, such as 100bp.' },
  strike: one(indexStrike, 'A quoted spread, unless the option strike says otherwise.'),
};

const market = {
  quote: one(quoteAndForward, 'The index today: a quoted spread, unless the option quote says otherwise.'),
  discount,
  recovery: { ...recovery, help: 'The recovery rate at which the index is quoted, such as 40%.' },
  tradeDate: requiredTradeDate,
};

function optionOf(
  args: ArgumentsOf<typeof contract & typeof market>,
  options: OptionsOf<typeof OPTIONS>,
): IndexOption {
  const { factor, strike_factor: strikeFactor, loss } = options;
  try {
    return new IndexOption({ ...args, ...args.quote, factor, strikeFactor, loss }, options);
  } catch (error) {
    throw error instanceof QuoteFitError && options.quote === 'price' ? error.inPrices() : error;
  }
}

export const indexOption = declare({
  name: 'CDS.INDEXOPTION',
  summary:
    'European options to buy (payer) or sell (receiver) protection on a credit index, with their Greeks.',
  formula:
    'At expiry the index and its defaults are worth H = (X − coupon)·A(X), where the spread X is lognormal and the mean of H is the forward value F. Payer = D·mean(max(H − k, 0)) and Receiver = D·mean(max(k − H, 0)). k is the exercise payment less settled losses, per unit outstanding, and D the discounted notional outstanding.',
  notes: [
    'Values are the holder’s, on the cash settlement date. A payer also collects the losses on names that default before expiry.',
    'F = (1 − R)·(1 − q) + q·U, where q is the survival to expiry and U the upfront of the contract delivered then, both at the flat hazard rate of the quote.',
    'The volatility is the spread’s, even with a price strike. Volatility × √(years to expiry) may be at most 3.',
    'For CDX.HY add strike=price; quote=price. A payer is then a put on the price.',
    'Each Greek refits the model. A given forward keeps its distance from the model’s.',
    'Forward spread is not Bloomberg’s ATM forward.',
  ],
  source: 'Pedersen (2003)',
  parameters: { ...contract, volatility: one(volatility, 'Of the spread’s logarithm, a year.'), ...market },
  options: [...OPTIONS, fieldOption],
  result: record({
    Payer: field('amount', 'The premium of the right to buy protection.', { synonyms: ['Payer premium'] }),
    Receiver: field('amount', 'The premium of the right to sell protection.', {
      synonyms: ['Receiver premium'],
    }),
    'Forward price': field('price', '100 × (1 − F).'),
    'Forward spread': field('spread', 'The spread strike whose upfront at expiry is F.'),
    'Exercise payment': field(
      'amount',
      'The strike’s upfront on notional × strike_factor: clean, undiscounted and paid by the buyer of protection.',
    ),
    'Payer DV01': field('amount', 'The change in Payer when the quoted spread rises 1 bp.'),
    'Receiver DV01': field('amount', 'The change in Receiver when the quoted spread rises 1 bp.'),
    'Payer delta': field('number', 'Payer DV01 over the index’s Spread DV01 on notional × factor.'),
    'Receiver delta': field('number', 'Receiver DV01 over the same.'),
    'Payer gamma': field('number', 'The change in Payer delta when the quoted spread rises 10 bp.'),
    'Receiver gamma': field('number', 'The change in Receiver delta when the quoted spread rises 10 bp.'),
    Vega: field('amount', 'The change in either premium when the volatility rises one point.', {
      synonyms: ['Payer vega', 'Receiver vega'],
    }),
    'Payer theta': field('amount', 'The change in Payer over one calendar day, at the same quoted spread.'),
    'Receiver theta': field('amount', 'The change in Receiver over the same day.'),
  }),
  example: {
    args: [10_000_000, '2026-01-21', '5Y', '100bp', '60bp', 0.5, '55bp', 0.03, 0.4, '2025-10-15'],
    gives: { Payer: 24120.19, Receiver: 31600.35, 'Forward spread': 0.00583545, 'Payer delta': 0.519978 },
  },
  *run(args, options) {
    const pair = optionOf(args, options);
    const premiums = yield* pair.premiums(args.volatility);
    // Each Greek costs as much as the premiums, so a grid of one field skips the others.
    const picked = options.field === undefined ? undefined : keyOf(options.field);
    const shows = (...greeks: string[]): boolean => greeks.some((greek) => picked?.includes(greek) ?? true);
    const risk = shows('dv01', 'delta', 'gamma')
      ? yield* pair.spreadRisk(args.volatility, premiums)
      : undefined;
    const gamma = risk && shows('gamma') ? yield* pair.gamma(args.volatility, risk.delta) : undefined;
    const theta = shows('theta') ? yield* pair.theta(args.volatility, premiums) : undefined;
    return {
      Payer: premiums.payer,
      Receiver: premiums.receiver,
      'Forward price': 100 - 100 * pair.forward,
      'Forward spread': () => pair.forwardSpread(),
      'Exercise payment': args.notional * (options.strike_factor ?? options.factor) * pair.strikeUpfront,
      'Payer DV01': risk?.dv01.payer,
      'Receiver DV01': risk?.dv01.receiver,
      'Payer delta': risk?.delta.payer,
      'Receiver delta': risk?.delta.receiver,
      'Payer gamma': gamma?.payer,
      'Receiver gamma': gamma?.receiver,
      Vega: shows('vega') ? yield* pair.vega(args.volatility, premiums) : undefined,
      'Payer theta': theta?.payer,
      'Receiver theta': theta?.receiver,
    };
  },
});

const typeOption = {
  ...option(
    'type',
    oneOf(['payer', 'receiver'], { pay: 'payer', receive: 'receiver', rec: 'receiver' }),
    'Which option the premium is for.',
    'payer',
  ),
  shorthands: { payer: { type: 'payer' }, receiver: { type: 'receiver' } },
};

/** No quote in basis points or cents is this large. */
const ABOVE_ANY_QUOTE = 1000;
/** Index spreads are several times as volatile as this. */
const BELOW_ANY_VOLATILITY = 0.1;

export const indexVol = declare({
  name: 'CDS.INDEXVOL',
  summary: 'The volatility at which CDS.INDEXOPTION gives a premium.',
  formula: 'Solves Payer or Receiver of CDS.INDEXOPTION for the volatility.',
  notes: [
    'The premium is an amount: 24 bp, or 24 cents, on a notional of 10,000,000 is 24,000. One that is under 1,000 and under 1 bp of the notional, and gives a volatility under 10%, looks like such a quote and is refused.',
    'The search stays below 1,000%, and ends where volatility × √(years to expiry) is 3. A premium beyond it, or not above the value at no volatility, is refused with the range that would fit.',
  ],
  source: 'Pedersen (2003)',
  parameters: { ...contract, premium: one(optionPremium, 'What the option costs, as an amount.'), ...market },
  options: [typeOption, ...OPTIONS],
  result: single('Volatility', 'rate', 'A year, of the spread’s logarithm.'),
  example: {
    args: [10_000_000, '2026-01-21', '5Y', '100bp', '60bp', 24120.19, '55bp', 0.03, 0.4, '2025-10-15'],
    gives: 0.5,
  },
  *run(args, options) {
    const { premium } = args;
    const implied = yield* optionOf(args, options).impliedVolatility(options.type, premium);
    if (implied < BELOW_ANY_VOLATILITY && premium < Math.min(ABOVE_ANY_QUOTE, args.notional / 10_000))
      throw new InputError(
        'premium',
        `${brief(premium)} is under 1 bp of the notional, and looks like a quote. Give an amount: 24 bp, or 24 cents, of 10,000,000 is 24,000. If so small an amount is meant, scale up both it and the notional.`,
      );
    return implied;
  },
});
