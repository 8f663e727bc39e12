// The columns in which a list of bonds gives each its own conventions.
import type { BondConventions } from '../../engine/bonds/bond';
import { BASES } from '../../engine/bonds/couponDates';
import { MOST_EX_DAYS } from '../../engine/bonds/couponShares';
import { InputError } from '../../engine/errors';
import { refusal, type ValueType } from '../context';
import { Doubt } from '../doubt';
import { isBlank, keyOf, quoted, type Cell } from '../grid';
import type { Header } from '../table/header';
import { readItem, type CellList } from '../table/list';
import { firstFit, optionalText, type ColumnSchema } from '../table/schema';
import { addressOf } from '../table/tableIn';
import { oneOf } from '../values/choice';
import { date } from '../values/dates';
import { paymentsAYear } from '../values/frequency';
import { wholeNumber } from '../values/numbers';
import { bareNumber } from '../values/quantity';

const basisOrName = oneOf(BASES, {
  '30/360': 0,
  'US 30/360': 0,
  '30U/360': 0,
  '30/360 US': 0,
  '30/360 NASD': 0,
  '30/360 bond basis': 0,
  'ACT/ACT': 1,
  'actual/actual': 1,
  'ACT/ACT ICMA': 1,
  'actual/actual ICMA': 1,
  'ACT/ACT ISMA': 1,
  'actual/actual ISMA': 1,
  'ACT/ACT bond': 1,
  'ACT/360': 2,
  'actual/360': 2,
  'ACT/365': 3,
  'actual/365': 3,
  'ACT/365F': 3,
  'ACT/365 fixed': 3,
  'actual/365 fixed': 3,
  '30E/360': 4,
  '30/360 European': 4,
  '30/360 ICMA': 4,
  '30/360 ISMA': 4,
  'European 30/360': 4,
  'ISMA 30/360': 4,
});

const BASIS_KEYS = new Set(basisOrName.words?.map(keyOf));
const isDayCount = (cell: Cell): boolean =>
  typeof cell === 'number' ? BASES.some((basis) => basis === cell) : BASIS_KEYS.has(keyOf(String(cell)));

export const dayCountBasis: typeof basisOrName = {
  ...basisOrName,
  read(cell, context) {
    if (isDayCount(cell)) return basisOrName.read(cell, context);
    const known = '0 (30/360), 1 (ACT/ACT), 2 (ACT/360), 3 (ACT/365), 4 (30E/360)';
    throw refusal(context, `${quoted(cell)} is not one of ${known}.`, cell);
  },
};

export const exDividendDays = wholeNumber(0, MOST_EX_DAYS);

const COUPON_PERIOD = /^(coupon|cpn|interest|payment|pay) (period|interval|tenor)( (in )?months)?$/;

/** Whether a column of frequencies gives the time between coupons. A period of 12 is one coupon a year, not twelve. */
export const givesPeriods = ({ periodsPerYear, words }: Header): boolean =>
  periodsPerYear === 12 || COUPON_PERIOD.test(words.join(' '));

const couponFrequency: ValueType<number> = {
  ...paymentsAYear,
  zeroIsBlank: true,
  read(cell, context) {
    const header = context.range?.header;
    if (header && !header.periodsPerYear && givesPeriods(header) && bareNumber(cell) !== undefined)
      throw refusal(
        context,
        `${quoted(cell)} has no unit. Write 6M or 12M, or put (months) in the header.`,
        cell,
      );
    return paymentsAYear.read(cell, context);
  },
};

export type ConventionKey =
  'frequency' | 'basis' | 'issueDate' | 'firstCoupon' | 'exDividendDays' | 'exDividendDate';
export type OwnConventions = Pick<BondConventions, ConventionKey>;

/** `headers` are best first. */
const column = (
  label: string,
  type: ValueType<number>,
  ...headers: RegExp[]
): ColumnSchema & { type: ValueType<number> } => ({
  ...optionalText(label, ({ words }) => firstFit(headers, words.join(' '))),
  type,
});

export const CONVENTION_COLUMNS = {
  frequency: column(
    'Frequency',
    couponFrequency,
    /^((coupon|cpn|interest|int) )?((payment|pay|pmt) )?freq(uency)?( (a |per )?year| p ?a| (in )?months)?$/,
    /^((number|no) of )?(coupons|(coupon |interest )?payments) ((a |per )?(year|yr|annum)|p ?a)$/,
    COUPON_PERIOD,
  ),
  basis: column(
    'Day count',
    dayCountBasis,
    /^((coupon|interest) )?day ?(count|cnt)( (basis|convention|conv|des|fraction|method|type))?$/,
    /^(dcc|(accrual|interest|day) (basis|convention|method))$/,
    /^basis$/,
  ),
  issueDate: column(
    'Issue date',
    date,
    // Interest may run from another day than that of the issue.
    /^dated date$|^(interest accrual|accrual start)( date)?$/,
    /^((first|original) )?issu(e|ance) (date|dt)$|^issued$/,
  ),
  firstCoupon: column('First coupon date', date, /^(first|1 st) (coupon|cpn|dividend)( (date|dt))?$/),
  exDividendDays: column(
    'Ex-dividend days',
    exDividendDays,
    /^ex ?(div|dividend|coupon) (days|period)( days)?$/,
  ),
  exDividendDate: column(
    'Ex-dividend date',
    date,
    /^((current|next) )*(ex ?(div|dividend|coupon|cpn|interest)|xd)( (date|dt))?$|^(next )?ex (date|dt)$/,
    /^(last|previous) ex ?(div|dividend|coupon) (date|dt)$/,
  ),
} satisfies Record<ConventionKey, ColumnSchema>;

export const CONVENTION_KEYS = Object.keys(CONVENTION_COLUMNS) as ConventionKey[];

export const holdsDates = (key: ConventionKey): boolean => CONVENTION_COLUMNS[key].type === date;

/** Excel calls a day count Basis, and a credit desk calls a spread that. */
const isOtherBasis = ({ cells, context }: CellList, isDated: boolean): boolean =>
  context.range?.header?.words.join(' ') === 'basis' &&
  (!isDated ||
    context.range.header.unit !== undefined ||
    !cells.every((cell) => isBlank(cell) || isDayCount(cell) || /[a-z\d]\/[a-z\d]{3}/i.test(String(cell))));

/** Those that a row fills in. The pane says which cells it cannot use; a formula, having nowhere to say so, refuses. */
export function conventionsIn(
  columns: Partial<Record<ConventionKey, CellList>>,
  row: number,
  isDated: boolean,
): OwnConventions {
  const own: Partial<Record<ConventionKey, number>> = {};
  for (const key of CONVENTION_KEYS) {
    const [list, { label, type }] = [columns[key], CONVENTION_COLUMNS[key]];
    const cell = list?.cells[row] ?? null;
    if (!list || isBlank(cell) || (cell === 0 && type.zeroIsBlank)) continue;
    if (key === 'basis' && isOtherBasis(list, isDated)) continue;
    const { dialogue, argument } = list.context;
    if (!dialogue.isFormula && !isDated && key !== 'frequency') {
      dialogue.notice('Not read beside maturities that are not dates', label);
      continue;
    }
    try {
      own[key] = readItem(list, row, cell, type);
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof Doubt) throw error;
      if (dialogue.isFormula) throw error.blamedOn(`${argument}, ${label}`);
      dialogue.notice(`${label} is not understood, and is taken as blank`, addressOf(list, row));
    }
  }
  return own as OwnConventions;
}
