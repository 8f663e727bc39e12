// A CDS cut into pieces that each have one premium period, one interest rate and one hazard rate.
import type { Range } from '../../../builder/range';
import { STYLES } from '../../../builder/style';
import type { Expression } from '../../formulas';
import { needsAddInFor, type Workings } from '../../workings';
import { WorkTable } from '../../workTable';
import type { LiveCurve } from '../curve';
import type { LiveSchedule, Maturity } from './schedule';

type Header = 'First day' | 'Cut' | 'Time' | 'Period start' | 'Period end' | 'Discounting' | 'Premium';

/** Each cut reads the whole curve, so the work grows as the square of this. */
const MOST_CUTS = 600;
/** Far beyond any market, and within what the legs are integrated exactly for. */
const STEEPEST_DISCOUNTING = 2;

/** What contracts are valued in. */
export interface LiveMarket {
  readonly schedule: LiveSchedule;
  readonly discount: LiveCurve;
}

export interface PieceRoom {
  /** The most years that the maturity may be retyped to. */
  readonly years: number;
  /** The times at which the hazard rate changes. */
  readonly cuts?: readonly Expression[];
}

/** A piece runs from one row's time to the next row's. Spare ones have no length. */
export interface Pieces extends LiveMarket {
  readonly table: WorkTable<Header>;
  /** In order of time, from before the first that counts. */
  readonly periodStarts: Range;
  readonly maturity: Maturity;
  readonly accrualStart: Expression;
  /** ∫ interest rate to settlement. */
  readonly toSettlement: Expression;
}

/** Room to retype a maturity of `years`. */
export const roomFor = ({ letsTablesGrow }: Workings, years: number): number =>
  Math.max(letsTablesGrow ? 30 : 10, years + 1);

/** The periods in a contract of up to `years`, with the one that is running and those that a tenor's roll adds. */
export const periodsIn = ({ frequency, tradeDate }: LiveSchedule, years: number): number =>
  Math.ceil(frequency * (tradeDate === undefined ? years : years + 0.5) - 1e-9);

export const isPaidAtOnce = ({ legs }: LiveSchedule): boolean => legs === 'exact' || legs === 'continuous';

export const cellsOf = (knots: Range | undefined): Range[] =>
  // A curve's first knot is its start.
  Array.from({ length: (knots?.rows ?? 1) - 1 }, (_, row) => (knots as Range).cell(row + 1));

