// A live sheet's interest rates: their inputs, the curve that follows them, and what may be wrong with them.
import { DAYS_PER_YEAR, dayAfterYears } from '../../../../engine/dates/day';
import { plainContext, type ReadContext } from '../../../../read/context';
import type { Grid } from '../../../../read/grid';
import { kindOfDiscountTable } from '../../../../read/schemas/discount';
import { optionReader } from '../../../../read/values/optionText';
import type { Range } from '../../../builder/range';
import { SheetBuilder } from '../../../builder/sheetBuilder';
import { STYLES } from '../../../builder/style';
import { curveThrough, flatCurve, type LiveCurve, type TabledCurve } from '../../../native/blocks/curve';
import { inputCases, type Case, type Expression } from '../../../native/formulas';
import { LiveArgument } from '../../../native/inputs/argument';
import { discountOfTable } from '../../../native/inputs/curves';
import { fixedChanges } from '../../../native/liveResult';
import { NoLiveForm, Workings } from '../../../native/workings';
import { tidy } from '../../inputs';
import type { RateTable } from '../../rates';
import { discountGrid, type CurveFit } from '../fit';
import { writeDiscountTable } from '../inputs';

export interface Discounting {
  readonly curve: LiveCurve;
  /** What may be wrong with the inputs once they are retyped. */
  readonly problems: readonly Case[];
}

const ALLOWED = 'between -100% and 100%';

export const flatDiscounting = (rate: Range): Discounting => ({
  curve: flatCurve(rate),
  problems: inputCases(rate, 'the interest rate', `ABS(${rate})>=1`, ALLOWED),
});

function curveProblems({ table }: TabledCurve): Case[] {
  const rates = table.span('Rate');
  return [
    [
      `ISERROR(SUM(${rates}))`,
      'Check the discount curve: a figure or term is blank, out of range or out of order',
    ],
    [
      `OR(MAX(${rates})>=1,MIN(${rates})<=-1)`,
      `Out of range: the discount curve's forward rates must be ${ALLOWED}`,
    ],
  ];
}

const contextOf = ({ conventions, settings }: CurveFit): ReadContext => ({
  ...plainContext('discount', conventions.tradeDate),
  option: optionReader(settings),
});

/** The table as it was given, read as the add-in reads it. */
function givenCurve(workings: Workings, fit: CurveFit, tradeDate: Expression | undefined): Discounting {
  const { sheet } = workings;
  const given = fit.market.discount as RateTable | Grid;
  const cells = writeDiscountTable(sheet, given);
  if ('points' in given) sheet.restyle(cells.columnAt(0).body, { style: STYLES.value });
  const argument = new LiveArgument('discount', sheet.valuesOf(cells), cells);
  const curve = discountOfTable(
    { workings, tradeDate, kind: 'curve' },
    argument,
    contextOf(fit),
    fit.discount,
  );
  const changes = fixedChanges(workings, [argument]);
  return {
    curve,
    problems: [
      [`${changes}>0`, "The discount curve's headers are fixed: undo the change"],
      ...curveProblems(curve),
    ],
  };
}

/** For rates that have no live form, such as par yields: the factors that the add-in makes of them. */
function builtFactors(workings: Workings, fit: CurveFit, tradeDate: Expression | undefined): Discounting {
  const { sheet } = workings;
  const { times, integrals } = fit.discount;
  const written = fit.conventions.tradeDate;
  const grid = discountGrid(fit.market.discount as RateTable | Grid);
  sheet
    .heading('Discount curve')
    .note(
      `These factors were built from the ${kindOfDiscountTable(grid, contextOf(fit))} quotes beside them when this sheet was written, and do not follow those quotes.`,
    );
  const dates = written === undefined ? [] : [times.map((time) => dayAfterYears(written, time))];
  const table = sheet.table([
    { header: 'Term', format: 'number', values: Array.from(times), style: STYLES.value },
    {
      header: 'Discount factor',
      format: 'factor',
      values: Array.from(integrals, (integral) => tidy(Math.exp(-integral))),
      style: STYLES.input,
    },
    ...dates.map(
      (values) =>
        ({ header: 'Date', format: 'date', values: Array.from(values), style: STYLES.value }) as const,
    ),
  ]);
  sheet.define('Discount_curve', table);
  grid.forEach((line, row) =>
    line.forEach((cell, column) =>
      sheet.put(table.cell(row, table.columns + 1 + column), cell, 'general', STYLES.working),
    ),
  );
  sheet.skip(Math.max(0, grid.length - table.rows));

  const since = tradeDate === undefined ? undefined : `(${written}-${tradeDate})/${DAYS_PER_YEAR}`;
  const origin = since === undefined ? 0 : workings.step('Start of the curve', since, 'number');
  const points = Array.from(times, (_, row) => {
    const [term, factor] = [table.cell(row + 1), table.cell(row + 1, 1)];
    return { time: `${term}+${origin}`, integral: () => `-LN(${factor})` };
  });
  const curve = curveThrough(workings, 'Discount curve', points, { origin });
  const early: Case = [
    `${origin}>0`,
    'The trade date is before that of the discount factors: write a new sheet',
  ];
  return { curve, problems: [...(origin === 0 ? [] : [early]), ...curveProblems(curve)] };
}

function hasLiveForm(fit: CurveFit): boolean {
  try {
    givenCurve(
      new Workings(new SheetBuilder('Trial'), { row: 0, column: 1000 }),
      fit,
      fit.conventions.tradeDate,
    );
    return true;
  } catch (error) {
    if (error instanceof NoLiveForm) return false;
    throw error;
  }
}

/** Writes the curve's inputs at the sheet's cursor. */
export const curveDiscounting = (
  workings: Workings,
  fit: CurveFit,
  tradeDate: Expression | undefined,
): Discounting => (hasLiveForm(fit) ? givenCurve : builtFactors)(workings, fit, tradeDate);
