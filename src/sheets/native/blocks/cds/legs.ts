// Both legs of a CDS, summed over its pieces and valued at settlement: the one leg integrator in formulas.
import { SHARE_OWED_ON_DEFAULT } from '../../../../engine/cds/pieces';
import { gaussLegendre } from '../../../../engine/math/quadrature';
import type { Range } from '../../../builder/range';
import { STYLES } from '../../../builder/style';
import type { Expression } from '../../formulas';
import { WorkTable } from '../../workTable';
import type { LiveCurve } from '../curve';
import { isPaidAtOnce, type Contract, type Pieces } from './pieces';
import { SAME_TIME, type LiveSchedule } from './schedule';

export const HIGHEST_RATE = 20;
/** By premiums a year: enough to integrate a period to 1e-10 at the highest rate, and to rounding at half of it. */
const GAUSS_POINTS: Readonly<Record<number, number>> = { 1: 14, 2: 10, 4: 7, 12: 5 };

export const LEG_PARTS = ['Default value', 'Premiums', 'Accrual on default'] as const;
/** The value of 1 paid on default, and per unit of coupon that of the premiums paid while alive and on default. */
export type LegParts = Readonly<Record<(typeof LEG_PARTS)[number], Expression>>;

export interface LiveLegs {
  readonly defaultValue: Expression;
  /** Clean of the accrued premium. */
  readonly annuity: Expression;
  readonly accrualOnDefault: Expression;
}

/** The closed form divides by hazard rate + interest rate, and so loses its digits where they cancel. */
export function gaussPoints({ workings, frequency }: LiveSchedule): { points: Range; weights: Range } {
  const { sheet } = workings;
  const count = GAUSS_POINTS[frequency];
  const note = 'A default within a piece is weighed at these fractions of its length (Gauss-Legendre).';
  return workings.block('Times of default', note, [count], () => {
    const rule = gaussLegendre(count);
    const [points, weights] = [rule.points, rule.weights].map((values, i) => {
      const row = sheet.reserve(1, count + 1);
      sheet.put(row, i === 0 ? 'Fraction' : 'Weight');
      values.forEach((value, j) => sheet.put(row.cell(0, j + 1), value, 'factor', STYLES.working));
      return row.columnAt(1, count);
    });
    return { points, weights };
  });
}

/** A column's cells at the starts and at the ends of some pieces. */
type Ends = readonly [start: Range, end: Range];

/** Pieces `from` up to but not including `to`. */
export type Span = readonly [from: number, to: number];

export const allOf = ({ table }: Pieces): Span => [0, table.rows - 1];

export const endsOf = (column: Range, [from, to]: Span): Ends => [
  column.slice(from, to),
  column.slice(from + 1, to + 1),
];

/** Formulas of a column's cells for: ∫ hazard rate up to a piece's start and over it, and whether it counts. */
export interface Exposure {
  readonly before: string;
  readonly within: string;
  /** Ends in a multiplication sign. */
  readonly counts?: string;
}

/**
 * The legs over a span of pieces, but for the last premium. `lastStart` is given for a contract shorter than the
 * pieces, whose last period may outlast theirs by a day.
 */
export function legSums(pieces: Pieces, span: Span, exposure: Exposure, lastStart?: Expression): LegParts {
  const { schedule, table } = pieces;
  const { before, within, counts = '' } = exposure;
  const [from, to] = endsOf(table.span('Time'), span);
  const [discounting, laterDiscounting] = endsOf(table.span('Discounting'), span);
  const [start, nextStart] = endsOf(table.span('Period start'), span);
  const isEarlier = lastStart === undefined ? '' : `(${nextStart}<${lastStart}+${SAME_TIME})*`;
  const due = endsOf(table.span('Premium'), span)[1];
  const premiums = `SUMPRODUCT(${counts}${isEarlier}${due}*EXP(-${before}-${within}))`;
  const alive = `${counts}EXP(-${before}-${discounting})`;

  if (schedule.legs !== 'exact' && schedule.legs !== 'continuous') {
    const defaults = `${alive}*(1-EXP(-${within}))`;
    const share = SHARE_OWED_ON_DEFAULT[schedule.legs];
    const length = `(${endsOf(table.span('Period end'), span)[0]}-${start})`;
    return {
      'Default value': `SUMPRODUCT(${defaults})`,
      Premiums: premiums,
      'Accrual on default': share === 0 ? 0 : `${share}*SUMPRODUCT(${defaults}*${length})`,
    };
  }
  // SUMPRODUCT crosses the row of points with the column of pieces.
  const { points, weights } = gaussPoints(schedule);
  const decay = `${weights}*EXP(${points}*(${discounting}-${laterDiscounting}-${within}))`;
  const defaults = `${alive}*${within}*${decay}`;
  const ownStart = lastStart === undefined ? '' : `+(${start}>${lastStart})*(${start}-${lastStart})`;
  const accrued = `(${from}-${start}${ownStart}${schedule.halfDay}+${points}*(${to}-${from}))`;
  const flows = schedule.legs === 'continuous';
  return {
    'Default value': `SUMPRODUCT(${defaults})`,
    Premiums: flows ? `SUMPRODUCT(${alive}*(${to}-${from})*${decay})` : premiums,
    'Accrual on default': flows ? 0 : `SUMPRODUCT(${defaults}*${accrued})${schedule.inPremium}`,
  };
}