/** The pieces serve any shorter contract on the same payment dates too, if its maturity is among the cuts. */
export function cutPieces(market: LiveMarket, maturity: Maturity, room: PieceRoom): Pieces {
  const { schedule, discount } = market;
  const { workings, tradeDate, settlement, inPremium } = schedule;
  const atOnce = isPaidAtOnce(schedule);
  const cuts = [...(room.cuts ?? []), ...(atOnce ? cellsOf(discount.knots) : []), maturity.time];
  if (cuts.length > MOST_CUTS) throw needsAddInFor(`curves of over ${MOST_CUTS} points`);
  const periods = periodsIn(schedule, room.years);
  const accrualStart = schedule.accrualStart(maturity);
  const toSettlement =
    tradeDate === undefined
      ? 0
      : workings.step('Discounting to settlement', discount.integralTo(settlement), 'factor');
  const discounting = (time: string): string =>
    toSettlement === 0 ? discount.integralTo(time) : `${discount.integralTo(time)}-${toSettlement}`;

  const note = 'The cuts are the starts of periods and the points of the curves. Time sorts them, in years.';
  const key = [schedule, discount.integralTo('t'), periods, ...cuts];
  const table = workings.block('Pieces of the contract', note, key, () => {
    const headers: Header[] = ['Cut', 'Time', 'Period start', 'Discounting', 'Premium'];
    if (tradeDate !== undefined) headers.unshift('First day');
    if (!atOnce) headers.splice(-2, 0, 'Period end');
    const pieces = new WorkTable(workings.sheet, headers, periods + cuts.length, STYLES.working);
    const starts = pieces.span('Cut', 0, periods);
    const startOn = (row: number): string => schedule.periodStart(maturity, periods - row, accrualStart);

    if (tradeDate !== undefined)
      pieces.fill('First day', 'date', (row) => (row < periods ? { formula: startOn(row) } : null));
    pieces.fill('Cut', 'number', (row, cell) => {
      if (row >= periods) return { formula: `${cuts[row - periods]}` };
      return { formula: tradeDate === undefined ? startOn(row) : schedule.timeOfStart(cell('First day')) };
    });
    // With too few rows for the maturity, the first time lies before every start, and LOOKUP gives #N/A.
    pieces.fill('Time', 'number', (row) => ({
      formula:
        row === 0
          ? `MAX(0,${schedule.timeOfStart(accrualStart)})`
          : `MEDIAN(${pieces.cell('Time', 0)},${maturity.time},SMALL(${pieces.span('Cut')},${row + 1}))`,
    }));
    pieces.fill('Period start', 'number', (_, cell) => ({ formula: `LOOKUP(${cell('Time')},${starts})` }));
    if (!atOnce)
      pieces.fill('Period end', 'number', (_, cell) => ({
        formula: `IFERROR(SMALL(${starts},1+SUMPRODUCT(1*(${starts}<=${cell('Period start')}))),${maturity.time})`,
      }));
    pieces.fill('Discounting', 'factor', (_, cell) => {
      if (atOnce) return { formula: discounting(cell('Time')) };
      const [start, end] = [cell('Period start'), cell('Period end')];
      return { formula: discounting(schedule.legs === 'mid' ? `(${start}+${end})/2` : end) };
    });
    // A period's premium stands on the row at which the next one starts.
    pieces.fill('Premium', 'factor', (row, cell) => {
      if (row === 0) return null;
      const [start, end] = [pieces.row(row - 1)('Period start'), cell('Period start')];
      return { formula: `(${end}-${start})${inPremium}*EXP(-(${discounting(schedule.paymentAfter(end))}))` };
    });
    return pieces;
  });
  return {
    ...market,
    table,
    periodStarts: table.span('Cut', 0, periods),
    maturity,
    accrualStart,
    toSettlement,
  };
}

/** A contract on pieces. Its last period is its own, as a standard contract accrues through the maturity date. */
export interface Contract {
  readonly pieces: Pieces;
  readonly maturity: Maturity;
  /** The time at which the last period starts, and the value of its premium on survival. */
  readonly lastStart: Expression;
  readonly lastPremium: Expression;
  /** The premium per unit of coupon that is refunded at the outset. */
  readonly accrued: Expression;
}

export const lastPremiumOf = (
  { schedule, discount, toSettlement }: Pieces,
  { time }: Maturity,
  lastStart: Expression,
  payment: Expression,
): string =>
  `(${time}-${lastStart})${schedule.inPremium}*EXP(${toSettlement}-${discount.integralTo(payment)})`;

export function contractOn(pieces: Pieces, maturity = pieces.maturity): Contract {
  const { schedule, table } = pieces;
  const { workings, inPremium } = schedule;
  const first = schedule.periodStart(maturity, 1, schedule.accrualStart(maturity));
  const lastStart = workings.step('Start of the last period', schedule.timeOfStart(first), 'number');
  const payment =
    maturity.date === undefined
      ? maturity.time
      : workings.step('Years to the last payment', schedule.lastPayment(maturity), 'number');
  const lastPremium = workings.step(
    'Last premium',
    lastPremiumOf(pieces, maturity, lastStart, payment),
    'factor',
  );
  const steps = `${table.span('Discounting', 1)}-${table.span('Discounting', 0, table.rows - 1)}`;
  const running = `MAX(0,-MIN(${table.cell('Period start', 0)},${lastStart}))${inPremium}`;
  const accrued = workings.step(
    'Accrued, per unit of coupon',
    `IF(SUMPRODUCT(1*(ABS(${steps})>${STEEPEST_DISCOUNTING}))=0,${running},NA())`,
    'factor',
  );
  return { pieces, maturity, lastStart, lastPremium, accrued };
}
