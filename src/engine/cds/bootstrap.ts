import { termText } from '../dates/term';
import { checkRecovery, cleanValue, protectionValue, type Legs } from './legs';
import { LegSums } from './legSums';
import type { Pillar } from './pillars';
import { QuoteFitError } from './quoteFitError';
import { peakRate, SegmentEquation } from './segmentEquation';

/** What to do with a quote that only a negative hazard rate fits. */
export const NEGATIVE_RULES = ['error', 'zero', 'allow'] as const;
export type NegativeRule = (typeof NEGATIVE_RULES)[number];

/** A contract's price: a running coupon and an upfront. A par spread is a coupon with no upfront. */
export interface Price {
  readonly coupon: number;
  readonly upfront?: number;
}

export interface FitSettings {
  /** Left out where the user has no such option, which then is not suggested. */
  readonly negative?: NegativeRule;
  /** For refusals: the argument that holds the quotes, and the name of each pillar's term. */
  readonly argument?: string;
  readonly label?: (index: number) => string;
  /** The first hazard rates, where an earlier fit to the same first quotes has found them. */
  readonly solved?: readonly number[];
}

export interface Fit {
  /** One hazard rate per pillar, applying up to its maturity. */
  readonly hazards: number[];
  /** Each pillar's legs on the fitted curve. */
  readonly legs: Legs[];
}

/** Solves each pillar's hazard rate in turn, holding the earlier ones: the one bootstrapper. */
export function bootstrap(
  pillars: readonly Pillar[],
  prices: readonly Price[],
  recovery: number,
  settings: FitSettings = {},
): Fit {
  checkRecovery(recovery);
  const hazards: number[] = [];
  const legs: Legs[] = [];
  // The sums over the pieces that the coming pillar shares with the last one, and how many those are.
  let carried = new LegSums();
  let carriedCount = 0;

  for (let index = 0; index < pillars.length; index++) {
    const pillar = pillars[index];
    const { pieces, firstOpen } = pillar;
    const { coupon, upfront = 0 } = prices[index];
    const known = new LegSums().resume(carried).addAll(pieces, hazards, carriedCount, firstOpen);
    const equation = new SegmentEquation(pillar, known, 1 - recovery, coupon, upfront);

    let hazard = settings.solved?.[index] ?? equation.solve(index > 0 ? Math.max(hazards[index - 1], 0) : 0);
    if (hazard === -Infinity && settings.negative === 'zero') hazard = 0;
    if (hazard === -Infinity && settings.negative === 'allow') hazard = equation.solveBelowZero();
    if (!Number.isFinite(hazard)) throw misfit(equation, pillar, index, prices[index], recovery, settings);
    hazards.push(hazard);
    legs.push(equation.legsAt(hazard));

    const sharedWithNext = index + 1 < pillars.length ? pillars[index + 1].firstOwn : carriedCount;
    if (sharedWithNext < carriedCount) [carried, carriedCount] = [new LegSums(), 0];
    carried.addAll(pieces, hazards, carriedCount, sharedWithNext);
    carriedCount = sharedWithNext;
  }
  return { hazards, legs };
}

/** A spread above this (a million bp) is shown as no bound at all. */
const BOUNDLESS_SPREAD = 100;

function misfit(
  equation: SegmentEquation,
  { schedule }: Pillar,
  index: number,
  { coupon, upfront }: Price,
  recovery: number,
  { negative, argument = 'quotes', label }: FitSettings,
): QuoteFitError {
  const quoteAt = (hazard: number): number => {
    const legs = equation.legsAt(hazard);
    if (upfront !== undefined) return cleanValue(legs, coupon, recovery);
    return legs.annuity > 0 ? protectionValue(legs, recovery) / legs.annuity : Infinity;
  };
  const quote = upfront ?? coupon;
  const highest = quoteAt(peakRate(quoteAt));
  return new QuoteFitError(argument, {
    index,
    label: label?.(index) ?? termText(schedule.dates ? { date: schedule.dates.maturity } : schedule.maturity),
    quote,
    measure: upfront === undefined ? 'spread' : 'upfront',
    lowest: quoteAt(0),
    highest: highest > Math.max(BOUNDLESS_SPREAD, quote) ? Infinity : highest,
    canFloor: negative === 'error',
  });
}
