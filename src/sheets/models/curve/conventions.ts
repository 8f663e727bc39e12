// What a curve's sheets say of its conventions, in words.
import type { LegMethod } from '../../../engine/cds/schedule';
import { isoText } from '../../../engine/dates/day';
import { termText } from '../../../engine/dates/term';
import { inPercent } from '../../../engine/errors';
import type { SheetFormat } from '../../builder/style';
import { inBp } from '../inputs';
import type { CurveFit } from './fit';

const FREQUENCY_WORDS: Record<number, string> = {
  1: 'Annual',
  2: 'Semi-annual',
  4: 'Quarterly',
  12: 'Monthly',
};

const DEFAULT_WORDS: Record<LegMethod, string> = {
  exact: 'a default is paid at once, with the premium accrued',
  end: 'a default is paid at the end of its period, with no accrued premium',
  end_full: 'a default is paid at the end of its period, with the whole premium',
  mid: 'a default is paid in the middle of its period, with half the premium',
  continuous: 'a default is paid at once',
};

/** The conventions, without the dates that follow from a trade date. `from` is when premiums start. */
export function premiumsText({ conventions }: CurveFit, from = conventions.start): string {
  const { frequency = 4, legs = 'exact', calendar = 'weekends', tradeDate } = conventions;
  const premiums = `${legs === 'continuous' ? 'Continuous' : FREQUENCY_WORDS[frequency]} premiums`;
  const start = from ? ` from ${termText(from)}` : '';
  if (tradeDate === undefined) return `${premiums}${start}; ${DEFAULT_WORDS[legs]}.`;
  return `${premiums} on ACT/360${start}; ${calendar === 'weekends' ? 'no' : calendar} holidays.`;
}

export function contractText(fit: CurveFit): string {
  const { dates } = fit.calibration.ladder.pillars[0].schedule;
  if (!dates) return premiumsText(fit);
  const traded = `Standard contract traded ${isoText(dates.tradeDate)}, settled ${isoText(dates.settlement)}.`;
  return `${traded} ${premiumsText(fit, { date: dates.accrualStart })}`;
}

export const titleOf = ({ name }: CurveFit): string => (name ? `${name}: hazard curve` : 'Hazard curve');

/** How the quotes are headed and written: spreads in basis points, upfronts as fractions of the notional. */
export function quoteColumn({ quote, points }: CurveFit): {
  header: string;
  format: SheetFormat;
  values: number[];
} {
  const quotes = points.map((point) => point.quote);
  if (quote === 'upfront') return { header: 'Upfront', format: 'rate', values: quotes };
  return {
    header: quote === 'par' ? 'Spread (bp)' : 'Quoted spread (bp)',
    format: 'bp',
    values: quotes.map(inBp),
  };
}

export const discountText = ({ market, discount }: CurveFit): string =>
  typeof market.discount === 'number'
    ? `Discounted at a flat ${inPercent(discount.rates[0])}, continuously compounded.`
    : `Discounted on a curve of ${discount.times.length} points.`;

/** "Floored at 3Y, 7Y", or undefined if no quote is. */
export function flooredText({ points }: CurveFit): string | undefined {
  const floored = points.filter(({ isFloored }) => isFloored).map(({ label }) => label);
  return floored.length > 0 ? `Floored at ${floored.join(', ')}` : undefined;
}
