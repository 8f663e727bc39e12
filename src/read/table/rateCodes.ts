// The tenors in the headers and series codes under which rates are published.
import type { Cell } from '../grid';
import { parseTenor, tenorsWithin } from '../values/tenor';

export interface RateSeries {
  readonly years: number;
  /** What the rates are, as a header would say it. The same for all the tenors of one curve. */
  readonly series: string;
  /** Set where that comes from knowing the publisher, and not from the words. */
  readonly publisher?: string;
}

const tenorOf = (text: string): number | undefined => parseTenor(/^\d+$/.test(text) ? `${text}Y` : text);

const CODES: readonly (readonly [RegExp, string, string, ((text: string) => number | undefined)?])[] = [
  [/^DGS(\d{1,2}(?:MO)?)$/, 'Par yield (%)', 'FRED'],
  [/^SVENY(\d\d)$/, 'Zero rate (%)', 'the Federal Reserve'],
  [/^SVENPY(\d\d)$/, 'Par yield (%)', 'the Federal Reserve'],
  [/(?:^|[.(])SR_(\d\w{1,6})\)?$/, 'Zero rate (%)', 'the ECB'],
  [/^ZC(\d{3,4})YR$/, 'Zero rate', 'the Bank of Canada', (text) => Number(text) / 100],
];

export function rateSeriesOf(cell: Cell): RateSeries | undefined {
  if (typeof cell !== 'string' || cell.length > 300) return undefined;
  const whole = parseTenor(cell);
  if (whole !== undefined) return { years: whole, series: '' };
  for (const [code, series, publisher, yearsOf = tenorOf] of CODES) {
    const match = code.exec(cell);
    const years = match ? yearsOf(match[1]) : undefined;
    if (years !== undefined) return { years, series, publisher };
  }
  const tenors = tenorsWithin(cell);
  if (tenors.length === 0) return undefined;
  const series = tenors.reduceRight(
    (rest, { before, after }) => before + rest.slice(cell.length - after.length),
    cell,
  );
  return { years: tenors[0].years, series: series.replace(/[\s_]+/g, ' ').trim() };
}

/** The US Treasury's download says nothing but "1 Mo" and "30 Yr", and holds par yields in percent. */
export const isTreasuryHeader = (cells: readonly Cell[]): boolean =>
  cells.some((cell) => /^date$/i.test(String(cell))) &&
  cells.every((cell) => !rateSeriesOf(cell) || /^[\d.]+ (mo|month|yr)$/i.test(String(cell))) &&
  cells.some((cell) => /^\d+ yr$/i.test(String(cell))) &&
  cells.some((cell) => /^\d+ mo$/i.test(String(cell)));
