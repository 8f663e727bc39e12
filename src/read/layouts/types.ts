import type { DateOrder } from '../values/dateText';
import type { Grid } from '../grid';
import type { Unit } from '../values/quantity';
import type { QuoteKind } from '../../engine/cds/calibrate';
import type { Day } from '../../engine/dates/day';
import type { Term } from '../../engine/dates/term';

/** A rectangle of cells as they were found. */
export interface SourceSheet {
  /** Empty for text. */
  readonly name: string;
  readonly values: Grid;
  /** Each cell's number format, where there are any. */
  readonly formats?: readonly (readonly (string | undefined)[] | undefined)[];
  /** Where the first cell stands in its sheet, counting from 0, so that messages can give addresses. */
  readonly origin?: { readonly row: number; readonly column: number };
}

/** A selection, pasted text or a file, read once and then imported under any choices. */
export interface Source {
  readonly sheets: readonly SourceSheet[];
  readonly notices: readonly string[];
}

export type Side = 'mid' | 'bid' | 'ask';
export type DecimalMark = 'point' | 'comma';

/** What the caller has decided. Whatever is left out, the importer works out or asks. */
export interface Choices {
  readonly sheet?: string;
  /** The header of the quotes, where several columns could be meant. */
  readonly column?: string;
  readonly side?: Side;
  /** The unit of quotes that carry none in their text or number format. */
  readonly unit?: Unit;
  readonly dateOrder?: DateOrder;
  readonly decimalMark?: DecimalMark;
  /** Picks the row of a history, and maturity dates over tenors where there are both. */
  readonly tradeDate?: Day;
  /** What the quotes are, whatever their header says. */
  readonly quote?: QuoteKind;
}

/** A choice that matters for this source. It is answered by setting `key` to an answer's `value`. */
export interface Question {
  readonly key: Exclude<keyof Choices, 'tradeDate' | 'quote'>;
  /** A few words, to label a control. */
  readonly label: string;
  /** A sentence that says what is unclear. */
  readonly text: string;
  readonly answers: readonly { readonly value: string; readonly label: string }[];
}

/** One name's quotes. */
export interface QuoteSet {
  /** Unique in its import. Empty where the source holds one unnamed curve. */
  readonly name: string;
  /** In the order found; dates only where the source has no tenors, or a trade date was chosen. */
  readonly terms: readonly Term[];
  /** Decimals, one per term. */
  readonly quotes: readonly number[];
  readonly recovery?: number;
  /** The running coupon of quoted spreads and upfronts, where the source gives it. */
  readonly coupon?: number;
  /** The terms, such as 5Y, whose quote is blank or 0. */
  readonly skipped?: readonly string[];
  /** Why this name cannot be fitted as it stands. The quotes that could be read are still listed. */
  readonly problem?: string;
}

export type Layout = 'columns' | 'rows' | 'wide' | 'long' | 'history';

export interface Imported {
  readonly status: 'read';
  /** At least one. */
  readonly sets: readonly QuoteSet[];
  readonly layout: Layout;
  readonly quote: QuoteKind;
  /** The unit that the quotes were written in, and what said so. */
  readonly unit: Unit;
  readonly unitFrom: 'cells' | 'header' | 'size' | 'choice';
  /** The day that the quotes are for, where the source says. */
  readonly date?: Day;
  /** Sentences that say how the source was read: its layout, unit, date and side. */
  readonly understood: readonly string[];
  /** Sentences on what was left out or deserves a look. */
  readonly notices: readonly string[];
  /** The choices that were made, by default or by the caller, and could be made otherwise. */
  readonly settled: readonly (Question & { readonly answer: string })[];
}

export type ImportResult = Imported | { readonly status: 'question'; readonly question: Question };
