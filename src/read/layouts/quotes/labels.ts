import { keyOf, type Cell } from '../../grid';
import { labelFinder } from '../../table/header';

const Term = [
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
];
const Name = ['Names', 'Ticker', 'Entity', 'Reference entity', 'Issuer', 'Company', 'Short name', 'Credit'];
const Recovery = ['Recovery rate', 'Rec', 'RR'];

/** The headers of the columns that say what a row's quotes are for. */
const LABELS = {
  term: [
    ...Term,
    'CDS length',
    'Time to maturity',
    'Term years',
    'Tenor years',
    'Expiry',
    'Maturity date',
    'End date',
  ],
  date: [
    'Dates',
    'Data',
    'Datum',
    'Fecha',
    'As of',
    'As of date',
    'Valuation date',
    'Trade date',
    'Quote date',
  ],
  name: [
    ...Name,
    'Entity name',
    'Issuer name',
    'Company name',
    'Obligor',
    'Counterparty',
    'Security',
    'Index name',
  ],
  tier: ['Seniority', 'Rank', 'Ccy', 'Currency', 'Doc clause', 'Restructuring', 'Series', 'Version'],
  side: ['Quote side', 'Bid ask'],
  recovery: [
    ...Recovery,
    'Recovery rates',
    'Real recovery',
    'Assumed recovery',
    'CDS real recovery',
    'CDS assumed recovery',
  ],
  coupon: ['Running coupon', 'Running', 'Running spread', 'Fixed coupon', 'Standard coupon'],
};

export type Label = keyof typeof LABELS;

export const labelOf = labelFinder<Label>(LABELS);

/** The label of a row or a setting. A short one, such as RR, is more likely a ticker there. */
export const settingOf = (cell: Cell): Label | undefined =>
  String(cell).length > 3 ? labelOf(cell) : undefined;

const NOT_A_TERM =
  /^(total|sum|average|avg|mean|median|min|max|count|notional|rate|discountrate|riskfreerate)$/;

/** Whether a row so labelled sums up a curve or sets a parameter, rather than holding a mistyped term. */
export const isAside = (cell: Cell): boolean =>
  typeof cell === 'string' && (NOT_A_TERM.test(keyOf(cell)) || labelOf(cell) !== undefined);
