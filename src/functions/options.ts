// Options that several families share.
import { oneOf, option } from '../read/values/choice';
import type { Option, ValueType } from '../read/context';
import { frequencyKind } from '../read/schemas/discount';
import { negativeOption } from '../read/schemas/hazard';
import { spread } from '../read/values/decimals';
import { unitOption } from '../read/values/units';
import { wholeNumber } from '../read/values/numbers';
import { term } from '../read/values/terms';
import { QUOTE_KINDS } from '../engine/cds/calibrate';
import type { Conventions } from '../engine/cds/contract';
import { LEG_METHODS } from '../engine/cds/schedule';
import { ROLL_RULES } from '../engine/cds/standardSchedule';
import { CALENDARS } from '../engine/dates/calendar';
import type { Day } from '../engine/dates/day';
import { LIMITS } from '../engine/limits';
import type { OptionsOf } from './runner/declaration';

export const frequency = (usual: 1 | 2 | 4 | 12): Option<'frequency', 1 | 2 | 4 | 12> =>
  option('frequency', frequencyKind, 'Payments a year.', usual);

export const legs = {
  ...option(
    'legs',
    oneOf(LEG_METHODS),
    'Without a tradeDate, when a default is paid: exact (the default) at once with accrued premium; end, end_full or mid at the end or middle of its period; continuous with a continuous premium.',
  ),
  shorthands: {
    'annual table': { legs: 'end', frequency: 1 },
    'quarterly table': { legs: 'end', frequency: 4 },
  },
};

export const calendar = option(
  'calendar',
  oneOf(CALENDARS, { 'weekends only': 'weekends', none: 'weekends' }),
  'With a tradeDate, the holidays that move coupon dates: weekends only (the default), NYM for USD or TYO for JPY.',
);

export const roll = option(
  'roll',
  oneOf(ROLL_RULES),
  'How a tenor becomes a maturity; by default the rule in force on the trade date.',
);

export const start = option(
  'start',
  { ...term, accepts: 'years or a date' },
  'The accrual start. A later one makes a forward contract.',
);

export const side = option(
  'side',
  oneOf(['buy', 'sell'], { buyer: 'buy', seller: 'sell' }),
  'Whether values are seen by the buyer or the seller of protection.',
  'buy',
);

export const signOf = (chosen: 'buy' | 'sell'): number => (chosen === 'buy' ? 1 : -1);

/** With `unit` even where no spread goes in or out, so that one options text serves all of a contract's formulas. */
export const CONTRACT_OPTIONS = [frequency(4), legs, calendar, roll, start, unitOption] as const;

export const conventionsOf = (
  tradeDate: Day | undefined,
  options: Omit<OptionsOf<typeof CONTRACT_OPTIONS>, 'unit'>,
): Conventions => ({
  tradeDate,
  frequency: options.frequency,
  legs: options.legs,
  calendar: options.calendar,
  roll: options.roll,
  start: options.start,
});

export const QUOTE_OPTIONS = [
  option(
    'quote',
    oneOf(QUOTE_KINDS),
    'What the quotes are: par spreads, quoted (conventional) spreads or clean upfronts.',
    'par',
  ),
  option('coupon', spread, 'The running coupon of quoted spreads and upfronts.'),
  negativeOption,
] as const;

const text = (accepts: string): ValueType<string> => ({ accepts, read: String });

/** The answers to what a table of many names' quotes may leave open. */
export const QUOTE_TABLE_OPTIONS = [
  option('column', text('a header'), 'The header of the quotes, where several columns could hold them.'),
  option(
    'quote_side',
    oneOf(['mid', 'bid', 'ask'], { offer: 'ask' }),
    'Which of bids and asks to fit; by default their mid.',
  ),
  option('tenor', text('a tenor such as 5Y'), 'The tenor of every quote, where the table gives none.'),
  option('lgd', oneOf(['loss', 'recovery']), 'What a column headed LGD holds.'),
];

export const seed = option(
  'seed',
  wholeNumber(0, 2 ** 31 - 1),
  'Starts the random numbers; the same seed gives the same figures.',
  1,
);

export const paths = (usual: number): Option<'paths', number> =>
  option('paths', wholeNumber(2, LIMITS.paths), 'How many paths to simulate.', usual);
