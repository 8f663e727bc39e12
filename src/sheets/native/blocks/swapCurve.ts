// The standard model's discount curve from swaps that pay yearly on ACT/360, as SOFR and ESTR swaps do.
import { DAYS_PER_YEAR } from '../../../engine/dates/day';
import { STYLES } from '../../builder/style';
import type { Expression } from '../formulas';
import type { Workings } from '../workings';
import { WorkTable } from '../workTable';
import { curveThrough, type LiveDiscount, type TabledCurve } from './curve';
import { isDate, isWholeMonths, monthsOf, yearsBetween } from './dates';

export interface SwapQuotes {
  readonly tradeDate: Expression;
  readonly spotDays: number;
  /** In order of tenor. */
  readonly quotes: readonly { readonly term: Expression; readonly rate: Expression }[];
  /** The most years that a tenor may be retyped to. */
  readonly longest: number;
}

/** From 0, six steps reach the last digit for rates from −2% to 15%. */
const NEWTON_STEPS = Array.from({ length: 7 }, (_, i) => `Step ${i + 1}` as const);

/** The next weekday, unless that changes the month. Day 0 was a Saturday. */
const modifiedFollowing = (date: string): string =>
  `IF(MONTH(WORKDAY(${date}-1,1))=MONTH(${date}),WORKDAY(${date}-1,1),${date}-1-MOD(${date},7))`;

interface SwapDates {
  readonly spot: Expression;
  readonly yearly: WorkTable<'Year' | 'Date' | 'Accrual'>;
  readonly ends: WorkTable<'Months' | 'End' | 'Last accrual'>;
}

function swapDates(workings: Workings, { tradeDate, spotDays, quotes, longest }: SwapQuotes): SwapDates {
  const spot = workings.step('Spot date', `WORKDAY(${tradeDate},${spotDays})`, 'date');
  const note = 'Swaps start on the spot date and pay yearly on ACT/360, on the modified following weekday.';
  return workings.block('Swap dates', note, [spot, longest, ...quotes.map(({ term }) => term)], () => {
    const { sheet } = workings;
    const yearly: SwapDates['yearly'] = new WorkTable(
      sheet,
      ['Year', 'Date', 'Accrual'],
      longest,
      STYLES.working,
    );
    yearly.fill('Year', 'count', (row) => row + 1);
    yearly.fill('Date', 'date', (_, cell) => ({
      formula: modifiedFollowing(`EDATE(${spot},12*${cell('Year')})`),
    }));
    yearly.fill('Accrual', 'factor', (row, cell) => ({
      formula: `(${cell('Date')}-${row === 0 ? spot : yearly.cell('Date', row - 1).relative})/360`,
    }));
    const ends: SwapDates['ends'] = new WorkTable(
      sheet.skip(),
      ['Months', 'End', 'Last accrual'],
      quotes.length,
      STYLES.working,
    );
    const dates = yearly.span('Date');
    ends.fill('Months', 'count', (row) => {
      const { term } = quotes[row];
      const isTenor = `AND(NOT(${isDate(term)}),${isWholeMonths(term)},${term}>0,${term}<=${longest})`;
      return { formula: `IF(${isTenor},${monthsOf(term)},NA())` };
    });
    ends.fill('End', 'date', (_, cell) => ({
      formula: modifiedFollowing(`EDATE(${spot},${cell('Months')})`),
    }));
    ends.fill('Last accrual', 'factor', (_, cell) => ({
      formula: `(${cell('End')}-${spot})/360-SUMPRODUCT(${yearly.span('Accrual')}*(${dates}<${cell('End')}))`,
    }));
    return { spot, yearly, ends };
  });
}

