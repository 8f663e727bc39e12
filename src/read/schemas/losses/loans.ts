// A loan tape, as a lender keeps it.
import { type InputError } from '../../../engine/errors';
import { Missing, type Fillable, type Loan } from '../../../engine/losses/loans';
import { sum } from '../../../engine/math/sums';
import type { Work } from '../../../engine/work';
import type { Cells } from '../../cells';
import { plainContext, type ReadContext, type ValueType } from '../../context';
import { isBlank, isBlankOrZero, type Cell } from '../../grid';
import { mapInSteps } from '../../inSteps';
import { chooseSheet } from '../../layouts/chooseSheet';
import type { Schema } from '../../readTable';
import { findTable, requiredColumn } from '../../table/findTable';
import { currencyOfRow, orFault, PositionList } from '../../table/positionList';
import { creditOf } from '../../values/credit';
import { amount, nonNegative } from '../../values/money';
import { bareNumber } from '../../values/quantity';
import { labelText } from '../../values/ratingLabels';
import { complementOf } from '../../values/recovery';
import { counted } from '../../wording';
import { checkLoanHeaders, hasLoanHeaders, LOAN_COLUMNS, layoutOf, type LoanColumn } from './loanColumns';
import { remarksOn } from './loanRemarks';
import { spareTermColumn, termColumnOf, timeToRun, type LoanList, type TermColumn } from './loanTerms';
import { paymentsAYear } from '../../values/frequency';
import { loanRate, lossShare, repayment, stage } from './loanValues';

export interface LoanTape {
  /** At least one, in the order given. */
  readonly loans: readonly Loan[];
  /** The columns that are read and hold something. Of Term and Maturity date it has one, as of LGD and Recovery. */
  readonly columns: readonly LoanColumn[];
  /** Each loan's addresses, by those columns. A formula knows none. */
  readonly sources?: readonly Readonly<Partial<Record<LoanColumn, string>>>[];
}

export const hasStages = ({ columns }: LoanTape, fills: Partial<Fillable>): boolean =>
  fills.stage !== undefined || columns.includes('stage');

/** "Total EUR" or "Stage 2 total", but not TOTAL-001. */
const TOTAL_ID = /^\s*(grand |sub-?|stage \d |\p{L}{3,} )?totals?( stage \d|( \p{L}{3,})*)\s*:?\s*$/iu;

/** Reads a column in which an empty cell is `Missing`. Where `zeroIsBlank`, so is a 0. */
function cellsOf<T>(
  list: LoanList,
  key: LoanColumn,
  type: ValueType<T>,
  zeroIsBlank = true,
): (row: number) => T | InputError {
  const read = list.reader(key, type);
  // In the pane a marker such as #N/A has been read as a blank.
  const state = (cell: Cell): string =>
    cell === 0 ? 'blank or 0' : list.context.dialogue.isFormula ? 'blank' : 'missing';
  // Making an error is slow, and a formula's are alike in every row.
  const blanks = new Map<Cell, InputError>();
  return (row) => {
    const cell = list.cellAt(key, row);
    if (!isBlank(cell) && !(zeroIsBlank && cell === 0)) return orFault(() => read(row));
    const place = list.addressAt(key, row) ?? cell;
    if (!blanks.has(place))
      blanks.set(place, list.fault(key, row, ` is ${state(cell)}. Fill it in.`, Missing));
    return blanks.get(place) as InputError;
  };
}

const AVERAGE = /^\s*((weighted|wtd\.?|portfolio) )?(average|avg|mean)\W*$/i;

/** Without repeated headers, averages, and a last row that has no label but sums the others. */
function withoutSummaries(
  list: LoanList,
  rows: readonly number[],
  isBare: (row: number) => boolean,
): number[] {
  const { header } = requiredColumn(list.table, 'exposure');
  const amountAt = (row: number): number => bareNumber(list.cellAt('exposure', row)) ?? NaN;
  const isSum = (row: number): boolean =>
    row === rows.at(-1) &&
    rows.length > 2 &&
    isBlankOrZero(list.cellAt('id', row)) &&
    Math.abs(sum(rows.slice(0, -1).map(amountAt)) - amountAt(row)) < 0.005;
  const isSummary = (row: number): boolean =>
    list.cellAt('exposure', row) === header.text ||
    (isBare(row) && (isSum(row) || list.table.rowAt(row).some((cell) => AVERAGE.test(String(cell)))));
  const dropped = new Set(rows.filter(isSummary));
  if (dropped.size === rows.length) return [...rows];
  for (const row of dropped)
    list.context.dialogue.notice('Left out, as they are no loans', list.addressAt('exposure', row) ?? '');
  return rows.filter((row) => !dropped.has(row));
}

const rating: ValueType<string> = { accepts: 'a rating', read: labelText };

const lossOfRecovery: ValueType<number> = {
  ...lossShare,
  read: (cell, context) => complementOf(lossShare.read(cell, context)),
};

