import type { Cell } from '../../grid';
import type { Unit } from '../../values/quantity';
import type { QuoteKind } from '../../../engine/cds/calibrate';
import type { Day } from '../../../engine/dates/day';
import type { Term } from '../../../engine/dates/term';

export interface UnreadQuote {
  /** As it was read, or else its cell's text. */
  readonly term: Term | string;
  readonly quote: string;
  readonly cell: string;
}

/** One name's quotes. */
export interface QuoteSet {
  /** Unique in its import. Empty where the source holds one unnamed curve. */
  readonly name: string;
  /** In the order found; dates only where the source has no tenors, or a trade date was chosen. */
  readonly terms: readonly Term[];
  /** Decimals, one per term. */
  readonly quotes: readonly number[];
  /** Each quote's address, or for a mid those of its bid and its ask: "B2,C2". */
  readonly sources?: readonly string[];
  /** Given where the table mixes kinds. */
  readonly quote?: QuoteKind;
  readonly recovery?: number;
  readonly currency?: string;
  /** The running coupon of quoted spreads and upfronts, where the source gives it. */
  readonly coupon?: number;
  /** The addresses of those two. A formula knows none. */
  readonly settingSources?: Readonly<Partial<Record<'recovery' | 'coupon', string>>>;
  /** The terms, such as 5Y, whose quote is blank or 0. */
  readonly skipped?: readonly string[];
  /** Why this name cannot be fitted as it stands. The quotes that could be read are still listed. */
  readonly problem?: string;
  /** The quotes that could not be read, as they stand, for the user to retype. */
  readonly unread?: readonly UnreadQuote[];
  /** For a formula, which has no notices: what they would say of this name, and its cell as it was typed. */
  readonly remarks?: readonly string[];
  readonly typedName?: Cell;
}

export type Layout = 'columns' | 'rows' | 'wide' | 'long' | 'history';

export interface QuoteSets {
  /** At least one. */
  readonly sets: readonly QuoteSet[];
  readonly layout: Layout;
  /** That of every set that has none of its own. */
  readonly quote: QuoteKind;
  /** Whether the table has a column of recoveries, filled in or not. */
  readonly hasRecoveries: boolean;
  /** The unit that the quotes were written in, and what said so. */
  readonly unit: Unit;
  readonly unitFrom: 'cells' | 'header' | 'size' | 'choice';
  /** The day that the quotes are for, where the source says. */
  readonly date?: Day;
}
