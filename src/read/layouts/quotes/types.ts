import type { Read, Reading } from '../../readTable';
import type { Unit } from '../../values/quantity';
import type { QuoteKind } from '../../../engine/cds/calibrate';
import type { Day } from '../../../engine/dates/day';
import type { Term } from '../../../engine/dates/term';

/** One name's quotes. */
export interface QuoteSet {
  /** Unique in its import. Empty where the source holds one unnamed curve. */
  readonly name: string;
  /** In the order found; dates only where the source has no tenors, or a trade date was chosen. */
  readonly terms: readonly Term[];
  /** Decimals, one per term. */
  readonly quotes: readonly number[];
  readonly recovery?: number;
  readonly currency?: string;
  /** The running coupon of quoted spreads and upfronts, where the source gives it. */
  readonly coupon?: number;
  /** The terms, such as 5Y, whose quote is blank or 0. */
  readonly skipped?: readonly string[];
  /** Why this name cannot be fitted as it stands. The quotes that could be read are still listed. */
  readonly problem?: string;
}

export type Layout = 'columns' | 'rows' | 'wide' | 'long' | 'history';

export interface QuoteSets {
  /** At least one. */
  readonly sets: readonly QuoteSet[];
  readonly layout: Layout;
  readonly quote: QuoteKind;
  /** The unit that the quotes were written in, and what said so. */
  readonly unit: Unit;
  readonly unitFrom: 'cells' | 'header' | 'size' | 'choice';
  /** The day that the quotes are for, where the source says. */
  readonly date?: Day;
}

export type Imported = Read<QuoteSets>;
export type ImportResult = Reading<QuoteSets>;
