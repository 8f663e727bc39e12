import { parseDateText } from '../../read/values/dateText';
import type { Cell } from '../../read/grid';
import { parseQuantity, type Quantity } from '../../read/values/quantity';
import { InputError } from '../../engine/errors';
import type { Format } from '../../functions/runner/result';
import { decimalEntry, isDecimalFormat, type Entry } from '../../sheets/models/inputs';
import { plain } from '../figures';
import type { FieldInput } from './input';

export function quantityOf(cell: Cell): Quantity | undefined {
  if (typeof cell === 'number') return { value: cell };
  const quantity = typeof cell === 'string' ? parseQuantity(cell) : undefined;
  return quantity === 'ambiguous' ? undefined : quantity;
}

/** Text that is plainly a number or a date becomes one. The rest stays, for the function to read or refuse. */
export function entryOf(cell: Cell, format: Format): Entry {
  const day = typeof cell === 'string' && format !== 'text' ? parseDateText(cell) : undefined;
  if (typeof day === 'number' && (format === 'date' || format === 'years'))
    return { value: day, format: 'date' };
  const quantity = format === 'text' ? undefined : quantityOf(cell);
  if (quantity && quantity.unit === undefined) return { value: quantity.value, format };
  // A price of 106% means 106 per 100, so only a decimal may shed its unit.
  return quantity && isDecimalFormat(format)
    ? decimalEntry(quantity.value, format)
    : { value: cell, format: 'text' };
}

const EXPONENTS: Readonly<Record<string, number>> = { k: 3, mm: 6, mn: 6, bn: 9 };

/** An amount as dealers write it, such as 10MM. */
function shortAmount(text: string): number | undefined {
  const [, digits, suffix] = /^(\d+(?:\.\d+)?) ?(k|mm|mn|bn)$/.exec(text.trim().toLowerCase()) ?? [];
  return digits ? Number(`${digits}e${EXPONENTS[suffix]}`) : undefined;
}

/** Reads a field, refusing under the name `key` what no function could take. */
export function fieldEntry(key: string, { format, initial, isOptional }: FieldInput, text: string): Entry {
  const typed = text.trim();
  if (typed === '' && isOptional) return { value: null, format };
  if (typed === '') throw new InputError(key, `Enter a value${initial && `, such as ${initial}`}.`);
  if (format === 'amount' && /^[\d.]+ ?m$/i.test(typed))
    throw new InputError(key, 'M can mean thousands or millions. Write k or MM.');
  const amount = format === 'amount' ? shortAmount(typed) : undefined;
  if (amount !== undefined) return { value: amount, format };
  const quantity = quantityOf(typed);
  if (isDecimalFormat(format) && quantity && quantity.unit === undefined && Math.abs(quantity.value) >= 1)
    throw new InputError(key, `Add the unit: ${format === 'spread' ? `${typed}bp or ` : ''}${typed}%.`);
  return quantity?.value === 0 ? { value: 0, format } : entryOf(typed, format);
}

/** Spells out a short amount, and a bare decimal, since 0.5 typed for 0.5% would otherwise pass unseen. */
export function readingOf({ format }: FieldInput, text: string): string | undefined {
  const amount = format === 'amount' && shortAmount(text);
  if (amount) return `Read as ${amount.toLocaleString('en-US')}.`;
  const quantity = isDecimalFormat(format) ? quantityOf(text.trim()) : undefined;
  if (!quantity?.value || quantity.unit) return undefined;
  return Math.abs(quantity.value) < 1 ? `Read as ${plain(quantity.value * 100)}%.` : 'Add the unit.';
}