/** Each row carries the factor and the annuity of the one before, as a shared column of factors would be circular. */
function forwardRates(
  workings: Workings,
  { spot, yearly, ends }: SwapDates,
  rates: readonly string[],
): Expression[] {
  const note =
    "Newton's method finds the flat forward rate, since the swap before, at which each swap is worth par.";
  return workings.block('Swap curve', note, [ends.area, ...rates], () => {
    const headers = [
      'Swap rate',
      'From',
      'Years',
      'Target',
      ...NEWTON_STEPS,
      'Forward rate',
      'Factor',
      'Annuity',
    ] as const;
    const table = new WorkTable(workings.sheet, headers, rates.length, STYLES.working);
    const [dates, accruals] = [yearly.span('Date'), yearly.span('Accrual')];
    const before = (header: 'Factor' | 'Annuity', row: number): Expression =>
      row > 0 ? table.cell(header, row - 1).relative : Number(header === 'Factor');
    const since = (row: number): string => `(${dates}-${table.row(row)('From')})/${DAYS_PER_YEAR}`;
    /** Σ α·weight·e^(−f·t) over the yearly dates after From, up to the swap's end by `comparison`. */
    const coupons = (row: number, forward: Expression, comparison: string, weight = ''): string => {
      const isPaid = `(${dates}>${table.row(row)('From')})*(${dates}${comparison}${ends.cell('End', row)})`;
      return `SUMPRODUCT(${accruals}*${isPaid}${weight}*EXP(-${forward}*${isPaid}*${since(row)}))`;
    };
    const last = (row: number, forward: Expression): string => {
      const cell = table.row(row);
      return `(1+${cell('Swap rate')}*${ends.cell('Last accrual', row)})*EXP(-${forward}*${cell('Years')})`;
    };
    const miss = (row: number, forward: Expression): string => {
      const cell = table.row(row);
      return `${cell('Swap rate')}*${coupons(row, forward, '<')}+${last(row, forward)}-${cell('Target')}`;
    };

    table.fill('Swap rate', 'rate', (row) => ({ formula: rates[row] }));
    table.fill('From', 'date', (row) => ({ formula: `${row === 0 ? spot : ends.cell('End', row - 1)}` }));
    table.fill('Years', 'number', (row, cell) => ({
      formula: yearsBetween(cell('From'), ends.cell('End', row)),
    }));
    table.fill('Target', 'factor', (row, cell) => ({
      formula: `(1-${cell('Swap rate')}*${before('Annuity', row)})/${before('Factor', row)}`,
    }));
    NEWTON_STEPS.forEach((step, i) =>
      table.fill(step, 'rate', (row, cell) => {
        const forward = i === 0 ? 0 : cell(NEWTON_STEPS[i - 1]);
        const slope = `${cell('Swap rate')}*${coupons(row, forward, '<', `*${since(row)}`)}+${cell('Years')}*${last(row, forward)}`;
        return { formula: `IFERROR(${forward}+(${miss(row, forward)})/(${slope}),NA())` };
      }),
    );
    table.fill('Forward rate', 'rate', (row, cell) => {
      const forward = cell(NEWTON_STEPS[NEWTON_STEPS.length - 1]);
      return { formula: `IF(AND(${cell('Years')}>0,ABS(${miss(row, forward)})<1E-13),${forward},NA())` };
    });
    table.fill('Factor', 'factor', (row, cell) => ({
      formula: `${before('Factor', row)}*EXP(-${cell('Forward rate')}*${cell('Years')})`,
    }));
    table.fill('Annuity', 'factor', (row, cell) => ({
      formula: `${before('Annuity', row)}+${before('Factor', row)}*${coupons(row, cell('Forward rate'), '<=')}`,
    }));
    return rates.map((_, row) => table.cell('Forward rate', row));
  });
}

export function swapCurve(workings: Workings, swaps: SwapQuotes): TabledCurve & LiveDiscount {
  const dates = swapDates(workings, swaps);
  const shifted = (shift: number): TabledCurve => {
    const rates = swaps.quotes.map(({ rate }) => (shift === 0 ? `${rate}` : `${rate}+${shift}`));
    // The first forward rate also covers the days from the trade date to spot.
    const points = forwardRates(workings, dates, rates).map((forward, row) => ({
      time: yearsBetween(swaps.tradeDate, dates.ends.cell('End', row)),
      rate: () => `${forward}`,
    }));
    return curveThrough(workings, 'Discount curve', points);
  };
  return { ...shifted(0), shifted };
}
