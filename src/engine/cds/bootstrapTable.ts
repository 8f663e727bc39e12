import { defaultProbability, factorAt, rateAt } from '../curves/curve';
import { addMonths, type Day } from '../dates/day';
import { brief, InputError, using } from '../errors';
import type { Work } from '../work';
import type { Calibration } from './calibrate';
import { FREQUENCIES, scheduleFor, type Conventions } from './contract';
import { parSpread, protectionValue, settledLegs } from './legs';
import { LegSums } from './legSums';
import { cutPieces } from './pieces';
import { sharedPeriodCount } from './pillars';
import type { Schedule } from './schedule';

/** One row of the bootstrapping table. Its legs are those of the contract that matures on it. */
export interface TableRow {
  readonly term: number;
  readonly date?: Day;
  readonly marketSpread?: number;
  readonly discountFactor: number;
  readonly hazardRate: number;
  readonly survival: number;
  readonly periodDefault: number;
  readonly conditionalDefault: number;
  readonly premiumSum: number;
  readonly protection: number;
  readonly annuity: number;
  readonly accrualOnDefault: number;
  readonly parSpread: number;
}

/** Refuses terms (in years from the start) that do not end on a payment date, naming a frequency that fits. */
function checkWholePeriods(terms: readonly number[], frequency: number): void {
  const isWhole = (term: number, perYear: number): boolean =>
    Math.abs(term * perYear - Math.round(term * perYear)) < 1e-7;
  const oddTerm = terms.find((term) => !isWhole(term, frequency));
  if (oddTerm === undefined) return;
  const fitting = FREQUENCIES.find((perYear) => terms.every((term) => isWhole(term, perYear)));
  const fault = `${brief(oddTerm)} years is not a whole number of periods at ${frequency} a year.`;
  if (fitting)
    throw new InputError('terms', fault, { value: oddTerm, remedy: using('frequency', String(fitting)) });
  throw new InputError(
    'terms',
    `${fault} No frequency (1, 2, 4 or 12) fits: use whole months, or HAZARD.BOOTSTRAP, which takes any term.`,
    { value: oddTerm },
  );
}

/** The contracts that mature on each payment date of the longest quote, and on each quoted date. */
function rowSchedules(quoted: readonly Schedule[], conventions: Conventions): Schedule[] {
  const { frequency = 4 } = conventions;
  const { periods, dates } = quoted[quoted.length - 1];
  if (!dates) {
    const lengths = quoted.map(({ maturity }) => maturity - periods[0].start);
    checkWholePeriods(lengths, frequency);
    const quotedAt = (end: number): Schedule | undefined =>
      quoted.find(({ maturity }) => Math.abs(maturity - end) < 1e-6);
    return periods.map(({ end }) => quotedAt(end) ?? scheduleFor(end, conventions));
  }
  const ends = periods.map((_, back) => addMonths(dates.maturity, (-back * 12) / frequency));
  const maturities = new Set([...ends, ...quoted.map((schedule) => schedule.dates?.maturity ?? 0)]);
  return [...maturities]
    .filter((date) => date > Math.max(dates.tradeDate, dates.accrualStart))
    .sort((a, b) => a - b)
    .map((date) => scheduleFor({ date }, conventions));
}

export function* bootstrapTable(
  { ladder, hazard, prices, legs: quotedLegs }: Calibration,
  recovery: number,
  conventions: Conventions,
): Work<TableRow[]> {
  const { discount, pillars } = ladder;
  const marketSpreads = new Map(
    pillars.map(({ schedule }, i) => {
      const { coupon, upfront = 0 } = prices[i];
      return [schedule.maturity, coupon + upfront / quotedLegs[i].annuity];
    }),
  );
  const quoted = pillars.map(({ schedule }) => schedule);
  const rows: TableRow[] = [];
  const schedules = rowSchedules(quoted, conventions);
  // The sums over the periods that a row shares with the one before, and how many those are.
  let [carried, carriedCount] = [new LegSums(), 0];
  for (const [index, schedule] of schedules.entries()) {
    const { maturity: term, periods } = schedule;
    const previous = rows.at(-1)?.term ?? Math.max(periods[0].start, 0);
    const pieces = cutPieces(schedule, discount, hazard.times, carriedCount);
    const sums = new LegSums().resume(carried).addAll(pieces, hazard.rates);
    const shared = sharedPeriodCount(schedule, schedules[index + 1] ?? schedule);
    if (shared < carriedCount) [carried, carriedCount] = [new LegSums(), 0];
    else
      [carried, carriedCount] = [
        carried.addAll(
          pieces.filter(({ period }) => period < shared),
          hazard.rates,
        ),
        shared,
      ];
    const { settlementFactor } = pillars[0];
    const legs = settledLegs(sums, settlementFactor, schedule.accrued);
    const discountFactor = factorAt(discount, periods[periods.length - 1].payment);
    const survival = factorAt(hazard, term);
    const conditionalDefault = defaultProbability(hazard, term, previous);
    rows.push({
      term,
      date: schedule.dates?.maturity,
      marketSpread: marketSpreads.get(term),
      discountFactor,
      hazardRate: rateAt(hazard, term),
      survival,
      periodDefault: factorAt(hazard, previous) * conditionalDefault,
      conditionalDefault,
      premiumSum: (rows.at(-1)?.premiumSum ?? 0) + discountFactor * survival,
      protection: protectionValue(legs, recovery),
      annuity: legs.annuity,
      accrualOnDefault: sums.accrualOnDefault / settlementFactor,
      parSpread: parSpread(legs, recovery, 'quotes'),
    });
    yield;
  }
  return rows;
}