/** `parts` with the contract's last premium, paid on survival of an ∫ hazard rate of `toMaturity`. */
export const withLastPremium = (
  { pieces, lastPremium }: Pick<Contract, 'pieces' | 'lastPremium'>,
  parts: LegParts,
  toMaturity: string,
): LegParts =>
  pieces.schedule.legs === 'continuous'
    ? parts
    : { ...parts, Premiums: `${parts.Premiums}+${lastPremium}*EXP(-${toMaturity})` };

/** ∫ hazard rate beside each time of the pieces. It ends in #N/A where a piece is too steep to integrate. */
function hazardIntegrals(pieces: Pieces, hazard: LiveCurve): Range {
  const { schedule, table } = pieces;
  const note = 'The integral of the hazard rate up to each time of the pieces: minus the log of survival.';
  return schedule.workings.block('Survival over the pieces', note, [hazard.integralTo(table.area)], () => {
    const integrals = new WorkTable(schedule.workings.sheet, ['Integral'], table.rows, STYLES.working);
    integrals.fill('Integral', 'factor', (row) => {
      const integral = hazard.integralTo(table.row(row)('Time'));
      if (row < table.rows - 1 || !isPaidAtOnce(schedule)) return { formula: integral };
      const most = (1.2 * HIGHEST_RATE) / schedule.frequency;
      const last = `ABS(${integral}-${integrals.cell('Integral', row - 1)})`;
      const [before, after] = endsOf(integrals.span('Integral'), [0, row - 1]);
      const steep = row > 1 ? `+SUMPRODUCT(1*(ABS(${after}-${before})>${most}))` : '';
      return { formula: `IF((${last}>${most})${steep}=0,${integral},NA())` };
    });
    return integrals.span('Integral');
  });
}

function exposureOver(integrals: Range, span: Span): Exposure {
  const [before, after] = endsOf(integrals, span);
  return { before: `${before}`, within: `(${after}-${before})` };
}

/** The legs piece by piece, but for the last premium. The pieces are cut at the knots of `hazard`. */
export function valuedPieces(pieces: Pieces, hazard: LiveCurve): WorkTable<keyof LegParts> {
  const { schedule } = pieces;
  const { workings } = schedule;
  const integrals = hazardIntegrals(pieces, hazard);
  if (isPaidAtOnce(schedule)) gaussPoints(schedule);
  const note = 'What each piece adds to the legs, per unit of loss or of coupon.';
  return workings.block('Value of each piece', note, [integrals], () => {
    const table = new WorkTable(workings.sheet, LEG_PARTS, integrals.rows - 1, STYLES.working);
    const sums = Array.from({ length: table.rows }, (_, row) =>
      legSums(pieces, [row, row + 1], exposureOver(integrals, [row, row + 1])),
    );
    fillParts(table, sums);
    return table;
  });
}

export function fillParts(table: Pick<WorkTable<keyof LegParts>, 'fill'>, rows: readonly LegParts[]): void {
  for (const part of LEG_PARTS)
    table.fill(part, 'factor', (row) => (rows[row][part] === 0 ? 0 : { formula: `${rows[row][part]}` }));
}

/** Each part in a cell of its own. */
export function settledLegs({ pieces, accrued }: Contract, parts: LegParts): LiveLegs {
  const { workings } = pieces.schedule;
  const [defaultValue, premiums, accrualOnDefault] = LEG_PARTS.map((part) =>
    parts[part] === 0 ? 0 : workings.step(part, `${parts[part]}`, 'factor'),
  );
  const annuity = workings.step('Risky annuity', `${premiums}+${accrualOnDefault}-${accrued}`, 'factor');
  return { defaultValue, annuity, accrualOnDefault };
}

/** The legs of a contract on its own pieces, which are cut at the knots of `hazard`. */
export function valueLegs(contract: Contract, hazard: LiveCurve): LiveLegs {
  const { pieces } = contract;
  const integrals = hazardIntegrals(pieces, hazard);
  const parts = legSums(pieces, allOf(pieces), exposureOver(integrals, allOf(pieces)));
  return settledLegs(contract, withLastPremium(contract, parts, `${integrals.cell(integrals.rows - 1)}`));
}

export const protectionOf = ({ defaultValue }: LiveLegs, recovery: Expression): string =>
  `(1-${recovery})*${defaultValue}`;

export const cleanValue = (legs: LiveLegs, coupon: Expression, recovery: Expression): string =>
  `${protectionOf(legs, recovery)}-${coupon}*${legs.annuity}`;

export const parSpread = (legs: LiveLegs, recovery: Expression): string =>
  `IF(${legs.annuity}>0,${protectionOf(legs, recovery)}/${legs.annuity},NA())`;
