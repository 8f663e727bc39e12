import { scheduleFor } from '../../engine/cds/contract';
import { cleanValue, parSpread, protectionValue, valueLegs, type Legs } from '../../engine/cds/legs';
import { Recent } from '../../engine/recent';
import { STEPPED_HAZARD, STEPPED_RATES } from '../examples';
import { declare, type ArgumentsOf, type OptionsOf } from '../runner/declaration';
import { single } from '../runner/result';
import { CONTRACT_OPTIONS, conventionsOf, side, signOf } from '../options';
import { cdsCoupon, cdsMaturity, discount, hazard, curveRecovery, tradeDate } from '../parameters';

const withoutRecovery = { maturity: cdsMaturity, hazard, discount, tradeDate };
const withRecovery = { maturity: cdsMaturity, hazard, discount, recovery: curveRecovery, tradeDate };
export const TRADE_PARAMETERS = {
  maturity: cdsMaturity,
  coupon: cdsCoupon,
  hazard,
  discount,
  recovery: curveRecovery,
  tradeDate,
};

const recentLegs = new Recent<{ legs: Legs; held: number }>(50_000, ({ held }) => held);

/** Rows that are filled down share their curves and a few maturities, and differ in coupon or recovery. */
function legsOf(
  { maturity, tradeDate, hazard, discount }: ArgumentsOf<typeof withoutRecovery>,
  options: OptionsOf<typeof CONTRACT_OPTIONS>,
): Legs {
  const schedule = scheduleFor(maturity, conventionsOf(tradeDate, options));
  // The numbers only spread the entries out, since objects have no fingerprint.
  const content = [schedule, hazard, discount, schedule.maturity, hazard.rates[0], discount.rates[0]];
  return recentLegs.get(content, () => ({
    legs: valueLegs(schedule, hazard, discount),
    held: 4 * (schedule.periods.length + hazard.times.length + discount.times.length),
  })).legs;
}

const AT_SETTLEMENT =
  'With a tradeDate, values are stated on the cash settlement date, three weekdays later.';

export const parSpreadFunction = declare({
  name: 'CDS.PARSPREAD',
  summary: 'The running spread at which a CDS is worth nothing.',
  formula: 'Par spread = (1 − R)·U / A, where U values 1 paid on default and A is the clean risky annuity.',
  notes: ['Use the options and tradeDate that the curve was bootstrapped with, and it returns the quotes.'],
  parameters: withRecovery,
  options: CONTRACT_OPTIONS,
  result: single('Par spread', 'spread', 'A year, as a decimal unless the option unit says otherwise.'),
  example: { args: [5, STEPPED_HAZARD, STEPPED_RATES, 0.4], gives: 0.011539 },
  run: (args, options) => parSpread(legsOf(args, options), args.recovery),
});

export const protection = declare({
  name: 'CDS.PROTECTION',
  summary: 'The value of the protection leg of a CDS, per unit notional.',
  formula: 'Protection = (1 − R)·U; with exact legs, U = ∫ λ·P·Q dt.',
  notes: [AT_SETTLEMENT],
  parameters: withRecovery,
  options: CONTRACT_OPTIONS,
  result: single('Protection', 'factor', 'Per unit notional.'),
  example: { args: [5, STEPPED_HAZARD, STEPPED_RATES, 0.4], gives: 0.0506809 },
  run: (args, options) => protectionValue(legsOf(args, options), args.recovery),
});

export const annuity = declare({
  name: 'CDS.ANNUITY',
  summary: 'The clean risky annuity (RPV01) of a CDS: its premium leg per unit of spread.',
  formula: 'A = Σ accrual·P·Q + the premium owed on default − the premium already accrued.',
  notes: [AT_SETTLEMENT],
  parameters: withoutRecovery,
  options: CONTRACT_OPTIONS,
  result: single('Risky annuity', 'factor', 'In years.'),
  example: { args: [5, STEPPED_HAZARD, STEPPED_RATES], gives: 4.39213 },
  run: (args, options) => legsOf(args, options).annuity,
});

export const binarySpread = declare({
  name: 'CDS.BINARYSPREAD',
  summary: 'The par spread of a CDS that pays the whole notional on default.',
  formula: 'Binary spread = U / A.',
  notes: [
    'It is far more sensitive than an ordinary spread to the recovery that the curve was bootstrapped with.',
  ],
  parameters: withoutRecovery,
  options: CONTRACT_OPTIONS,
  result: single('Binary spread', 'spread', 'A year.'),
  example: { args: [5, STEPPED_HAZARD, STEPPED_RATES], gives: 0.0192317 },
  run: (args, options) => parSpread(legsOf(args, options), 0),
});

export const value = declare({
  name: 'CDS.VALUE',
  summary: 'The clean value of a CDS at a running coupon, per unit notional.',
  formula: 'Value = (1 − R)·U − coupon·A, for the buyer of protection.',
  notes: [
    AT_SETTLEMENT,
    'A contract that has matured is refused, so that a mistyped date is never valued at 0.',
  ],
  parameters: TRADE_PARAMETERS,
  options: [...CONTRACT_OPTIONS, side],
  result: single('Value', 'rate', 'Without the accrued premium.'),
  example: { args: [5, '100bp', STEPPED_HAZARD, STEPPED_RATES, 0.4], gives: 0.00675958 },
  run: (args, options) =>
    signOf(options.side) * cleanValue(legsOf(args, options), args.coupon, args.recovery),
});
