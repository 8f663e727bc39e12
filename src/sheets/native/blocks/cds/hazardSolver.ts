// The flat hazard rate over a stretch at which a contract is worth its price: the one solver in formulas.
import type { NegativeRule } from '../../../../engine/cds/bootstrap';
import type { Range } from '../../../builder/range';
import { STYLES } from '../../../builder/style';
import type { Expression } from '../../formulas';
import { WorkTable } from '../../workTable';
import {
  allOf,
  endsOf,
  fillParts,
  gaussPoints,
  HIGHEST_RATE,
  LEG_PARTS,
  legSums,
  settledLegs,
  withLastPremium,
  type LegParts,
  type LiveLegs,
  type Span,
} from './legs';
import { isPaidAtOnce, type Contract } from './pieces';

/** The lowest rate tried where negative ones are allowed. */
export const LOWEST_RATE = -5;
/** The miss is a spread, and this a ten-millionth of a basis point. */
const TOLERANCE = '1E-11';
/** After a shorter step, the next would be rounding error over rounding error. */
const LEAST_STEP = '1E-12';
/** The miss of a spread on a flat curve is all but linear in the rate. */
const STEPS = { spread: 6, other: 13 };

/** A running coupon and an upfront. A par spread is a coupon with no upfront. */
export interface LivePrice {
  readonly coupon: Expression;
  readonly upfront?: Expression;
}

/** The times over which one hazard rate holds; an end left out is the pieces' own. They lie within `span`. */
export interface Stretch {
  readonly from?: Expression;
  readonly to?: Expression;
  readonly span?: Span;
}

const endsWithin = (end: Range, { from, to }: Stretch): string =>
  (from === undefined ? '' : `(${end}>${from})*`) + (to === undefined ? '' : `(${end}<=${to})*`);

/** Near enough, the default value over the hazard rate as that falls to 0. */
function yearsAtRisk({ pieces }: Contract, stretch: Stretch): string {
  const { span = allOf(pieces) } = stretch;
  const [start, end] = endsOf(pieces.table.span('Time'), span);
  const [first, last] = endsOf(pieces.table.span('Discounting'), span);
  const discounting = isPaidAtOnce(pieces.schedule) ? `(${first}+${last})/2` : first;
  return `SUMPRODUCT(${endsWithin(end, stretch)}(${end}-${start})*EXP(-${discounting}))`;
}

/** A contract's legs over a stretch, per unit of survival at its start and without the last premium. */
export function stretchSums(
  { pieces }: Contract,
  { from, to, span = allOf(pieces) }: Stretch,
  hazard: Expression,
  lastStart?: Expression,
): LegParts {
  const [start, end] = endsOf(pieces.table.span('Time'), span);
  const exposure = {
    before: from === undefined ? `${hazard}*${start}` : `${hazard}*(${start}>${from})*(${start}-${from})`,
    within: `${hazard}*(${end}-${start})`,
    counts: endsWithin(end, { from, to }),
  };
  return legSums(pieces, span, exposure, lastStart);
}

export interface Equation {
  readonly title: string;
  readonly contract: Contract;
  readonly price: LivePrice;
  readonly recovery: Expression;
  readonly negative?: NegativeRule;
  /** The pieces that the rate can hold over, if it is known that they are not all. */
  readonly span?: Span;
  /** Where the rate starts if not today, with survival and the contract's legs up to there. */
  readonly earlier?: { readonly time: Expression; readonly survival: Expression; readonly parts: LegParts };
}

export interface Solution {
  /** The last step, which solves the equation only if `isSolved`. */
  readonly rate: Range;
  /** Conditions: the rate fits, and only a lower or a higher one than is tried would. */
  readonly isSolved: string;
  readonly isTooLow: string;
  readonly isTooHigh: string;
  /** What the contract is worth before the stretch, less its price. */
  readonly known: Range;
  /** The whole contract's, at that rate. */
  readonly parts: LegParts;
}

