import { dayOf, type Day } from '../../engine/dates/day';
import { yearsOfTerm, type Term } from '../../engine/dates/term';
import { brief } from '../../engine/errors';
import { LIMITS } from '../../engine/limits';
import { refusal, type ValueType, type ReadContext } from '../context';
import { parseDateText } from './dateText';
import { quoted, type Cell } from '../grid';
import { within } from './numbers';
import { parseQuantity } from './quantity';
import { parseTenor, periodsPerYearOfHeader } from './tenor';

/** Serial numbers above this (October 1954) are dates. */
export const EARLIEST_SERIAL = 20_000;
const LATEST_SERIAL = dayOf(2299, 12, 31);

function bareNumber(cell: Cell): number | undefined {
  if (typeof cell !== 'string') return typeof cell === 'number' ? cell : undefined;
  const quantity = parseQuantity(cell);
  return typeof quantity === 'object' && quantity.unit === undefined ? quantity.value : undefined;
}

/** A serial's fraction is a time of day, which no convention here depends on. */
function dateIn(cell: Cell, context: ReadContext): Day | undefined {
  const serial = (typeof cell === 'string' ? parseDateText(cell) : undefined) ?? bareNumber(cell);
  if (serial === 'ambiguous') {
    throw refusal(
      context,
      `${quoted(cell)} could be day-first or month-first. Use a real date, or text such as 2026-12-21.`,
      cell,
    );
  }
  return serial !== undefined && serial > EARLIEST_SERIAL && serial <= LATEST_SERIAL
    ? Math.floor(serial)
    : undefined;
}

export const date: ValueType<Day> = {
  accepts: 'a date, or text such as 2026-12-21',
  zeroIsBlank: true,
  read(cell, context) {
    const day = dateIn(cell, context);
    if (day !== undefined) return day;
    throw refusal(
      context,
      `${quoted(cell)} is not a date from 1955 to 2299. Use DATE(2026,12,21) or "2026-12-21".`,
      cell,
    );
  },
};

/** A term as it was given, for functions that build a schedule from it. */
export const term: ValueType<Term> = {
  accepts: 'years, a tenor such as 6M or 5Y, or with a tradeDate a date',
  read(cell, context) {
    let years = typeof cell === 'string' ? parseTenor(cell) : undefined;
    if (years === undefined) {
      const day = dateIn(cell, context);
      if (day !== undefined) return { date: day };
      const count = bareNumber(cell);
      if (count === undefined)
        throw refusal(
          context,
          `${quoted(cell)} is not a term. Use years, or a tenor such as 6M or 5Y.`,
          cell,
        );
      years = context.header === undefined ? count : count / periodsPerYearOfHeader(context.header);
    }
    if (years >= 0 && years <= LIMITS.years) return years;
    throw refusal(context, `must be 0 to ${LIMITS.years} years, not ${brief(years)}.`, years);
  },
};

/** A term as a time on the curves' axis, which may be 0. */
export const time: ValueType<number> = {
  accepts: term.accepts,
  read(cell, context) {
    const given = term.read(cell, context);
    if (typeof given !== 'number' && !context.takesTradeDate) {
      throw refusal(
        context,
        `${quoted(cell)} is a date, but this function takes years or a tenor such as 5Y.`,
        cell,
      );
    }
    return yearsOfTerm(given, context.tradeDate, context.argument);
  },
};

/** The maturity, in years, of a function that takes no trade date. */
export const years = within(
  { ...time, accepts: 'years, or a tenor such as 6M or 5Y' },
  (x) => x > 0,
  'above 0',
);
