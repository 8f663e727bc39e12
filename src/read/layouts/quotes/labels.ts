// The headers and cells that say what a row's quotes are for. Any other header may be a credit's name.
import type { QuoteKind } from '../../../engine/cds/calibrate';
import { keyOf, type Cell } from '../../grid';
import { labelKey, parseHeader } from '../../table/header';
import type { Meaning } from '../../table/vocabulary';
import { unitOfHeader, type Unit } from '../../values/quantity';
import { isSummary } from '../body';

export type Label = 'term' | 'date' | 'name' | 'tier' | 'currency' | 'recovery' | 'coupon' | 'kind' | 'unit';

const LABELS: Partial<Record<Meaning, Label>> = {
  Term: 'term',
  Date: 'term',
  'Observation date': 'date',
  Name: 'name',
  Tier: 'tier',
  Currency: 'currency',
  Recovery: 'recovery',
  LGD: 'recovery',
  Coupon: 'coupon',
  'Quote type': 'kind',
  Unit: 'unit',
};

/** Words that leave a label what it is, as in "CDS maturity". Any others make it a name, such as "Time Warner". */
const QUALIFIERS =
  /^(cds|contract|real|assumed|expected|market|index|entity|issuer|company|obligor|legal)+(?=.)|\B((in)?(years|yrs|months|mths)|assumed|assumption)$/g;
/** Tickers, the steps of a history, and what describes a name more often than it is one. */
const UNTELLING = /^(t|ttm|day|week|month|quarter|id|isin|cusip|bond|country|sovereign)$/;
const LONGEST_LABEL = 80;

function labelIn(cell: string): Label | undefined {
  const whole = parseHeader(cell);
  const { meaning, distance, text } =
    whole.meaning && whole.distance < 2 ? whole : parseHeader(labelKey(cell).replace(QUALIFIERS, ''));
  const key = labelKey(text);
  if (meaning === undefined || distance > 1 || UNTELLING.test(key) || cell === 'CPN') return undefined;
  return /^dates?$/.test(key) ? 'date' : LABELS[meaning];
}

export const labelOf = (cell: Cell): Label | undefined =>
  typeof cell === 'string' && cell.length <= LONGEST_LABEL && !/^[^(]*\d|^#/.test(cell)
    ? labelIn(cell)
    : undefined;

/** The label of a row or a setting. A short one, such as RR, is more likely a ticker there. */
export const settingOf = (cell: Cell): Label | undefined =>
  String(cell).length > 3 || /^lgd$/i.test(String(cell)) ? labelOf(cell) : undefined;

const PARAMETER = /^(notional|rate|discountrate|riskfreerate)$/;

/** Whether a row so labelled sums up a curve or sets a parameter, rather than holding a mistyped term. */
export const isAside = (cell: Cell): boolean =>
  typeof cell === 'string' && (isSummary(cell) || PARAMETER.test(keyOf(cell)) || labelOf(cell) !== undefined);

/** The kind of quote that a cell of a Quote type column names. */
export function kindNamed(cell: Cell): QuoteKind | undefined {
  if (typeof cell !== 'string') return undefined;
  const key = keyOf(cell);
  if (/^(points|pts|uf|u)$/.test(key)) return 'upfront';
  if (/^(quoted|conv|conventional|qs)$/.test(key)) return 'quoted';
  if (/^(par|running(spread)?|s)$/.test(key)) return 'par';
  const { meaning, distance, words } = parseHeader(cell);
  if (meaning === 'Upfront' || words.includes('upfront')) return 'upfront';
  if (meaning === 'Quoted spread') return 'quoted';
  return meaning === 'Spread' && distance < 2 ? 'par' : undefined;
}

/** The unit that a cell of a Unit column names. */
export function unitNamed(cell: Cell): Unit | undefined {
  if (typeof cell !== 'string' || cell.length > 20 || /\d/.test(cell)) return undefined;
  const key = keyOf(cell);
  if (/^(decimals?|fraction)$/.test(key)) return 'decimal';
  return /^(points|pts)$/.test(key) ? 'percent' : unitOfHeader(cell);
}