/** Secant steps, unrolled so that no cell refers to itself. */
export function solveHazard(equation: Equation): Solution {
  const { title, contract, price, recovery, negative, span, earlier } = equation;
  const { pieces, maturity, accrued } = contract;
  const { schedule } = pieces;
  const { workings, frequency } = schedule;
  const { coupon, upfront } = price;
  const worth = (parts: LegParts): string =>
    `(1-${recovery})*${parts['Default value']}-${coupon}*(${parts.Premiums}+${parts['Accrual on default']})`;
  const outlay = `${coupon}*${accrued}${upfront === undefined ? '' : `-${upfront}`}`;
  const known = workings.step(
    'Value so far',
    earlier ? `${worth(earlier.parts)}+${outlay}` : outlay,
    'factor',
  );
  const isShorter = maturity !== pieces.maturity;
  const stretch = { from: earlier?.time, to: isShorter ? maturity.time : undefined, span };
  const length = earlier ? `(${maturity.time}-${earlier.time})` : maturity.time;
  const lowest = negative === 'allow' ? LOWEST_RATE : 0;
  const steps = STEPS[earlier || upfront !== undefined || !isPaidAtOnce(schedule) ? 'other' : 'spread'];
  const riskless = workings.step('Years at risk, with no default', yearsAtRisk(contract, stretch), 'factor');
  if (isPaidAtOnce(schedule)) gaussPoints(schedule);

  const note =
    'The miss is protection less premiums less the upfront, per year at risk. Secant steps bring it to 0.';
  const key = [pieces.table.area, contract.lastPremium, known, recovery, lowest];
  const table = workings.block(title, note, key, () => {
    const trials = new WorkTable(
      workings.sheet,
      ['Hazard rate', ...LEG_PARTS, 'Miss'],
      steps + 1,
      STYLES.working,
    );
    trials.fill('Hazard rate', 'rate', (row) => {
      if (row === 0) return 0;
      const [rate, miss] = [trials.row(row - 1)('Hazard rate'), trials.row(row - 1)('Miss')];
      if (row === 1) {
        const triangle = `MAX(1E-4,ABS(${miss})/(1-${recovery}))`;
        const guess = schedule.legs === 'end' ? `${frequency}*LN(1+${triangle}/${frequency})` : triangle;
        return { formula: `MIN(${HIGHEST_RATE},${guess})` };
      }
      const [moved, gained] = [
        `(${rate}-${trials.row(row - 2)('Hazard rate')})`,
        `(${miss}-${trials.row(row - 2)('Miss')})`,
      ];
      // With negative interest rates the miss can peak and fall again, and the smaller root is the one on the rise.
      return {
        formula: `IF(AND(ABS${moved}>${LEAST_STEP},${moved}*${gained}>0),MEDIAN(${lowest},${HIGHEST_RATE},${rate}-${miss}*${moved}/${gained}),${rate})`,
      };
    });
    const sums = Array.from({ length: trials.rows }, (_, row) => {
      const rate = trials.row(row)('Hazard rate');
      const regular = stretchSums(contract, stretch, rate, isShorter ? contract.lastStart : undefined);
      return withLastPremium(contract, regular, `${rate}*${length}`);
    });
    fillParts(trials, sums);
    trials.fill('Miss', 'residual', (row, cell) => {
      const [rate, defaults] = [cell('Hazard rate'), cell('Default value')];
      const atRisk = `IF(ABS(${rate})<1E-6,${riskless},${defaults}/${rate})`;
      const brought = earlier ? `${known}/${earlier.survival}` : known;
      return { formula: `(${brought}+${worth(partsOf(cell))})/${atRisk}` };
    });
    return trials;
  });

  const last = partsOf((part) => table.cell(part, steps));
  const [rate, miss] = [table.cell('Hazard rate', steps), table.cell('Miss', steps)];
  return {
    rate,
    known,
    isSolved: `ABS(${miss})<${TOLERANCE}`,
    isTooLow: `AND(${rate}=${lowest},${miss}>0)`,
    isTooHigh: `${miss}<0`,
    parts: earlier ? partsOf((part) => `${earlier.parts[part]}+${earlier.survival}*${last[part]}`) : last,
  };
}

export const partsOf = (partOf: (part: keyof LegParts) => Expression): LegParts =>
  Object.fromEntries(LEG_PARTS.map((part) => [part, partOf(part)])) as LegParts;

export interface FlatFit extends LiveLegs {
  readonly hazard: Range;
  readonly solution: Solution;
}

/** The one flat rate that a price implies, and the legs on it: the market's quoting convention. */
export function fitFlat(contract: Contract, price: LivePrice, recovery: Expression, span?: Span): FlatFit {
  const { workings } = contract.pieces.schedule;
  const solution = solveHazard({ title: 'Flat hazard rate', contract, price, recovery, span });
  const hazard = workings.step('Hazard rate', `IF(${solution.isSolved},${solution.rate},NA())`, 'rate');
  const parts = partsOf((part) => `IF(ISNUMBER(${hazard}),${solution.parts[part]},NA())`);
  return { hazard, solution, ...settledLegs(contract, parts) };
}
