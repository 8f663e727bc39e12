import { oneOf, option } from '../../read/values/choice';
import { rate, spread } from '../../read/values/decimals';
import { textbookPeriods } from '../../engine/cds/schedule';
import { valueTwoSidedSwap } from '../../engine/intensity/twoSidedSwap';
import { column } from '../examples';
import { declare } from '../runner/declaration';
import { one } from '../runner/parameter';
import { field, record } from '../runner/result';
import { frequency } from '../options';
import { maturityInYears } from '../parameters';
import { cirProcess, PROCESS_NOTE } from './parameters';

const fixedSide = option(
  'fixed',
  oneOf(['receive', 'pay'], { receiver: 'receive', payer: 'pay' }),
  'Whether you receive or pay the fixed rate.',
  'receive',
);

export const swap = declare({
  name: 'INTENSITY.SWAP',
  summary: 'The value and fair rate of an interest rate swap on which either side may default.',
  formula:
    'Between payments, Vₜ + speed·(level − r)·Vᵣ + ½·volatility²·r·Vᵣᵣ = (r + s)·V, where s is the counterparty’s spread while V > 0 and your own otherwise.',
  notes: [
    'As in the paper, each floating payment is 1/P − 1 for one period, set on the day that it is paid. Payments are netted, so the legs cannot be valued apart.',
    PROCESS_NOTE,
    'The default-free figures are closed forms. The others come from a grid, good to about 0.01 bp of notional on ordinary inputs. The speed may be at most 20, and the other cells at most 1.',
  ],
  source: 'Duffie and Huang (1996)',
  parameters: {
    maturity: maturityInYears,
    fixedRate: one(rate, 'The fixed rate a year.'),
    rate: cirProcess('The default-free short rate, a CIR process.'),
    ownSpread: one(spread, 'Your hazard rate × the loss on your default.'),
    counterpartySpread: one(spread, 'The same for the other side.'),
  },
  options: [frequency(2), fixedSide],
  result: record({
    Value: field('rate', 'To you, per unit notional.'),
    'Fair rate': field('rate', 'The fixed rate at which the swap is worth nothing.'),
    'Default-free value': field('rate', 'The value if neither side could default.'),
    'Default-free fair rate': field('rate', 'The fair rate likewise.'),
    'Swap credit spread': field('spread', 'Fair rate less Default-free fair rate.'),
  }),
  example: {
    args: [5, 0.061, column(0.06, 0.4, 0.06, 0.06), 0, '100bp'],
    gives: { 'Fair rate': 0.0607684, 'Default-free fair rate': 0.0606964 },
  },
  *run({ ownSpread, counterpartySpread, ...args }, options) {
    const isReceiver = options.fixed === 'receive';
    const spreads = isReceiver
      ? { fixedReceiver: ownSpread, fixedPayer: counterpartySpread }
      : { fixedReceiver: counterpartySpread, fixedPayer: ownSpread };
    const periods = textbookPeriods(args.maturity, options.frequency);
    const values = yield* valueTwoSidedSwap(periods, args.rate, args.fixedRate, spreads);
    const sign = isReceiver ? 1 : -1;
    return {
      Value: sign * values.value,
      'Fair rate': values.fairRate,
      'Default-free value': sign * values.defaultFreeValue,
      'Default-free fair rate': values.defaultFreeFairRate,
      'Swap credit spread': values.fairRate - values.defaultFreeFairRate,
    };
  },
});
