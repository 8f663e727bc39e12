import { maturityDate, scheduleFor, type Conventions } from '../cds/contract';
import { parSpread, valueLegs } from '../cds/legs';
import { defaultProbability, factorAt, type Curve } from '../curves/curve';
import { termText, yearsOfTerm, type Term } from '../dates/term';
import { brief, demand, InputError } from '../errors';
import { blackPayoff, impliedDeviation, type Direction } from './black';

/** The forward CDS that an option delivers, which a default before expiry cancels. */
export interface ForwardCds {
  /** In years. */
  readonly expiry: number;
  readonly spread: number;
  readonly annuity: number;
  /** The value of the loss on a default before expiry, paid at expiry. */
  readonly frontEndProtection: number;
}

export interface ForwardTerms {
  readonly expiry: Term;
  readonly maturity: Term;
  readonly hazard: Curve;
  readonly discount: Curve;
  readonly recovery: number;
}

export function forwardCds(terms: ForwardTerms, conventions: Conventions): ForwardCds {
  const { maturity, hazard, discount, recovery } = terms;
  const { tradeDate, roll } = conventions;
  const expiry = yearsOfTerm(terms.expiry, tradeDate, 'expiry');
  const end = tradeDate === undefined ? maturity : { date: maturityDate(maturity, tradeDate, roll) };
  if (!(expiry < yearsOfTerm(end, tradeDate, 'maturity'))) {
    throw new InputError(
      'maturity',
      `${termText(end)} must be after the expiry, ${termText(terms.expiry)}. Both count from today: a 1Y option on 5Y of protection has the maturity 6Y.`,
    );
  }
  const schedule = scheduleFor(maturity, { ...conventions, start: terms.expiry });
  const legs = valueLegs(schedule, hazard, discount);
  const spread = parSpread(legs, recovery);
  demand(spread >= 0, 'hazard', spread, 'a curve with a forward spread of 0 or more');
  // A dated contract's protection begins with its first day, which is the end of the day before.
  const unprotected = defaultProbability(hazard, Math.max(0, schedule.periods[0].start));
  const payout = (1 - recovery) * (factorAt(discount, expiry) / factorAt(discount, schedule.settlement));
  return {
    expiry,
    spread,
    annuity: legs.annuity,
    frontEndProtection: payout * unprotected,
  };
}

/** A payer (direction 1) or receiver that knocks out on an early default (Hull and White, 2003). */
export const cdsOptionValue = (
  direction: Direction,
  { expiry, spread, annuity }: ForwardCds,
  strike: number,
  volatility: number,
): number => annuity * blackPayoff(direction, spread, strike, volatility * Math.sqrt(expiry));

/** The volatility at which the option, with `extra` of value that no volatility changes, is worth `price`. */
export function impliedVolatility(
  direction: Direction,
  forward: ForwardCds,
  strike: number,
  price: number,
  extra = 0,
): number {
  const { expiry, spread, annuity } = forward;
  demand(expiry > 0, 'expiry', expiry, 'above 0 for a volatility to matter');
  demand(strike > 0, 'strike', strike, 'above 0 for a volatility to matter');
  demand(spread > 0, 'hazard', spread, 'a curve with a forward spread above 0');
  const least = extra + cdsOptionValue(direction, forward, strike, 0);
  const most = extra + annuity * (direction === 1 ? spread : strike);
  if (!(price >= least && price < most * (1 - 1e-14))) {
    const allowed = `from ${brief(least)}, its value at no volatility, to below ${brief(most)}`;
    throw new InputError(
      'price',
      `no volatility gives ${brief(price)}. Per unit notional this ${direction === 1 ? 'payer' : 'receiver'} is worth ${allowed}. Check the price and the option type.`,
      { value: price, allowed },
    );
  }
  const payoff = blackPayoff(direction, spread, strike, 0) + (price - least) / annuity;
  return impliedDeviation(direction, spread, strike, payoff) / Math.sqrt(expiry);
}
