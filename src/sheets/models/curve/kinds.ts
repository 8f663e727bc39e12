import { FREQUENCIES } from '../../../engine/cds/contract';
import type { CurveFit } from './fit';

/** Native formulas that solve themselves; the add-in's calls; values; or the textbook table left for Solver. */
export type SheetKind = 'live' | 'addin' | 'values' | 'unsolved';

/** Past these a live sheet would have more formulas than a spreadsheet recalculates as one types. */
const MOST_QUOTES = 40;
const MOST_ROWS = 500;

const OTHER_KINDS = 'or write add-in formulas or values';

/** The table has a row per period, so every undated term must end one. */
export function wholePeriodsProblem({ points, conventions, calibration }: CurveFit): string | undefined {
  const { tradeDate, frequency = 4 } = conventions;
  const { start } = calibration.ladder.pillars[0].schedule.periods[0];
  const oddTermAt = (perYear: number): string | undefined =>
    points.find(({ time }) => !isWholePeriods(time - start, perYear))?.label;
  if (tradeDate !== undefined || oddTermAt(frequency) === undefined) return undefined;
  const fitting = FREQUENCIES.find((perYear) => oddTermAt(perYear) === undefined);
  const remedy = fitting && fitting <= 4 ? 'Use quarterly premiums' : 'Drop that quote';
  return `The table has a row per period, and ${oddTermAt(frequency)} is not a whole number of periods at ${frequency} a year. ${remedy}, ${OTHER_KINDS}.`;
}

const isWholePeriods = (years: number, perYear: number): boolean =>
  Math.abs(years * perYear - Math.round(years * perYear)) < 1e-7;

function sizeProblem({ points, discount, calibration }: CurveFit): string | undefined {
  const periods = new Set(
    calibration.ladder.pillars.flatMap(({ schedule }) => schedule.periods.map(({ end }) => end)),
  );
  if (points.length > MOST_QUOTES)
    return `A live sheet takes up to ${MOST_QUOTES} quotes. Drop some, ${OTHER_KINDS}.`;
  if (periods.size + discount.times.length > MOST_ROWS)
    return `A live sheet takes up to ${MOST_ROWS} payment dates and discount points together. Use fewer, ${OTHER_KINDS}.`;
  if (discount.rates.some((rate) => Math.abs(rate) >= 1))
    return `A live sheet needs forward rates between -100% and 100%. Check the discount curve, ${OTHER_KINDS}.`;
  return undefined;
}

/** Why a curve cannot be written as this kind of sheet, with the remedy; undefined if it can. */
export function sheetKindProblem(fit: CurveFit, kind: SheetKind): string | undefined {
  if (kind === 'addin' || kind === 'values') return undefined;
  if (kind === 'unsolved' && (fit.conventions.legs !== 'end' || fit.quote !== 'par'))
    return 'Only the annual or quarterly table of par spreads can be left unsolved.';
  const floored = kind === 'unsolved' && fit.points.find(({ isFloored }) => isFloored);
  if (floored)
    return `Solver would find no answer, as the ${floored.label} quote is floored. Correct it or drop it.`;
  return wholePeriodsProblem(fit) ?? sizeProblem(fit);
}
