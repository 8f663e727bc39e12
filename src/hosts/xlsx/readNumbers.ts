// hucre turns a number with a date's or time's format into a Date, to the nearest millisecond, and leaves a date that
// is stored as ISO text as text.
import { cellKey, parseArea } from '../../sheets/address';

const DAY_MS = 86_400_000;
const SERIAL_OF_1970 = 25_569;
/** The start of a row or cell, or a value. */
const MARKUP = /<(?:\w+:)?(?:(row|c)(\s[^>]*)?\/?>|v(?:\s[^>]*)?>([^<]*))/g;

/** A time alone is a fraction of a day. Serials before March 1900 do not count the 29 February that Excel does. */
function serialOfIso(text: string): number {
  const isTime = /^T?\d\d:/.test(text);
  const moment = isTime ? `1970-01-01T${text.replace('T', '')}` : text;
  const days = Date.parse(/T[\d:.]+$/.test(moment) ? `${moment}Z` : moment) / DAY_MS;
  if (isTime) return days;
  return days + SERIAL_OF_1970 < 61 ? days + SERIAL_OF_1970 - 1 : days + SERIAL_OF_1970;
}

/** The numbers of a sheet's cells exactly as stored, by `cellKey`. */
export function readNumbers(xml: string): Map<number, number> {
  const numbers = new Map<number, number>();
  let [row, column, type] = [-1, -1, 'n'];
  for (const [, tag, attributes = '', value] of xml.matchAll(MARKUP)) {
    // A row or cell without an address follows the one before.
    const address = /\sr\s*=\s*["'](\w+)/.exec(attributes)?.[1];
    if (tag === 'row') [row, column] = [address ? Number(address) - 1 : row + 1, -1];
    else if (tag === 'c') {
      ({ row, column } = parseArea(address ?? '') ?? { row, column: column + 1 });
      type = /\st\s*=\s*["'](\w+)/.exec(attributes)?.[1] ?? 'n';
    } else if (value && (type === 'n' || type === 'd')) {
      const number = type === 'n' ? Number(value) : serialOfIso(value);
      if (!Number.isNaN(number)) numbers.set(cellKey(row, column), number);
    }
  }
  return numbers;
}
