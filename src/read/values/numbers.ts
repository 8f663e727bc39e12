// Numbers that have no unit, and the means to build other types of number on them.
import { demand } from '../../engine/errors';
import { refusal, type ReadContext, type ValueType } from '../context';
import { quoted, type Cell } from '../grid';
import { MEASURES, type Meaning } from '../table/vocabulary';
import { marksIn, settleDecimalMark } from './decimalMark';
import { parseQuantity, type Quantity } from './quantity';

/** `comma` settles 1,250 for a quantity that is never in the thousands. */
export function readQuantity(cell: Cell, context: ReadContext, comma?: 'decimal'): Quantity {
  if (typeof cell === 'number' && Number.isFinite(cell)) return { value: cell };
  const quantity = typeof cell === 'string' ? parseQuantity(cell) : undefined;
  if (quantity === undefined) throw refusal(context, `${quoted(cell)} is not a number.`, cell);
  if (quantity !== 'ambiguous') return quantity;
  const { range, dialogue, argument } = context;
  const text = String(cell);
  const mark =
    comma === 'decimal' && !/bp|basis/i.test(text)
      ? 'comma'
      : settleDecimalMark(
          { text, cell: range?.addressOf(cell) },
          range?.marks ?? marksIn([]),
          dialogue,
          argument,
        );
  return readQuantity(text.replace(',', mark === 'comma' ? '.' : ''), context);
}

/** `type`, refusing values that fail `holds`. `allowed` follows "must be". */
export const within = (
  type: ValueType<number>,
  holds: (value: number) => boolean,
  allowed: string,
): ValueType<number> => ({
  ...type,
  read(cell, context) {
    const value = type.read(cell, context);
    demand(holds(value), context.argument, value, allowed);
    return value;
  },
});

/** Refuses a range whose header names another quantity than one of `meanings`. `noun` is what belongs there. */
export function checkHeader(context: ReadContext, noun: string, meanings: readonly Meaning[]): void {
  const { header, provenance } = context.range ?? {};
  if (!header?.meaning || !MEASURES.has(header.meaning)) return;
  if (header.mentions.some((meaning) => meanings.includes(meaning))) return;
  if (provenance && context.dialogue.choices[`column:${provenance.label}`] !== undefined) return;
  throw refusal(
    context,
    `takes ${noun}, but the range is headed ${quoted(header.text)}. Select the right column, or correct its header.`,
    header.text,
  );
}

/** `type`, for a quantity that only `meanings` can head. */
export const headedAs = <T>(
  type: ValueType<T>,
  noun: string,
  meanings: readonly Meaning[],
): ValueType<T> => ({
  ...type,
  read(cell, context) {
    checkHeader(context, noun, meanings);
    return type.read(cell, context);
  },
});

/** A ratio, a speed or a count: any size, and a header's unit does not apply. */
export const plainNumber: ValueType<number> = {
  accepts: 'a number',
  read: (cell, context) =>
    typeof cell === 'number' && Number.isFinite(cell) ? cell : readQuantity(cell, context).value,
};

export const positiveNumber = within(
  { ...plainNumber, accepts: 'a number above 0' },
  (x) => x > 0,
  'above 0',
);

export const nonNegativeNumber = within(
  { ...plainNumber, accepts: 'a number, 0 or more' },
  (x) => x >= 0,
  '0 or more',
);

export function wholeNumber(least: number, most: number): ValueType<number> {
  const accepts = `a whole number from ${least.toLocaleString('en-US')} to ${most.toLocaleString('en-US')}`;
  return within({ ...plainNumber, accepts }, (x) => Number.isInteger(x) && x >= least && x <= most, accepts);
}
