// Flags that hold a value, and those that answer the reader's questions.
import { Option, type Command } from 'commander';
import { InputError } from '../engine/errors';
import { SPELLINGS, topicOf, type ChoiceKey, type Choices } from '../read/choices';
import { plainContext, type ValueType } from '../read/context';
import { Dialogue } from '../read/dialogue';
import { Doubt, flagOf } from '../read/doubt';
import { TRADE_COLUMNS } from '../read/schemas/tradeColumns';
import { DATE_ORDERS } from '../read/values/dateOrder';

/** Reads a flag as a cell is read, but with a remedy that suits a command line. */
export function readFlag<T>(
  flag: string,
  type: ValueType<T>,
  text: string | undefined,
  examples: string,
): T | undefined {
  try {
    return text === undefined ? undefined : type.read(text, plainContext(flag, undefined, new Dialogue()));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      flag,
      `${error instanceof Doubt ? error.question.text : error.problem} Write it as ${examples}.`,
    );
  }
}

type Answer = readonly [key: ChoiceKey, value: string | readonly string[], help: string];

/** The flags for one file's questions. */
export interface AnswerFlags {
  readonly prefix: string;
  readonly answers: readonly Answer[];
}

const UNITS = ['bp', 'percent', 'decimal'];

const COMMON: readonly Answer[] = [
  ['side', ['mid', 'bid', 'ask'], 'of bids and asks; mid by default'],
  ['sheet', 'name', 'the sheet to read'],
  ['termUnit', ['years', 'months'], 'of bare terms such as 6, 12, 60'],
  ['dateOrder', DATE_ORDERS, 'of dates such as 01/02/2026'],
  ['decimalMark', ['point', 'comma'], 'of numbers such as 1,250'],
];

export const QUOTE_FLAGS: AnswerFlags = {
  prefix: '',
  answers: [
    ['unit', UNITS, 'of quotes written as bare numbers'],
    ['tenor', 'tenor', 'of quotes whose tenor nothing names, such as 5Y'],
    ['column', 'header', 'the column that holds the quotes'],
    ['termColumn', 'header', 'the column that holds the terms'],
    ['lgd', ['loss', 'recovery'], 'what a column headed LGD holds'],
    ...COMMON,
  ],
};

export const RATE_FLAGS: AnswerFlags = {
  prefix: 'rates-',
  answers: [
    ['unit:Rate', UNITS, 'of rates written as bare numbers'],
    ['kind', 'kind', 'such as "Zero rate", "Par yield", "Discount factor" or SOFR'],
    ['column:Rate', 'header', 'the column that holds the rates'],
    ['column:Term', 'header', 'the column that holds the terms'],
    ['currency', 'code', 'the curve for names that have no currency'],
    ['table', 'number', 'which of several tables on a sheet'],
    ...COMMON,
  ],
};

export const TRADE_FLAGS: AnswerFlags = {
  prefix: 'trades-',
  answers: [
    ['unit:Coupon', UNITS, 'of coupons written as bare numbers'],
    ['unit:Factor', ['percent', 'decimal'], 'of index factors written as bare numbers'],
    ...Object.values(TRADE_COLUMNS).map(({ label }): Answer => [
      `column:${label}`,
      'header',
      `the column to read as ${label}`,
    ]),
    ...COMMON.filter(([key]) => key !== 'side'),
  ],
};

/** The same questions, of the earlier day's file. */
export const earlier = ({ prefix, answers }: AnswerFlags): AnswerFlags => ({
  prefix: `before-${prefix}`,
  answers,
});

function optionOf([key, value, help]: Answer, prefix: string): Option {
  const flag = flagOf(key, prefix);
  if (typeof value === 'string') return new Option(`${flag} <${value}>`, help);
  return new Option(`${flag} <${SPELLINGS[topicOf(key)].flag.replace(/.*-/, '')}>`, help).choices(value);
}

/** Without a `heading`, the help does not list them. */
export function addAnswerFlags(
  command: Command,
  heading: string | undefined,
  { prefix, answers }: AnswerFlags,
): void {
  if (heading) command.optionsGroup(heading);
  for (const answer of answers) command.addOption(optionOf(answer, prefix).hideHelp(!heading));
}

/** The choices that the given flags make. */
export function choicesOf(flags: object, { prefix, answers }: AnswerFlags): Choices {
  const given = flags as Readonly<Record<string, string | undefined>>;
  const entries = answers.map((answer) => [answer[0], given[optionOf(answer, prefix).attributeName()]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
