import type { ICellData, IRange } from '@univerjs/core';
import type { CallLook } from '../looks/callLook';
import type { Cells } from './cells';

/** A range that a formula has read. */
export interface Precedent {
  readonly cells: Cells;
  readonly range: IRange;
}

export interface Result {
  readonly values: readonly (readonly ICellData[])[];
  /** Set where the result is that of one of our functions, unchanged. */
  readonly look?: CallLook;
}

/** One run of a formula. It holds for as long as none of its precedents changes. */
export interface Evaluation {
  readonly result: Result;
  /** In the order of reading, so that each is needed as long as those before it are unchanged. */
  readonly precedents: readonly Precedent[];
  /** By the `Clock`. */
  readonly at: number;
  /** Whether it depends on more than values, as RAND does, and so holds for one calculation only. */
  readonly isVolatile: boolean;
}

export interface Formula {
  readonly cells: Cells;
  readonly row: number;
  readonly column: number;
  text: string;
  evaluation?: Evaluation;
  /** What its cells show: the evaluation's result, or an error if it is circular or blocked. */
  shown?: Result;
  /** What it fills, if that is more than its own cell. */
  spill?: IRange;
}

export const keyOf = ({ cells, range }: Precedent): string =>
  `${cells.sheetId},${range.startRow},${range.startColumn},${range.endRow},${range.endColumn}`;

export const holds = (range: IRange, row: number, column: number): boolean =>
  row >= range.startRow && row <= range.endRow && column >= range.startColumn && column <= range.endColumn;
