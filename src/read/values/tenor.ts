const PART = (names: string): string => `(?:(\\d+(?:[.,]\\d+)?)(?:${names}))?`;
const TENOR = new RegExp(
  `^${PART('y|yrs?|years?')}${PART('m|mos?|mths?|months?')}${PART('w|wks?|weeks?')}${PART('d|days?')}$`,
);
/** The usual spelling, which is read many times faster on its own. */
const PLAIN_TENOR = /^(\d{1,3})([YM])$/;

/** Reads 6M, 5y, "5 yr", 1Y6M or 2W as years. */
export function parseTenor(text: string): number | undefined {
  const plain = PLAIN_TENOR.exec(text);
  if (plain) return plain[2] === 'Y' ? Number(plain[1]) : Number(plain[1]) / 12;
  if (text.length > 32 || /^\s*-|\d[\s-]+\d/.test(text)) return undefined;
  const match = TENOR.exec(text.toLowerCase().replace(/[\s-]/g, ''));
  if (!match?.[0]) return undefined;
  const [years, months, weeks, days] = match.slice(1).map((part = '0') => Number(part.replace(',', '.')));
  return (12 * years + months) / 12 + (7 * weeks + days) / 365;
}

/** How many of a header's time units make a year: 12 for "Term (months)". */
export function periodsPerYearOfHeader(header: string): number {
  if (/(^|[^a-z])(months?|mths?)($|[^a-z])|\(m\)/i.test(header)) return 12;
  return /(^|[^a-z])days?($|[^a-z])|\(d\)/i.test(header) ? 365 : 1;
}
