import { bootstrap, type Fit, type NegativeRule } from '../cds/bootstrap';
import { calibrateMixed } from '../cds/calibrate';
import { maturityDate } from '../cds/contract';
import { BASIS_POINT } from '../cds/cs01';
import { parSpread, type Legs } from '../cds/legs';
import { QuoteFitError } from '../cds/quoteFitError';
import type { Day } from '../dates/day';
import { termText, type Term } from '../dates/term';
import { InputError, type Remedy } from '../errors';
import { attempt, isFailure } from './figures';
import { creditText } from './positions';
import type { Pricer, SharedLadder } from './pricer';
import type { BookSettings, Quote, QuotedCurve } from './types';

const isLive = (term: Term, { conventions: { tradeDate, roll } }: Pricer): boolean =>
  maturityDate(term, tradeDate, roll) > tradeDate;

/** A fitted hazard curve, which stands on the par spreads of its quoted contracts. */
export class CreditCurve {
  constructor(
    readonly pricer: Pricer,
    readonly ladder: SharedLadder,
    readonly fit: Fit,
    readonly recovery: number,
    /** In maturity order, as the ladder's terms are. */
    readonly spreads: readonly number[] = fit.legs.map((legs) => parSpread(legs, recovery, 'quotes')),
  ) {}

  /** Fits those of the `quotes` that have not expired. */
  static fitted(
    pricer: Pricer,
    quotes: readonly Omit<Quote, 'bucket'>[],
    recovery: number,
    negative: NegativeRule,
  ): CreditCurve {
    const live = quotes.filter(({ term }) => isLive(term, pricer));
    if (live.length === 0) throw new InputError('quotes', 'all its quotes have expired. Add a later one.');
    const ladder = pricer.ladderOf(live.map(({ term }) => term));
    const values = live.map(({ value }) => value);
    const { hazard, legs } = calibrateMixed(ladder, values, recovery, (i) => live[i], negative);
    return new CreditCurve(pricer, ladder, { hazards: [...hazard.rates], legs: [...legs] }, recovery);
  }

  get maturities(): Day[] {
    const { tradeDate, roll } = this.pricer.conventions;
    return this.ladder.terms.map((term) => maturityDate(term, tradeDate, roll));
  }

  /** The buyer's clean value per unit notional is protection − coupon × annuity. */
  valueTo(maturity: Day): UnitValue {
    return this.valueOf(this.pricer.legsTo(maturity, this.ladder, this.fit.hazards));
  }

  valueOf({ defaultValue, annuity }: Legs): UnitValue {
    const protection = (1 - this.recovery) * defaultValue;
    if (Number.isFinite(protection + annuity)) return { protection, annuity };
    throw new InputError(
      'quotes',
      'its negative hazard rates give no finite value. Check the longest quotes.',
    );
  }

  /** The curve of the same spreads, or of others, with whatever else is changed. */
  refitted({
    pricer = this.pricer,
    terms = this.ladder.terms,
    spreads = this.spreads,
    recovery = this.recovery,
    negative = 'allow',
  }: Changes): CreditCurve {
    const quotes = terms.map((term, i) => ({ term, kind: 'par' as const, value: spreads[i] }));
    return CreditCurve.fitted(pricer, quotes, recovery, negative);
  }

  /** With the spread of one pillar, or else of all, 1 bp higher. The pillars before it keep their fit. */
  raised(pillar?: number): CreditCurve {
    const spreads = this.spreads.map((spread, i) => (i === (pillar ?? i) ? spread + BASIS_POINT : spread));
    const { hazards, legs } = this.fit;
    const solved = { hazards: hazards.slice(0, pillar ?? 0), legs: legs.slice(0, pillar ?? 0) };
    return this.bumped(spreads, this.recovery, solved);
  }

  withRecovery(recovery: number): CreditCurve {
    return this.bumped(this.spreads, recovery);
  }

  /** Hazard rates depend on spread ÷ loss alone, and fitting that lets a bump pass a recovery of 0. */
  private bumped(spreads: readonly number[], recovery: number, solved?: Fit): CreditCurve {
    const { pillars, terms } = this.ladder;
    const prices = spreads.map((spread) => ({ coupon: spread / (1 - recovery) }));
    const label = (index: number): string => termText(terms[index]);
    const fit = bootstrap(pillars, prices, 0, { negative: 'allow', solved, label });
    return new CreditCurve(this.pricer, this.ladder, fit, recovery, spreads);
  }
}

interface Changes {
  readonly pricer?: Pricer;
  readonly terms?: readonly Term[];
  readonly spreads?: readonly number[];
  readonly recovery?: number;
  readonly negative?: NegativeRule;
}

export interface UnitValue {
  readonly protection: number;
  readonly annuity: number;
}

export const upfrontAt = ({ protection, annuity }: UnitValue, coupon: number): number =>
  protection - coupon * annuity;

/** A failure of one name's curve, under the argument that holds its quotes. */
export const curveFailure = (
  argument: string,
  curve: QuotedCurve,
  fault: string,
  remedy?: Remedy,
): InputError => new InputError(argument, `${creditText(curve)}: ${fault}`, { remedy });

/** The curve that `bump` gives, or a failure that says which `figure` it costs. */
export function bumpFor(figure: string, argument: string, bump: () => CreditCurve): CreditCurve | InputError {
  const bumped = attempt(bump);
  if (!isFailure(bumped)) return bumped;
  const cause =
    bumped instanceof QuoteFitError
      ? `no hazard rate fits the ${bumped.unfitted.label} quote after the bump. Check it and the recovery.`
      : bumped.problem;
  return new InputError(argument, `${figure} is missing: ${cause}`);
}

/** A name's quotes, each with the coupon that it is for. */
export function withCoupons({ quotes }: QuotedCurve, usual: number | undefined): Quote[] {
  // In a long table a name's one coupon may be written only on its first row.
  const written = new Set(quotes.flatMap(({ coupon }) => coupon ?? []));
  return quotes.map((quote) => {
    if (quote.kind === 'par' || quote.coupon !== undefined) return quote;
    const coupon = usual ?? (written.size === 1 ? [...written][0] : undefined);
    if (coupon !== undefined) return { ...quote, coupon };
    throw new InputError(
      'quotes',
      `the ${termText(quote.term)} quote needs its running Coupon. Add that column.`,
      { remedy: { option: 'coupon', values: ['100bp'], lead: ', or give a coupon such as' } },
    );
  });
}

/** Fits a name's curve to its quotes as they were given. */
export function fitCurve(
  curve: QuotedCurve,
  pricer: Pricer,
  settings: BookSettings,
  argument: string,
): CreditCurve | InputError {
  const recovery = curve.recovery ?? settings.recovery;
  if (curve.problem) return curveFailure(argument, curve, curve.problem);
  if (recovery === undefined)
    return curveFailure(argument, curve, 'it has no Recovery. Fill that column in.', {
      option: 'recovery',
      values: ['40%'],
      lead: ', or give one such as',
    });
  const fitted = attempt(() =>
    CreditCurve.fitted(pricer, withCoupons(curve, settings.coupon), recovery, settings.negative ?? 'error'),
  );
  return isFailure(fitted) ? curveFailure(argument, curve, fitted.fault, fitted.details.remedy) : fitted;
}
