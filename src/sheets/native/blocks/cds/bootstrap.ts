// A hazard curve fitted to quotes, one after another in order of maturity.
import type { NegativeRule } from '../../../../engine/cds/bootstrap';
import type { QuoteKind } from '../../../../engine/cds/calibrate';
import type { Range } from '../../../builder/range';
import type { Expression } from '../../formulas';
import { curveThrough, type TabledCurve } from '../curve';
import { fitFlat, partsOf, solveHazard, stretchSums, type LivePrice, type Solution } from './hazardSolver';
import { cleanValue, settledLegs, type LegParts, type LiveLegs, type Span } from './legs';
import type { Contract } from './pieces';
import { SAME_TIME } from './schedule';

/** Once survival is below this, rounding alone would decide the next rate, and no rate could move the curve. */
const NIL_SURVIVAL = '1E-11';
const NIL_VALUE = '1E-10';

export interface LiveQuote {
  /** Such as 5Y. */
  readonly label: string;
  /** Its pieces are cut at the earlier quotes' maturities. */
  readonly contract: Contract;
  readonly value: Expression;
  /** Where maturities are fixed: the pieces that can lie between the maturity before and its own. */
  readonly span?: Span;
}

export interface LiveQuoting {
  readonly quote: QuoteKind;
  readonly coupon?: Expression;
  readonly negative?: NegativeRule;
}

export interface LivePillar extends LiveQuote, LiveLegs {
  readonly price: LivePrice;
  /** #N/A unless the quote and all before it are fitted. */
  readonly hazard: Range;
  readonly survival: Range;
  readonly solution: Solution;
  /** That of a quoted spread's own flat curve. */
  readonly flatSolution?: Solution;
  /** A condition: the earlier rate carries on, since survival is nil. */
  readonly isUndetermined?: string;
}

function priceOf(
  { contract, value, span }: LiveQuote,
  recovery: Expression,
  { quote, coupon = 0 }: LiveQuoting,
): Pick<LivePillar, 'price' | 'flatSolution'> {
  if (quote !== 'quoted') return { price: quote === 'par' ? { coupon: value } : { coupon, upfront: value } };
  const flat = fitFlat(contract, { coupon: value }, recovery, span && [0, span[1]]);
  const { workings } = contract.pieces.schedule;
  const upfront = workings.step('Upfront', cleanValue(flat, coupon, recovery), 'rate');
  return { price: { coupon, upfront }, flatSolution: flat.solution };
}

/** A contract's legs over the rates fitted so far. Contracts on the same pieces share each stretch's cells. */
function partsOver(contract: Contract, fitted: readonly LivePillar[]): LegParts {
  const { workings } = contract.pieces.schedule;
  const stretches = fitted.map(({ contract: own, label, hazard, span }, i) => {
    const before = i > 0 ? fitted[i - 1] : undefined;
    const stretch = {
      from: before?.contract.maturity.time,
      to: own.maturity.time,
      span: own.pieces === contract.pieces ? span : undefined,
    };
    const sums = stretchSums(contract, stretch, hazard);
    return partsOf((part) =>
      sums[part] === 0
        ? 0
        : workings.step(`${part} to ${label}`, `${before?.survival ?? 1}*${sums[part]}`, 'factor'),
    );
  });
  return partsOf((part) => {
    const cells = stretches.map((parts) => parts[part]);
    return cells.length === 1 || cells[0] === 0
      ? cells[0]
      : workings.step(`${part} so far`, cells.join('+'), 'factor');
  });
}

function fitPillar(
  quote: LiveQuote,
  fitted: readonly LivePillar[],
  recovery: Expression,
  quoting: LiveQuoting,
): LivePillar {
  const { contract, label, span } = quote;
  const { workings } = contract.pieces.schedule;
  const { time } = contract.maturity;
  const { negative } = quoting;
  const priced = priceOf(quote, recovery, quoting);
  const before = fitted.at(-1);
  const earlier = before && {
    time: before.contract.maturity.time,
    survival: before.survival,
    parts: partsOver(contract, fitted),
  };
  const title = `Hazard rate to ${label}`;
  const solution = solveHazard({ title, contract, price: priced.price, recovery, negative, span, earlier });

  const { isSolved, isTooLow, rate, known } = solution;
  let accepted = `IF(${negative === 'zero' ? `OR(${isSolved},${isTooLow})` : isSolved},${rate},NA())`;
  const isUndetermined = earlier && `AND(${earlier.survival}<${NIL_SURVIVAL},ABS(${known})<${NIL_VALUE})`;
  if (earlier)
    accepted = `IF(${time}-${earlier.time}<${SAME_TIME},NA(),IF(${isUndetermined},MAX(0,${before.hazard}),${accepted}))`;
  const hazard = workings.step(title, accepted, 'rate');
  const survival = workings.step(
    `Survival to ${label}`,
    earlier ? `${earlier.survival}*EXP(-${hazard}*(${time}-${earlier.time}))` : `EXP(-${hazard}*${time})`,
    'probability',
  );
  const parts = partsOf((part) => `IF(ISNUMBER(${hazard}),${solution.parts[part]},NA())`);
  return { ...quote, ...priced, ...settledLegs(contract, parts), hazard, survival, solution, isUndetermined };
}

/** `quotes` are in order of maturity. Once they are out of it, the later rate is #N/A. */
export const bootstrap = (
  quotes: readonly LiveQuote[],
  recovery: Expression,
  quoting: LiveQuoting,
): LivePillar[] =>
  quotes.reduce<LivePillar[]>(
    (fitted, quote) => [...fitted, fitPillar(quote, fitted, recovery, quoting)],
    [],
  );

export const fittedCurve = (pillars: readonly LivePillar[]): TabledCurve =>
  curveThrough(
    pillars[0].contract.pieces.schedule.workings,
    'Fitted credit curve',
    pillars.map(({ contract, hazard }) => ({ time: `${contract.maturity.time}`, rate: () => `${hazard}` })),
  );
