import { currencyWordIn, parseHeader } from '../../table/header';
import type { Day } from '../../../engine/dates/day';
import { rateKindOf } from '../../schemas/rates';
import { keyOf, type Cell } from '../../grid';
import { unitOfHeader } from '../../values/quantity';
import { parseTenor, tenorsWithin } from '../../values/tenor';
import type { QuoteKind } from '../../../engine/cds/calibrate';
import { isDateText } from '../../sheet';
import type { Side } from '../../choices';
import { withEnglishSide } from '../../table/vocabulary';
import { isPeriod } from '../../values/dates';
import { withoutStated } from '../../values/stated';
import { asMonthText } from '../../values/dateText';

/** What a column's header cells, or a ticker, say about its figures. */
export interface Heading {
  readonly text: string;
  /** What is left without the tenor and the words for quotes: "ACME USD SR" of "ACME CDS USD SR 5Y D14 Corp". */
  readonly name: string;
  /** What follows the tenor, such as D14, which matters only if it tells two names apart. */
  readonly suffix: string;
  /** The words for quotes, less the side: the same for the columns that make up one curve. */
  readonly series: string;
  readonly saysQuote: boolean;
  /** Set for what is known not to be a CDS quote: rates, ratings, changes, prices. */
  readonly isOther: boolean;
  /** Per 100 of face value, unless the table turns out to be a vendor's history of a spread. */
  readonly isPrice: boolean;
  readonly years?: number;
  /** Set where `years` was a bare number, which may yet be months. */
  readonly isBare?: boolean;
  readonly maturity?: Day;
  readonly date?: string;
  readonly side?: Side;
  readonly kind: QuoteKind;
  readonly unit?: 'bp' | 'percent';
}

/** A vendor's code, such as Refinitiv's NRDW5YEUAM=R: the name, the tenor, then currency, tier and clause. */
const TENOR_IN_CODE =
  /^([A-Z][A-Z\d.&]*?)(\d{1,2}Y|[369]M)(?!BID|ASK|MID|SPREAD|EAR|RS?$|ONTH|THS?$|OS$)([A-Z]{2,6}(?:=[A-Z]*)?)$/;
const CODE_CURRENCIES: Record<string, string> = { US: 'USD', EU: 'EUR', GB: 'GBP', JP: 'JPY' };
const SIDE_WORDS = /bid|ask|offer|mid/g;
/** Whole words only, but run together as they are in PX_LAST, parspread and Markit's own convspreard. */
const QUOTE_WORDS =
  /^(cds|sprear?ds?|sprd|quote[sd]?|premium|prem|par|conventional|conv|upfronts?|points|pts|puf|upf|uf|composite|market|px|last|close|price|bid|ask|offer|mid|in|bps?|pbs?|basis|punkten?|percent|prozent|pct)*$/;
const LEADING_WORDS = /^(cds|spreads?|bid|ask|mid|upfront)$/;
const OTHER_WORDS =
  /^(implied|cumulative|curve|composite|zero|interest|risk|free|risky|rates?|ratings?|depth|level\d|compositelevel|discount|factor|df|hazard|recovery|lgd|survival|default|probability|prob|pd|yield|change|chg|volume|notional|size|weight|heat|count|annuity|duration|r?[dp]v01|cs01|id|index|no|row)+$/;

/** In capitals and at the start, BP is the oil company rather than a unit. */
const OIL_COMPANY = /^BP(?![A-Za-z])/;

const NAME_WITH_MID = /^mid (americ|atlantic|continent|west|south|cap\b)|^(m[eé]dio|mitte|midden) /i;

const keyOfWord = (word: string): string => keyOf(word.toLowerCase().replace(/\p{L}+/gu, withEnglishSide));

const isQuoteWord = (word: string): boolean => word.length < 40 && QUOTE_WORDS.test(keyOfWord(word));

/** The last tenor in the text, since a name such as 3M comes first, with what stands on either side. */
export function splitAtTenor(text: string): { before: string; years?: number; after: string } {
  const whole = parseTenor(text);
  if (whole !== undefined) return { before: '', years: whole, after: '' };
  // No CDS runs for weeks: 52W heads a high or a change.
  const found = tenorsWithin(text)
    .filter(({ isWeeks }) => !isWeeks)
    .at(-1);
  if (found) return found;
  const [, before = text, tenor = '', after = ''] = TENOR_IN_CODE.exec(text) ?? [];
  return { before, years: parseTenor(tenor), after };
}

