import { cutPieces, type Piece } from '../../engine/cds/pieces';
import type { Period, Schedule } from '../../engine/cds/schedule';
import { flatCurve, segmentAt } from '../../engine/curves/curve';
import type { CurveFit } from '../models/curve/fit';

/** A stretch of one period with a single hazard rate and interest rate, as a row of the sheet. */
export interface PieceRow extends Pick<Piece, 'start' | 'accrued' | 'accruing'> {
  readonly end: number;
  /** The premium per unit of coupon that falls due on survival to its end. */
  readonly premium: number;
  readonly period: Period;
  /** The quote whose hazard rate applies. */
  readonly quote: number;
  /** The contract that it was first cut for, and the row of that contract's piece before it. */
  readonly contract: Schedule;
  readonly previous?: number;
}

export interface PieceRows {
  readonly rows: readonly PieceRow[];
  /** The rows that make up each contract, in time order. */
  readonly paths: ReadonlyMap<Schedule, readonly number[]>;
}

/** The solver's quadrature is exact to rounding over pieces of about a quarter. */
const LONGEST_PIECE = 0.25;

function cutTimes({ points, discount, conventions: { frequency = 4 } }: CurveFit): number[] {
  const last = points[points.length - 1].time;
  const count = frequency < 4 ? Math.floor(last / LONGEST_PIECE) : 0;
  const times = [
    ...points.map(({ time }) => time),
    ...discount.times.slice(0, -1),
    ...Array.from({ length: count }, (_, i) => (i + 1) * LONGEST_PIECE),
  ];
  return [...new Set(times)].filter((time) => time <= last).sort((a, b) => a - b);
}

/**
 * Cuts the contracts into pieces, each of which gets one row however many contracts share it. The quoted
 * contracts come first, so the pieces that one quote decides stand together.
 */
export function pieceRows(fit: CurveFit, quoted: readonly Schedule[], all: readonly Schedule[]): PieceRows {
  const times = cutTimes(fit);
  const rows: PieceRow[] = [];
  const rowByKey = new Map<string, number>();
  const paths = new Map<Schedule, number[]>();
  for (const contract of new Set([...quoted, ...all])) {
    const path: number[] = [];
    // Without interest a piece's weights are bare year fractions; the sheet does the discounting.
    for (const piece of cutPieces(contract, flatCurve(0), times)) {
      const { start, duration, accrued, accruing, coupon: premium } = piece;
      const isBeforeProtection = piece.payout === 0;
      if (isBeforeProtection) continue;
      const [period, previous, end] = [contract.periods[piece.period], path.at(-1), start + duration];
      const key = [
        previous,
        ...[end, accrued, premium, period.end, period.payment].map((x) => x.toFixed(10)),
      ].join();
      if (!rowByKey.has(key)) {
        const quote = segmentAt(fit.calibration.hazard, (start + end) / 2);
        rowByKey.set(key, rows.length);
        rows.push({ start, end, accrued, accruing, premium, period, quote, contract, previous });
      }
      path.push(rowByKey.get(key) ?? 0);
    }
    paths.set(contract, path);
  }
  return { rows, paths };
}
