// The kinds of value in a loan tape.
import { inPercent } from '../../../engine/errors';
import { REPAYMENTS } from '../../../engine/losses/loanLoss';
import type { Stage } from '../../../engine/losses/loans';
import { refusal, type ValueType } from '../../context';
import { quoted } from '../../grid';
import type { CellRange } from '../../range';
import { oneOf } from '../../values/choice';
import { decimal, SHARES } from '../../values/decimals';
import { within } from '../../values/numbers';
import { bareNumber } from '../../values/quantity';
import type { Scale } from '../../values/units';

/** A cell that shows 45% holds 0.45, which among percentages would be almost nothing. */
const notDividedTwice = (type: ValueType<number>, least: number): ValueType<number> => ({
  ...type,
  read(cell, context) {
    const [value, bare] = [type.read(cell, context), bareNumber(cell)];
    if (!bare || Math.abs(value) >= Math.min(least, Math.abs(bare) / 2)) return value;
    throw refusal(
      context,
      `${quoted(cell)} in the column's unit is only ${inPercent(value)}. Write it as text with its unit, such as "${inPercent(bare)}".`,
    );
  },
});

/** In a long tape one figure out of scale is a slip, so the unit goes by the median. */
const LOSS_SHARES: Scale = { ...SHARES, usualUnit: ({ median }) => (median > 1 ? 'percent' : 'decimal') };

const RATES: Scale = {
  isDecimal: (value) => Math.abs(value) < 1,
  usualUnit: ({ median }) => (median < 0.3 ? 'decimal' : median >= 1 && median < 100 ? 'percent' : undefined),
};

const MOSTLY_DECIMALS = new WeakMap<CellRange, boolean>();

/** Whether a column without a unit holds decimals, but for a few slips. */
function isMostlyDecimals(range: CellRange): boolean {
  if (range.largest <= 1 || range.header?.unit) return false;
  if (!MOSTLY_DECIMALS.has(range)) {
    const figures = range.cells.filter((cell) => typeof cell === 'number' && cell > 0) as number[];
    MOSTLY_DECIMALS.set(range, figures.filter((figure) => figure > 1).length <= figures.length / 4);
  }
  return MOSTLY_DECIMALS.get(range) as boolean;
}

/** In a formula, a 60 among decimals fails its own loan and not every other. */
const apartFromSlips = (type: ValueType<number>): ValueType<number> => ({
  ...type,
  read(cell, context) {
    const { range, dialogue } = context;
    const standsAlone = dialogue.isFormula && typeof cell === 'number' && range && isMostlyDecimals(range);
    return type.read(cell, standsAlone ? { ...context, range: undefined } : context);
  },
});

/** An LGD or a recovery. */
export const lossShare = within(
  notDividedTwice(apartFromSlips(decimal('a decimal from 0 to 1, such as 45%', LOSS_SHARES)), 0.01 + 1e-12),
  (x) => x >= 0 && x <= 1,
  'from 0 to 1',
);

const yearlyRate = notDividedTwice(decimal('a yearly rate, such as 5%', RATES), 0.002);

export const loanRate: ValueType<number> = {
  ...yearlyRate,
  read(cell, context) {
    const { periodsPerYear = 1, text = '' } = context.range?.header ?? {};
    if (periodsPerYear > 1) throw refusal(context, `${quoted(text)} must be a yearly rate.`);
    const rate = yearlyRate.read(cell, context);
    if (rate >= -0.1 && (rate < 1 || /%/.test(`${cell}${text}`)) && rate <= 10) return rate;
    throw refusal(
      context,
      `${inPercent(rate)} is too ${rate < 0 ? 'low' : 'high'} for a loan. Check its unit.`,
    );
  },
};

export const stage = oneOf<Stage>(
  [1, 2, 3],
  Object.fromEntries(
    ([1, 2, 3] as const).flatMap((number) =>
      [`Stage ${number}`, `S${number}`, `Stage ${'I'.repeat(number)}`].map((text) => [text, number]),
    ),
  ),
);

export const repayment = oneOf(REPAYMENTS, {
  'interest only': 'bullet',
  'at maturity': 'bullet',
  'straight line': 'linear',
  'equal principal': 'linear',
  'level payment': 'annuity',
  french: 'annuity',
  emi: 'annuity',
  IO: 'bullet',
});