/** Takes the words for quotes off the ends only, so that "Par Pharma" and "Last Mile" keep their names. */
function withoutQuoteWords(text: string, taken: string[]): string {
  const words = text
    .replace(/(cds|spread)[ _]rates?\b/i, '$1')
    .split(/[\s_]+/)
    .filter(Boolean);
  let [start, end] = [0, words.length];
  while (end > (OIL_COMPANY.test(text) ? 1 : 0) && isQuoteWord(words[end - 1])) end--;
  while (start < end && !NAME_WITH_MID.test(text) && LEADING_WORDS.test(keyOfWord(words[start]))) start++;
  const isKept = (word: string, i: number): boolean => i >= start && i < end && keyOf(word) !== 'cds';
  taken.push(...words.filter((word, i) => !isKept(word, i)).map(keyOfWord));
  return words.filter(isKept).join(' ');
}

function sideIn(words: string): Side | undefined {
  const sides = new Set(words.match(SIDE_WORDS)?.map((side) => (side === 'offer' ? 'ask' : (side as Side))));
  return sides.size === 1 ? [...sides][0] : undefined;
}

function kindIn(words: string): QuoteKind {
  if (/upf|puf|^(points|pts|uf)+$/.test(words.replace(SIDE_WORDS, ''))) return 'upfront';
  return /conv|quotedspr/.test(words) ? 'quoted' : 'par';
}

/** Changes, and whatever is headed as a rate or as row numbers. In capitals, a word such as VAR or NO is a ticker. */
function namesOtherFigure(text: string): boolean {
  const header = parseHeader(text);
  if (header.distance === 0 && rateKindOf(header) !== undefined) return true;
  if (/^[A-Z]{1,4}$/.test(text)) return false;
  const isChange =
    header.words.some((word) => /^(chg|diff|variation|ytd|mtd)$/.test(word)) ||
    /^var(\d+|[dwmy]|bps?|pct)*$|^(\d+[dwmy]|cds|spread)var$/.test(keyOf(text));
  const isKnown =
    header.distance < 2 && ['Row number', 'Depth', 'Volatility', 'Yield'].includes(header.meaning ?? '');
  const isYield = header.meaning === 'Yield' && !/high.?yield|cds|cdx|spread/i.test(text);
  return (
    isChange || isKnown || isYield || /Δ|\+\/-|\bchanges?\W*(bps?\W*)?$|^change (in|on|since)\b/i.test(text)
  );
}

/** The currency in a ticker or a header. Its first word is the name, which NOK may be. */
export function currencyIn(text: string): string | undefined {
  const code = TENOR_IN_CODE.exec(text.split(' ').find((word) => word.includes('=')) ?? text)?.[3];
  return (code && CODE_CURRENCIES[code.slice(0, 2)]) ?? currencyWordIn(text.replace(/^[^\s_(]*/, ''));
}

/** The day of a history, or its month, quarter or year. */
const isWhen = (cell: Cell): boolean => isDateText(cell) || isPeriod(asMonthText(String(cell)));

/**
 * Reads a stack of header cells. Where the terms are in a column, "3M" in a header is a name: see `hasTenor`.
 * Bid/Ask heads the gap between the two, unless its cells are `isTwoWay`, as 48/52 is.
 */
export function readHeading(cells: readonly Cell[], hasTenor: boolean, isTwoWay = false): Heading {
  const given = cells.filter((cell) => cell !== null);
  const [names, suffixes, taken]: string[][] = [[], [], []];
  let years: number | undefined;
  for (const cell of given.filter((part) => !isWhen(part))) {
    const own = withoutStated(String(cell));
    const part = hasTenor ? splitAtTenor(own) : { before: own, after: '' };
    years ??= part.years;
    names.push(withoutQuoteWords(part.before, taken));
    suffixes.push(withoutQuoteWords(part.after, taken));
  }
  const joined = (parts: readonly string[]): string => parts.filter(Boolean).join(' ');
  const [text, words] = [given.join(' '), taken.join('')];
  const rest = joined(names) || joined(suffixes);
  const date = [...given, rest].find(isWhen)?.toString();
  const name = rest === date ? '' : rest;
  // Bloomberg calls a spread its "Last Price"; elsewhere a price is per 100 of face.
  const isPrice = words.includes('price') && !/last|px|cds/.test(words);
  const isWidth = /bid(ask|offer)/.test(words) && !isTwoWay;
  const isKnownOther = [name, joined(suffixes)].some(
    (part) => part.length < 40 && OTHER_WORDS.test(keyOf(part)),
  );
  return {
    text,
    name,
    suffix: joined(names) && joined(suffixes),
    series: words.replace(SIDE_WORDS, ''),
    saysQuote: words !== '',
    isOther: isWidth || isKnownOther || namesOtherFigure(withoutStated(text)),
    isPrice,
    years,
    date: date && asMonthText(date),
    side: sideIn(words),
    kind: kindIn(words),
    unit: unitOfHeader(text.replace(OIL_COMPANY, '')),
  };
}

/** Whether a cell holds only words for quotes, as "Last Price" and "(bp)" do. */
export function isQuoteHeader(cell: Cell): boolean {
  return typeof cell === 'string' && !OIL_COMPANY.test(cell) && cell.split(/[\s_]+/).every(isQuoteWord);
}
