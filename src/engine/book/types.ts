// What a book and its market are, once read.
import type { NegativeRule } from '../cds/bootstrap';
import type { QuoteKind } from '../cds/calibrate';
import type { RollRule } from '../cds/standardSchedule';
import type { DiscountCurve } from '../curves/swapCurve';
import type { Calendar } from '../dates/calendar';
import type { Day } from '../dates/day';
import type { Term } from '../dates/term';
import type { InputError } from '../errors';

/** What a trade and a curve are matched by. Whatever either leaves out matches anything. */
export interface Credit {
  /** As written. */
  readonly name: string;
  /** Each of its names, such as a ticker and a legal name, as they are compared. */
  readonly nameKeys: readonly string[];
  /** As written, and under the code that all its spellings share, such as SNRFOR. */
  readonly tier?: string;
  readonly tierCode?: string;
  readonly currency?: string;
  /** CR, MR, MM or XR, followed by 14 under the 2014 definitions. */
  readonly clause?: string;
}

export interface TradeTerms {
  /** The position w: notional × factor, negative if protection was sold. */
  readonly notional: number;
  readonly coupon: number;
  readonly maturity: Term;
  /** Clean, and negative if it was received. */
  readonly upfrontPaid?: number;
}

/** A trade's cells, each as it was read or with its own fault. */
export interface LegibleTerms {
  /** As written, where it says that the trade has ended. */
  readonly ending?: string;
  /** 1 if protection was bought, and −1 if sold. */
  readonly side: Figure;
  /** Without its sign, and before the factor. */
  readonly size: Figure;
  readonly factor: Figure;
  readonly coupon: Figure;
  readonly maturity: Term | InputError;
  readonly upfrontPaid?: Figure;
}

export interface Trade extends Credit {
  readonly id: string | number;
  /** Or why they could not be read. */
  readonly terms: TradeTerms | InputError;
  /** Where they could not: those of its cells that could. */
  readonly legible?: LegibleTerms;
  /** What its Status should say in place of OK. */
  readonly remark?: string;
}

export interface Quote {
  readonly term: Term;
  /** The column that its risk goes under: its tenor, else its maturity. */
  readonly bucket: Term;
  readonly kind: QuoteKind;
  readonly value: number;
  /** The running coupon of a quoted spread or an upfront. */
  readonly coupon?: number;
}

export interface QuotedCurve extends Credit {
  readonly quotes: readonly Quote[];
  readonly recovery?: number;
  /** Why it cannot be fitted as it stands. */
  readonly problem?: string;
  /** What the Status of its trades should say in place of OK. */
  readonly remark?: string;
}

export interface QuotedCurves {
  /** The name that refusals give. */
  readonly argument: string;
  readonly curves: readonly QuotedCurve[];
  /** Every tenor of the table, quoted or not, in any order. */
  readonly buckets: readonly Term[];
}

export interface CurrencyDiscount {
  readonly currency?: string;
  readonly curve: DiscountCurve | InputError;
}

export interface Discounts {
  /** The name that refusals give. */
  readonly argument: string;
  /** The curves that the rates stand for on a day. An explain reads the earlier rates on both of its days. */
  readonly on: (date: Day) => readonly CurrencyDiscount[];
}

export interface Market {
  readonly date: Day;
  readonly quotes: QuotedCurves;
  readonly discounts: Discounts;
}

export interface BookSettings {
  /** For quotes, and curves, that have none of their own. */
  readonly coupon?: number;
  readonly recovery?: number;
  readonly negative?: NegativeRule;
  readonly roll?: RollRule;
  readonly calendar?: Calendar | 'currency';
}

/** A number, or why there is none. */
export type Figure = number | InputError;
