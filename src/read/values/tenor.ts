const PART = (names: string): string => `(?:(\\d+(?:[.,]\\d+)?)(?:${names}))?`;
const TENOR = new RegExp(
  `^p?${PART('y|yrs?|years?|j|jahre?|jaar|ans?|a[nñ]os?|ann[oi]')}${PART('m|mos?|mths?|months?|monate?|mois|mes(?:es|[ei])?')}${PART('w|wks?|weeks?')}${PART('d|dys?|days?')}$`,
);
/** The usual spelling, which is read many times faster on its own. */
const PLAIN_TENOR = /^(\d{1,3})([YM])$/;

const OVERNIGHT = /^\s*([ots]\/n|overnight)\s*$/i;

const TENOR_WITHIN =
  /(^|[^\d.,])(\d{1,3}(?:[.,]\d+)?[ -]?(?:years?|yrs?|y|months?|mths?|mos?|m|weeks?|wks?|w)(?:\d{1,2}m)?)(?=bid|ask|mid|spread|[^a-z\d]|$)/gi;

export interface TenorWithin {
  readonly years: number;
  readonly isWeeks: boolean;
  /** The rest of the text, on either side. */
  readonly before: string;
  readonly after: string;
}

/** The tenors inside a header, a ticker or a title, from left to right. */
export const tenorsWithin = (text: string): TenorWithin[] =>
  [...text.matchAll(TENOR_WITHIN)].flatMap(({ 0: found, 1: lead, 2: tenor, index }) => {
    const years = parseTenor(tenor);
    const [before, after] = [text.slice(0, index) + lead, text.slice(index + found.length)];
    return years === undefined ? [] : { years, isWeeks: /w/i.test(tenor), before, after };
  });

/** Reads 6M, 5y, "5 yr", 1Y6M, 2W, O/N, "5 Jahre" or ISO 8601's P5Y as years. */
export function parseTenor(text: string): number | undefined {
  const plain = PLAIN_TENOR.exec(text);
  if (plain) return plain[2] === 'Y' ? Number(plain[1]) : Number(plain[1]) / 12;
  if (text.length > 32 || /^\s*-|\d[\s-]+\d/.test(text)) return undefined;
  if (OVERNIGHT.test(text)) return 1 / 365;
  const match = TENOR.exec(text.toLowerCase().replace(/[\s-]/g, ''));
  if (!match?.slice(1).some(Boolean)) return undefined;
  const [years, months, weeks, days] = match.slice(1).map((part = '0') => Number(part.replace(',', '.')));
  return (12 * years + months) / 12 + (7 * weeks + days) / 365;
}
