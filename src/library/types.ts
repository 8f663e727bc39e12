/** A decimal, or text that carries its unit: 0.0061, '61bp' or '0.61%'. A bare 61 is refused. */
export type Rate = number | string;

/** Such as '2026-12-21'. */
export type IsoDate = string;

/** Years, a tenor such as '6M' or '5Y', or with a `tradeDate` a date. */
export type Term = number | string;

/** Points that each have a term or a date, and the same one of the `Values`. */
export type Points<Values extends string> = {
  [Value in Values]: readonly (({ readonly term: Term } | { readonly date: IsoDate }) &
    Readonly<Record<Value, Rate>>)[];
}[Values];

/** A flat, continuously compounded rate, or points. Market quotes such as `sofr` need a `tradeDate`. */
export type Discount =
  | Rate
  | Points<'zeroRate' | 'forwardRate' | 'discountFactor'>
  | Points<'sofr' | 'estr' | 'sonia' | 'tona' | 'saron' | 'aonia' | 'usdLibor' | 'eurIbor' | 'jpyLibor'>;

/** A flat hazard rate, or points such as `bootstrap` gives. */
export type Hazard = Rate | Points<'hazardRate' | 'survival' | 'defaultProbability'>;

export interface Market {
  readonly discount: Discount;
  readonly recovery: Rate;
  /** Given, a CDS is the ISDA standard contract. Left out, times are the textbooks' year fractions. */
  readonly tradeDate?: IsoDate;
  /** Premiums a year; 4 by default. */
  readonly frequency?: 1 | 2 | 4 | 12;
  /** Without a `tradeDate`: when a default is paid; 'exact' by default. */
  readonly legs?: 'exact' | 'end' | 'end_full' | 'mid' | 'continuous';
  /** With a `tradeDate`: the holidays that move coupon dates. */
  readonly calendar?: 'weekends' | 'NYM' | 'TYO';
  /** How a tenor becomes a maturity; by default the rule in force on the trade date. */
  readonly roll?: 'quarterly' | 'semiannual';
  /** The accrual start, if not the usual. */
  readonly start?: Term;
}

/** What to do where only a negative hazard rate fits; 'error' by default. */
export type Negative = 'error' | 'zero' | 'allow';

export interface Quotes extends Market {
  readonly terms: readonly Term[];
  /** One per term. A null is skipped. */
  readonly quotes: readonly (Rate | null)[];
  /** 'par' by default. The others need their running `coupon`. */
  readonly quote?: 'par' | 'quoted' | 'upfront';
  readonly coupon?: Rate;
  readonly negative?: Negative;
}

export interface HazardPoint {
  /** In years; with a trade date, days from it over 365. */
  term: number;
  /** Applies from the previous point up to this one. */
  hazardRate: number;
  survival: number;
  defaultProbability: number;
  parSpread: number;
  /** Present with a trade date. */
  date?: IsoDate;
}

export interface OnCurve {
  readonly hazard: Hazard;
  /** 'allow' accepts a curve with negative hazard rates. */
  readonly negative?: Negative;
}

export interface Contract extends Market {
  readonly maturity: Term;
}

export interface Trade extends Contract {
  /** The running coupon, such as '100bp'. */
  readonly coupon: Rate;
  /** Whose value it is: the protection buyer's by default. */
  readonly side?: 'buy' | 'sell';
}

export interface StandardTrade extends Omit<Trade, 'legs'> {
  readonly notional: number;
  readonly quotedSpread: Rate;
  readonly tradeDate: IsoDate;
}

/** A standard trade's settlement amounts and risk. A positive amount is paid by the side chosen. */
export interface Ticket {
  price: number;
  upfront: number;
  quotedSpread: number;
  principal: number;
  accrued: number;
  accruedDays: number;
  cashSettlement: number;
  spreadDv01: number;
  irDv01: number;
  recoveryRisk: number;
  defaultExposure: number;
  defaultProbability: number;
  hazardRate: number;
  maturity: IsoDate;
  accrualStart: IsoDate;
  settlementDate: IsoDate;
}

export type CellValue = number | string | boolean;

/** A cell, a column or rows of cells. Null or undefined leaves an optional argument out. */
export type Argument =
  CellValue | null | undefined | readonly (CellValue | null)[] | readonly (readonly (CellValue | null)[])[];
