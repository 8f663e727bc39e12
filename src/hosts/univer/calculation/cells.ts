import type { ICellData, IRange } from '@univerjs/core';
import type { Formula } from './formula';

export interface Slot {
  /** What a formula sees here. */
  data?: ICellData;
  /** When that last changed, by the `Clock`. */
  changedAt: number;
  /** Whether the user has put a value or a formula here, which blocks a spill. */
  isEntered?: boolean;
  /** The formula that fills the cell: its own, or one that spills into it. */
  filledBy?: Formula;
}

/** Counts changes to the cells of all sheets. */
export interface Clock {
  now: number;
}

export const isSameValue = (a: ICellData | undefined, b: ICellData | undefined): boolean =>
  a === b || (!!a && !!b && a.v === b.v && a.t === b.t && JSON.stringify(a.p) === JSON.stringify(b.p));

/** One sheet's cells as the calculation knows them. */
export class Cells {
  private readonly rows: Slot[][] = [];

  constructor(
    readonly sheetId: string,
    readonly sheetName: string,
    private readonly clock: Clock,
  ) {}

  find(row: number, column: number): Slot | undefined {
    return this.rows[row]?.[column];
  }

  at(row: number, column: number): Slot {
    return ((this.rows[row] ??= [])[column] ??= { changedAt: 0 });
  }

  touch(slot: Slot): void {
    slot.changedAt = ++this.clock.now;
  }

  write(slot: Slot, data: ICellData | undefined): void {
    if (!isSameValue(slot.data, data)) this.touch(slot);
    slot.data = data;
  }

  /** Row by row, over the cells that hold or once held anything. */
  forEach(visit: (slot: Slot, row: number, column: number) => void, range?: IRange): void {
    const endRow = Math.min(range?.endRow ?? Infinity, this.rows.length - 1);
    for (let row = range?.startRow ?? 0; row <= endRow; row++) {
      const slots = this.rows[row];
      if (!slots) continue;
      const endColumn = Math.min(range?.endColumn ?? Infinity, slots.length - 1);
      for (let column = range?.startColumn ?? 0; column <= endColumn; column++) {
        if (slots[column]) visit(slots[column], row, column);
      }
    }
  }
}
