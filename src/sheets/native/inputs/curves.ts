// Tables of rates and of hazards, as curves that follow their cells.
import type { DiscountCurve } from '../../../engine/curves/swapCurve';
import { DAYS_PER_YEAR } from '../../../engine/dates/day';
import type { ReadContext } from '../../../read/context';
import { hazardTypeOf, negativeOption, type HazardKind } from '../../../read/schemas/hazard';
import { findHazardTable, kindOfHazardTable } from '../../../read/schemas/hazardTables';
import { RATES, rateTermsOf, rateTypeOf, settleRateKind, type RateKind } from '../../../read/schemas/rates';
import { findTable, requiredColumn } from '../../../read/table/findTable';
import type { Compounding } from '../../../read/table/header';
import { termsOf, type TermTable } from '../../../read/table/termTable';
import {
  curveThrough,
  withParallelShift,
  type LiveCurve,
  type LiveDiscount,
  type TabledCurve,
} from '../blocks/curve';
import { yearsBetween, yearsOfTerm } from '../blocks/dates';
import { swapCurve } from '../blocks/swapCurve';
import type { Expression } from '../formulas';
import { needsAddInFor, type Workings } from '../workings';
import { livePoints, type LiveArgument, type PlacedList } from './argument';
import { liveDate } from './terms';

/** What every part of a call shares. `kind` is the same for calls whose arguments are read alike. */
export interface CallSetting {
  readonly workings: Workings;
  readonly tradeDate: Expression | undefined;
  readonly kind: string;
}

/** Room to retype a swap's tenor. */
const LEAST_SWAP_YEARS = 30;

/** ∫ rate over `years`, of a rate compounded as given. */
function integralOf(rate: Expression, years: string, compounding: Compounding): string {
  if (compounding === 'continuous') return `${rate}*${years}`;
  return compounding === 'simple'
    ? `LN(1+${rate}*${years})`
    : `${compounding}*LN(1+${rate}/${compounding})*${years}`;
}

/** Our own dated tables have Term = (Date − their trade date)/365, and their factors start from that day. */
function originOf(
  { workings, tradeDate }: CallSetting,
  argument: LiveArgument,
  { columns }: TermTable,
): Expression {
  const { terms, dates } = columns;
  if (tradeDate === undefined || !terms || !dates || terms.cells.some((cell) => typeof cell !== 'number'))
    return 0;
  const [years, days] = [terms, dates].map((column) => argument.columnOf(column).sourceAt(0));
  if (dates.cells.some((cell) => typeof cell !== 'number'))
    throw needsAddInFor(`dates as text beside the terms of ${argument.name}`);
  const own = workings.step(
    'Date of the curve',
    `ROUND(${liveDate(workings, days)}-${DAYS_PER_YEAR}*${years.cell},0)`,
    'date',
  );
  const areTenors = `SUMPRODUCT(1*(ABS(12*${years.list}-ROUND(12*${years.list},0))>=1E-9))=0`;
  const disagree = `SUMPRODUCT(1*(ABS(${days.list}-${DAYS_PER_YEAR}*${years.list}-${own})>=1E-6))>0`;
  const origin = `IF(${own}>${tradeDate},NA(),${yearsBetween(tradeDate, own)})`;
  return workings.step(
    'Start of the curve',
    `IFERROR(IF(OR(${areTenors},${disagree}),0,${origin}),NA())`,
    'number',
  );
}

export interface RateLists {
  readonly kind: RateKind;
  readonly terms: PlacedList;
  readonly values: PlacedList;
  readonly compounding?: Compounding;
  readonly origin?: Expression;
  /** The curve that the add-in reads from them now. */
  readonly now: DiscountCurve;
}

export function discountOfLists(call: CallSetting, lists: RateLists): TabledCurve & LiveDiscount {
  const { workings, tradeDate } = call;
  const { kind, terms, values, origin, now } = lists;
  const points = livePoints(workings, terms, values, rateTypeOf(kind), `${call.kind} ${kind}`);
  if (now.quotes && tradeDate !== undefined) {
    const { conventions, months } = now.quotes;
    if (
      conventions.depositMonths > 0 ||
      conventions.fixedMonths !== 12 ||
      conventions.fixedBasis !== 'ACT/360'
    )
      throw needsAddInFor('swaps that do not pay yearly on ACT/360');
    return swapCurve(workings, {
      tradeDate,
      spotDays: conventions.spotDays,
      // The reader leaves out those under a month.
      quotes: points.slice(-months.length).map(({ term, value }) => ({ term, rate: value })),
      longest: Math.max(LEAST_SWAP_YEARS, Math.ceil(months[months.length - 1] / 12)),
    });
  }
  if (kind === 'Par yield') throw needsAddInFor('par yields');
  const compounding = lists.compounding ?? values.context.range?.header?.compounding ?? 'continuous';
  const curve = curveThrough(
    workings,
    'Discount curve',
    points.map(({ term, value }) => {
      const time = yearsOfTerm(term, tradeDate);
      if (kind === 'Discount factor') return { time, integral: () => `-LN(${value})` };
      if (kind === 'Zero rate')
        return { time, integral: (years) => `IF(${years}<0,NA(),${integralOf(value, years, compounding)})` };
      return {
        time,
        rate: (years) =>
          compounding === 'continuous' ? `${value}` : `${integralOf(value, years, compounding)}/${years}`,
      };
    }),
    { origin },
  );
  return { ...curve, ...withParallelShift(curve) };
}

export function discountOfTable(
  call: CallSetting,
  argument: LiveArgument,
  context: ReadContext,
  now: DiscountCurve,
): TabledCurve & LiveDiscount {
  const table = findTable(RATES, { grid: argument.grid }, context);
  const kind = settleRateKind(table, context);
  argument.ignoreFigures();
  return discountOfLists(call, {
    kind,
    terms: argument.columnOf(rateTermsOf(table, kind, context)),
    values: argument.columnOf(requiredColumn(table, 'values')),
    origin: now.quotes ? 0 : originOf(call, argument, table),
    now,
  });
}

const HAZARD_INTEGRALS: Partial<Record<HazardKind, (value: Expression, years: string) => string>> = {
  Survival: (value) => `-LN(${value})`,
  'Default probability': (value) => `-LN(1-${value})`,
  'Average hazard rate': (value, years) => `${value}*${years}`,
};

const NEGATIVE_RULES = {
  error: (rate: string) => `IF(${rate}<0,NA(),${rate})`,
  zero: (rate: string) => `MAX(0,${rate})`,
  allow: (rate: string) => rate,
};

export function hazardOfTable(call: CallSetting, argument: LiveArgument, context: ReadContext): LiveCurve {
  const table = findHazardTable(argument.grid, context);
  const kind = kindOfHazardTable(table);
  argument.ignoreFigures();
  const [terms, values] = [termsOf(table, context), requiredColumn(table, 'values')].map((column) =>
    argument.columnOf(column),
  );
  const integral = HAZARD_INTEGRALS[kind];
  const points = livePoints(call.workings, terms, values, hazardTypeOf(kind), `${call.kind} ${kind}`).map(
    ({ term, value }) => ({
      time: yearsOfTerm(term, call.tradeDate),
      ...(integral ? { integral: (years: string) => integral(value, years) } : { rate: () => `${value}` }),
    }),
  );
  return curveThrough(call.workings, 'Credit curve', points, {
    origin: integral ? originOf(call, argument, table) : 0,
    checked: NEGATIVE_RULES[context.option(negativeOption)],
  });
}
