import { parseDateText } from '../values/dateText';
import { keyOf, type Cell } from '../grid';
import { parseQuantity } from '../values/quantity';
import { parseTenor } from '../values/tenor';

const MISSING = /^\s*(#.*|n\.?\/?a\.?|nan|null|none|-+|—|–|\?+)\s*$/i;

/** Text that data vendors and spreadsheets put where a value is missing, such as "#N/A N/A". */
export const isMissingMarker = (cell: Cell): boolean => typeof cell === 'string' && MISSING.test(cell);

const HEADER_WORDS =
  /term|tenor|matur|expir|year|time|date|spread|quot|coupon|upfront|rate|yield|recover|hazard|surviv|prob|factor|notional|price|amount|value|vol|correl|debt|equity|asset|strike|tach|cds|(^|[^a-z])bps?($|[^a-z])|%/i;

const isWords = (cell: Cell): cell is string =>
  typeof cell === 'string' &&
  /[\p{L}%]/u.test(cell) &&
  !isMissingMarker(cell) &&
  parseTenor(cell) === undefined &&
  parseQuantity(cell) === undefined &&
  parseDateText(cell) === undefined;

/** Whether the first cell of a list is its header. A mistyped value such as "5YY" or "61pb" is not. */
export const isHeader = (cell: Cell): cell is string =>
  isWords(cell) && (!/^\s*[-+]?[\d.,]/.test(cell) || /\s[a-z]{3}/i.test(cell));

/** The stricter test for a range of cases, where dropping a bad first cell would shift every result up. */
export const isHeaderOfCases = (cell: Cell, argument: string): cell is string =>
  isHeader(cell) && (HEADER_WORDS.test(cell) || keyOf(cell).includes(keyOf(argument)));

/** A header as it is compared, without its unit or anything in brackets. */
export const labelKey = (header: string): string =>
  keyOf(
    header
      .replace(/\([^)]*\)|\[[^\]]*\]/g, '')
      .replace(/[\s_,]+(in\s+)?(bps?|percent|pct|years|months|days)\s*$/i, ''),
  );

/** A look-up from each label and its synonyms, as `labelKey` reduces them, to the label. */
export function labelFinder<Label extends string>(
  synonyms: Readonly<Record<Label, readonly string[]>>,
): (cell: Cell) => Label | undefined {
  const labels = new Map<string, Label>();
  for (const label of Object.keys(synonyms) as Label[]) {
    for (const name of [label, ...synonyms[label]]) labels.set(keyOf(name), label);
  }
  return (cell) => {
    if (typeof cell !== 'string' || cell.length > 80) return undefined;
    return Object.hasOwn(synonyms, cell)
      ? (cell as Label)
      : (labels.get(keyOf(cell)) ?? labels.get(labelKey(cell)));
  };
}

/** The labels that mean the same in every table. */
export const COMMON_LABELS = {
  Term: [
    'Terms',
    'Tenor',
    'Tenors',
    'Maturity',
    'Maturities',
    'Time',
    'Year',
    'Years',
    'Months',
    'Horizon',
    'T',
  ],
  Date: ['Dates', 'Maturity date', 'End date', 'Payment date'],
  Name: ['Names', 'Ticker', 'Entity', 'Reference entity', 'Issuer', 'Company', 'Short name', 'Credit'],
  Recovery: ['Recovery rate', 'Rec', 'RR'],
  Status: [],
} as const;

export type CommonLabel = keyof typeof COMMON_LABELS;
export const commonLabel = labelFinder(COMMON_LABELS);
