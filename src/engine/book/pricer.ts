import { buildLadder, type Ladder } from '../cds/calibrate';
import { scheduleFor, type Conventions } from '../cds/contract';
import { settledLegs, type Legs } from '../cds/legs';
import { LegSums } from '../cds/legSums';
import { cutPieces, type Piece } from '../cds/pieces';
import type { Schedule } from '../cds/schedule';
import { factorAt } from '../curves/curve';
import { shiftedDiscount, type DiscountCurve } from '../curves/swapCurve';
import type { Calendar } from '../dates/calendar';
import type { Day } from '../dates/day';
import { keyOfTerms, type Term } from '../dates/term';
import type { BookSettings } from './types';

/** About 5 MB a pricer, which bounds memory when every name has tenors of its own. */
const MOST_KEPT_PIECES = 20_000;

/** A ladder, and the trades' contracts cut at its maturities. */
export interface SharedLadder extends Ladder {
  readonly times: readonly number[];
  readonly contracts: Map<Day, readonly Piece[]>;
}

/** All that names and trades share on one day and one discount curve: whatever does not depend on hazard rates. */
export class Pricer {
  private readonly ladders = new Map<string, SharedLadder>();
  private readonly shifts = new Map<number, Pricer>();
  private keptPieces = 0;

  constructor(
    readonly discount: DiscountCurve,
    readonly conventions: Conventions & { readonly tradeDate: Day },
    private readonly schedules = new Map<Day, Schedule>(),
  ) {}

  /** The pricer with the market quotes of the rates, else the zero rates, moved by `shift`. */
  shifted(shift: number): Pricer {
    const pricer =
      this.shifts.get(shift) ??
      new Pricer(shiftedDiscount(this.discount, shift), this.conventions, this.schedules);
    this.shifts.set(shift, pricer);
    return pricer;
  }

  scheduleTo(maturity: Day): Schedule {
    let schedule = this.schedules.get(maturity);
    if (!schedule)
      this.schedules.set(maturity, (schedule = scheduleFor({ date: maturity }, this.conventions)));
    return schedule;
  }

  ladderOf(terms: readonly Term[]): SharedLadder {
    const key = keyOfTerms(terms);
    const kept = this.ladders.get(key);
    if (kept) return kept;
    if (this.keptPieces > MOST_KEPT_PIECES) {
      this.ladders.clear();
      this.keptPieces = 0;
    }
    const built = buildLadder(terms, this.discount, this.conventions);
    const times = built.pillars.map(({ schedule }) => schedule.maturity);
    const ladder = { ...built, times, contracts: new Map() };
    for (const { pieces, firstOwn } of built.pillars) this.keptPieces += pieces.length - firstOwn;
    this.ladders.set(key, ladder);
    return ladder;
  }

  /** The legs of the standard contract to `maturity`, given a hazard rate for each of the ladder's pillars. */
  legsTo(maturity: Day, ladder: SharedLadder, hazards: readonly number[]): Legs {
    const schedule = this.scheduleTo(maturity);
    let pieces = ladder.contracts.get(maturity);
    if (!pieces) {
      pieces = cutPieces(schedule, this.discount, ladder.times);
      if (this.keptPieces <= MOST_KEPT_PIECES) ladder.contracts.set(maturity, pieces);
      this.keptPieces += pieces.length;
    }
    const sums = new LegSums().addAll(pieces, hazards);
    return settledLegs(sums, factorAt(this.discount, schedule.settlement), schedule.accrued);
  }
}

const CURRENCY_CALENDARS = new Map<string | undefined, Calendar>([
  ['USD', 'NYM'],
  ['JPY', 'TYO'],
]);

export type PricerFinder = (discount: DiscountCurve, currency: string | undefined) => Pricer;

/** One day's pricers, each made when it is first needed. */
export function pricersOn(tradeDate: Day, { calendar: rule, roll }: BookSettings): PricerFinder {
  const pricers: Pricer[] = [];
  return (discount, currency) => {
    const calendar = rule === 'currency' ? CURRENCY_CALENDARS.get(currency) : rule;
    const found = pricers.find(
      (each) => each.discount === discount && each.conventions.calendar === calendar,
    );
    return found ?? pricers[pricers.push(new Pricer(discount, { tradeDate, calendar, roll })) - 1];
  };
}
