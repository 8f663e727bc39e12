import { maturityDate } from '../../../engine/cds/contract';
import { QuoteFitError, type UnfittedQuote } from '../../../engine/cds/quoteFitError';
import type { Day } from '../../../engine/dates/day';
import type { Term } from '../../../engine/dates/term';
import { InputError } from '../../../engine/errors';
import type { Work } from '../../../engine/work';
import { capitalised } from '../../../read/wording';
import type { QuoteSet } from '../../../read/schemas/quoteSets';
import { curveFitter, type CurveFit } from './fit';
import type { Market } from './request';

/** The market, with the recovery and running coupon of names that have none of their own. */
export interface CurveMarket {
  readonly market: Market;
  readonly recovery: number;
  readonly coupon?: number;
}

interface Failure {
  readonly problem: string;
  readonly unfitted?: UnfittedQuote;
  /** The curve of the quotes that mature before the one that does not fit. */
  readonly partial?: CurveFit;
}

export type NameFit = { readonly name: string } & (
  | ({ readonly fit: CurveFit } & { readonly [Key in keyof Failure]?: undefined })
  | ({ readonly fit?: undefined } & Failure)
);

const NAMES_PER_REPORT = 50;

/** The `count` quotes that mature first. */
function earliest(
  { terms, quotes }: QuoteSet,
  count: number,
  tradeDate?: Day,
): Pick<QuoteSet, 'terms' | 'quotes'> {
  const endOf = (term: Term): number =>
    typeof term !== 'number' ? term.date : tradeDate === undefined ? term : maturityDate(term, tradeDate);
  const kept = [...terms.keys()].sort((a, b) => endOf(terms[a]) - endOf(terms[b])).slice(0, count);
  return { terms: kept.map((i) => terms[i]), quotes: kept.map((i) => quotes[i]) };
}

function unlessRefused(fit: () => CurveFit): CurveFit | undefined {
  try {
    return fit();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A name that fails does not stop the others. */
export function* fitNames(
  sets: readonly QuoteSet[],
  { market, recovery, coupon }: CurveMarket,
  isFloored: boolean,
  report: (done: number) => void,
): Work<NameFit[]> {
  const fitName = curveFitter({ ...market, negative: isFloored ? 'zero' : undefined });
  function outcomeOf(set: QuoteSet): NameFit {
    const { name, terms, quotes, problem } = set;
    if (problem) return { name, problem };
    // A lone name's own recovery and coupon come with the market, since the user may have corrected them.
    const own: Partial<QuoteSet> = sets.length > 1 ? set : {};
    const contract = { quote: own.quote, recovery: own.recovery ?? recovery, coupon: own.coupon ?? coupon };
    try {
      return { name, fit: fitName({ name, terms, quotes, ...contract }) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const unfitted = error instanceof QuoteFitError ? error.unfitted : undefined;
      const before = unfitted?.index ? earliest(set, unfitted.index, market.tradeDate) : undefined;
      const partial = before && unlessRefused(() => fitName({ name, ...before, ...contract }));
      return { name, problem: capitalised(error.fault), unfitted, partial };
    }
  }

  const outcomes: NameFit[] = [];
  for (const set of sets) {
    if (outcomes.length % NAMES_PER_REPORT === 0) report(outcomes.length);
    outcomes.push(outcomeOf(set));
    yield;
  }
  return outcomes;
}
