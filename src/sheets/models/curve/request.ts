import type { Grid } from '../../../read/grid';
import type { NegativeRule } from '../../../engine/cds/bootstrap';
import type { QuoteKind } from '../../../engine/cds/calibrate';
import type { Calendar } from '../../../engine/dates/calendar';
import type { Day } from '../../../engine/dates/day';
import type { Term } from '../../../engine/dates/term';
import type { Rates } from '../rates';

export type Method = 'annual table' | 'quarterly table' | 'exact legs' | 'standard contract';

/** What the names of one run share. */
export interface Market {
  /** Rates, or a table with headers as the argument `discount` takes it. */
  readonly discount: Rates | Grid;
  /** Left out, `tradeDate` and `options` decide, as they do for HAZARD.BOOTSTRAP. */
  readonly method?: Method;
  /** These two are ignored under a textbook `method`. */
  readonly tradeDate?: Day;
  readonly calendar?: Calendar;
  readonly quote?: QuoteKind;
  /** With `zero`, a quote that needs a negative hazard rate is floored. */
  readonly negative?: NegativeRule;
  /** Any other options of HAZARD.BOOTSTRAP, as text: "frequency=2; roll=quarterly". */
  readonly options?: string;
}

/** One name's quotes, in any order. All figures are decimals. */
export interface NameQuotes {
  /** May be empty. */
  readonly name: string;
  readonly terms: readonly Term[];
  readonly quotes: readonly number[];
  readonly recovery: number;
  /** If not the market's. */
  readonly quote?: QuoteKind;
  /** The running coupon of quoted spreads and upfronts, if not the one in `options`. Ignored for par spreads. */
  readonly coupon?: number;
}

export interface CurveRequest extends Market, NameQuotes {
  /** By default the sheet is named after the name. Either way it is made legal and free. */
  readonly sheetName?: string;
}