/**
 * The loans in a formula's argument, or in the cells of a selection or a file. The context's trade date is the day
 * that maturities count from. A formula's blank may come as 0, so where there are `fills`, a 0 is filled too.
 */
export function* readLoans(
  cells: Cells,
  context: ReadContext,
  fills: Partial<Fillable> = {},
): Work<LoanTape> {
  checkLoanHeaders(cells, context);
  const layout = layoutOf(cells, context);
  const table = findTable(layout.schema, cells, context);
  const list = new PositionList(table, LOAN_COLUMNS, 'loan', context);
  const lacks = (key: LoanColumn, row: number): boolean => isBlankOrZero(list.cellAt(key, row));
  // A borrower may be called Total, so a row with its own rating, or else term, is a total only by a plain Id.
  const marks: LoanColumn[] = table.columns.rating ? ['rating'] : ['term', 'maturity'];
  const isBare = (row: number): boolean => marks.every((key) => lacks(key, row));
  const listed = list.rows('exposure', (row) => {
    const id = list.cellAt('id', row);
    if (isBare(row) && (lacks('id', row) || lacks('lgd', row))) return table.rowAt(row);
    return TOTAL_ID.test(String(id)) ? [id] : [];
  });
  const rows = withoutSummaries(list, listed, isBare);
  yield;
  const takesZero = (key: LoanColumn): boolean => /^(exposure|lgd|recovery|rate|term)$/.test(key);
  const has = (key: LoanColumn): boolean =>
    rows.some((row) => !(takesZero(key) ? isBlank : isBlankOrZero)(list.cellAt(key, row)));
  const hasFigures = (key: LoanColumn): boolean => rows.some((row) => !lacks(key, row));
  const [termKey, lossKey] = [
    termColumnOf(list, has),
    hasFigures('lgd') || !(has('lgd') ? hasFigures('recovery') : has('recovery')) ? 'lgd' : 'recovery',
  ] as const;
  const unread = [termKey === 'term' ? 'maturity' : 'term', lossKey === 'lgd' ? 'recovery' : 'lgd'];
  const columns = (Object.keys(table.columns) as LoanColumn[]).filter(
    (key) => has(key) && !unread.includes(key),
  );
  yield;

  const at = {
    exposure: cellsOf(list, 'exposure', nonNegative(amount), false),
    term: cellsOf(list, 'term', timeToRun),
    maturity: cellsOf(list, 'maturity', timeToRun),
    lgd: cellsOf(list, lossKey, lossKey === 'lgd' ? lossShare : lossOfRecovery, fills.lgd !== undefined),
    rate: cellsOf(list, 'rate', loanRate, fills.rate !== undefined),
    rating: cellsOf(list, 'rating', rating),
    stage: cellsOf(list, 'stage', stage),
    repayment: cellsOf(list, 'repayment', repayment),
    frequency: cellsOf(list, 'frequency', paymentsAYear),
  };

  const spare = spareTermColumn(list, termKey);
  const termKeyAt = (row: number): TermColumn =>
    spare && lacks(termKey, row) && !lacks(spare, row) ? spare : termKey;

  const remarkAt = remarksOn({
    list,
    rows,
    layout,
    fills,
    termKey,
    lossKey,
    rateAt: at.rate,
    stageAt: at.stage,
  });
  const loans = yield* mapInSteps(rows, (row, index): Loan => {
    const { id, remark } = list.identify(list.cellAt('id', row), index);
    const named = currencyOfRow(requiredColumn(table, 'exposure'), row);
    const { currency = named } = creditOf({ names: [], currency: list.cellAt('currency', row) });
    const mismatch = ` is in ${named}, but the Currency is ${currency}. Give the amount in that currency, or leave Currency out.`;
    return {
      id,
      currency,
      exposure: named && named !== currency ? list.fault('exposure', row, mismatch) : at.exposure(row),
      term: at[termKeyAt(row)](row),
      lgd: at.lgd(row),
      rate: at.rate(row),
      rating: at.rating(row),
      stage: at.stage(row),
      repayment: at.repayment(row),
      frequency: at.frequency(row),
      remark: remarkAt(row, remark),
    };
  });
  context.dialogue.introduce(`A tape of ${counted(loans.length, 'loan')}.`);
  const addressesOf = (row: number): Record<string, string | undefined> =>
    Object.fromEntries(
      columns.map((key) => [key, list.addressAt(key === termKey ? termKeyAt(row) : key, row)]),
    );
  return { loans, columns, sources: cells.addressOf && (yield* mapInSteps(rows, addressesOf)) };
}

export const LOANS: Schema<LoanTape> = {
  *read(source, dialogue) {
    const cells = yield* chooseSheet(source, 'loans', hasLoanHeaders, dialogue);
    return yield* readLoans(cells, plainContext('loans', dialogue.choices.tradeDate, dialogue));
  },
};
