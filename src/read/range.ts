import { marksIn, type MarkEvidence } from './values/decimalMark';
import type { Cell } from './grid';
import type { Header } from './table/header';
import type { DateOrder } from './values/dateText';
import type { Unit } from './values/quantity';

/** What the pane and the command know of a column, and a formula does not. */
export interface Provenance {
  /** The schema's name for the column. */
  readonly label: string;
  readonly addressAt: (index: number) => string;
  /** Set for a column of mids, whose own addresses are those of the bids. */
  readonly askAt?: (index: number) => string;
  /** Text shows every unit that it has, whereas a workbook may hold 0.04 under a header that says %. */
  readonly isText: boolean;
}

/** Cells that stand together under one header, so that what one of them shows holds for the others. */
export class CellRange {
  /** Each is settled when a cell first needs it. */
  unit?: Unit;
  dateOrder?: DateOrder;
  periodsPerYear?: number;
  multiple?: number;
  /** In a column of mids, the bid and the ask of each row where they must be read apart. */
  sides?: readonly (readonly Cell[] | undefined)[];
  private marksSeen?: MarkEvidence;
  private places?: Map<Cell, number>;
  private extremes?: { least: number; largest: number };

  constructor(
    readonly cells: readonly Cell[],
    readonly header?: Header,
    readonly provenance?: Provenance,
    /** The cells of its table that may show the order of day and month, if not just these. */
    readonly datesNearby?: () => readonly Cell[],
  ) {}

  /** The largest magnitude among its bare numbers. */
  get largest(): number {
    return this.measure().largest;
  }

  /** The lowest of its bare numbers and 0. */
  get least(): number {
    return this.measure().least;
  }

  get marks(): MarkEvidence {
    return (this.marksSeen ??= marksIn(this.cells));
  }

  addressOf(cell: Cell): string | undefined {
    if (!this.provenance) return undefined;
    this.places ??= new Map(this.cells.map((each, i) => [each, i] as const).reverse());
    return this.provenance.addressAt(this.places.get(cell) ?? 0);
  }

  private measure(): { least: number; largest: number } {
    if (this.extremes) return this.extremes;
    let [least, largest] = [0, 0];
    for (const cell of this.cells) {
      const value = typeof cell === 'boolean' ? 0 : Number(cell);
      if (value < least) least = value;
      if (Math.abs(value) > largest) largest = Math.abs(value);
    }
    return (this.extremes = { least, largest });
  }
}
