/** A sheet as a plain value, which a writer puts into Excel, Univer or an .xlsx file. Indexes count from 0. */
export interface SheetPlan {
  /** Legal in Excel, and free in the workbook that it is written to. */
  readonly name: string;
  readonly cells: readonly PlanCell[];
  /** In characters, from column A on. */
  readonly columnWidths: readonly number[];
  /** Of the columns past those, if not the playground's usual width. */
  readonly otherColumnsWidth?: number;
  readonly frozenRows: number;
  readonly hidesGridlines?: boolean;
  /** How many columns a file prints, where the rest are workings. */
  readonly printedColumns?: number;
  /** An opened file's page set-up, headers and footers, which only the writer of files reads. */
  readonly page?: object;
  readonly names: readonly PlanName[];
  readonly charts: readonly PlanChart[];
  readonly solver?: SolverModel;
}

/** What Excel's Solver opens with on this sheet: minimise `objective` by `changing`, subject to `misses` = 0. */
export interface SolverModel {
  readonly objective: Area;
  readonly changing: Area;
  readonly misses: Area;
  /** The least that a changing cell may hold, if there is a limit. */
  readonly lowest?: number;
}

/** A string is always text, whatever it starts with. */
export type PlanValue = number | string | boolean;

export interface PlanCell {
  readonly row: number;
  readonly column: number;
  /** The constant, or what the formula gives. Absent in a cell that is only formatted. */
  readonly value?: PlanValue;
  /** Set where `value` is an error such as "#VALUE!" rather than text. */
  readonly isError?: boolean;
  /** In English with commas, without the leading "=". */
  readonly formula?: string;
  /** On a formula that calls the add-in or returns an array: the size of its result, which may be 1 by 1. */
  readonly spill?: { readonly rows: number; readonly columns: number };
  /** Filled by another cell's spill: a file caches `value`, and a live host writes only the format. */
  readonly isSpilled?: boolean;
  /** An Excel number format. */
  readonly format?: string;
  readonly style?: CellStyle;
}

export interface CellStyle {
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** In points. */
  readonly size?: number;
  /** Colours are #RRGGBB. */
  readonly color?: string;
  readonly fill?: string;
  /** The colour of a thin line under the cell. */
  readonly ruleBelow?: string;
  readonly align?: 'left' | 'center' | 'right';
  /** Left-aligned text stands a little off the cell before it. */
  readonly indent?: boolean;
  readonly wrap?: boolean;
}

export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** A workbook-level defined name for an area of this sheet; free in the workbook that it is written to. */
export interface PlanName {
  readonly name: string;
  readonly area: Area;
}

/** A scatter chart joined by straight lines, since terms are unevenly spaced. */
export interface PlanChart {
  readonly title: string;
  /** Upright bars instead, side by side, for which the cells of x hold labels. */
  readonly shape?: 'bars';
  readonly xTitle: string;
  /** The number formats of the axes. The horizontal one is General unless given. */
  readonly xFormat?: string;
  readonly yFormat: string;
  /** The top of the vertical axis, if not automatic. */
  readonly yMax?: number;
  readonly series: readonly { readonly name: string; readonly x: Area; readonly y: Area }[];
  /** The cells that it covers. */
  readonly place: Area;
}
