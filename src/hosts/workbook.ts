import type { Grid } from '../read/grid';
import type { Position } from '../sheets/address';
import type { Scalar } from '../sheets/formula/operations';
import type { Area, SheetPlan } from '../sheets/plan';

/** The selected cells that are on show, trimmed to those in use. Blanks are null and errors their text, such as "#N/A". */
export interface Selection {
  /** Such as Quotes!A1:B7. */
  readonly address: string;
  readonly values: Grid;
  /** Each cell's number format. */
  readonly formats: readonly (readonly string[])[];
  /** Sentences for the user, such as that hidden rows were left out. */
  readonly notices: readonly string[];
  /** The sheet's row of each row of `values`, and its column of each column, from 0. They skip what was left out. */
  readonly rowNumbers?: readonly number[];
  readonly columnNumbers?: readonly number[];
}

/** A formula and the cells that its result fills. */
export interface FormulaResult {
  readonly sheet: string;
  readonly area: Area;
  /** In English with commas, without the leading "=". */
  readonly formula: string;
  readonly values: Scalar[][];
  /** Each cell's number format. */
  readonly formats: readonly (readonly string[])[];
  /** In characters, and 0 for a hidden column. */
  readonly columnWidths: readonly number[];
  /** Which of the cells is the active one, counting from the first. */
  readonly active: Position;
  /** The message of a cell's error, counting likewise, where the host keeps it. */
  readonly messageAt?: (place: Position) => string | undefined;
}

/** Changes to an area's looks. Null leaves a cell or a column as it is. */
export interface Formatting {
  readonly sheet: string;
  readonly area: Area;
  readonly formats: readonly (readonly (string | null)[])[];
  readonly columnWidths: readonly (number | null)[];
}

export interface WorkbookState {
  readonly sheetNames: readonly string[];
  readonly definedNames: readonly string[];
  /** Whether its structure is protected, so that no sheet can be added. */
  readonly isProtected: boolean;
  readonly uses1904Dates: boolean;
  readonly calculatesManually: boolean;
}

export interface WorkbookFile {
  readonly name: string;
  /** Of an .xlsx file. */
  readonly bytes: Uint8Array;
  /** Sentences for the user, on how it may differ from the workbook. */
  readonly notices: readonly string[];
}

export interface BlankCheckState {
  /** The user's switch. */
  readonly isOn: boolean;
  /** Set once a read has failed, which stops the check until the add-in is next loaded. */
  readonly failure?: string;
  /** Set where functions have been called, and the host has never said which cells their arguments are. */
  readonly lacksAddresses: boolean;
}

/** How the functions tell a blank cell from a zero, in a host that delivers both as 0. */
export interface BlankCheck {
  readonly state: BlankCheckState;
  /** False if the choice could not be saved for the next time. */
  switchTo(isOn: boolean): boolean;
}

/** A failure of the host, with a message that the pane can show as it is. */
export class WorkbookError extends Error {}

/** All that the pane knows of the spreadsheet that it sits beside. Methods reject with a `WorkbookError`. */
export interface Workbook {
  /** Absent where a blank always arrives as one. */
  readonly blankCheck?: BlankCheck;
  readState(): Promise<WorkbookState>;
  readSelection(): Promise<Selection>;
  /** The cells of an earlier selection as they are now, by its address. */
  readAgain(address: string): Promise<Selection>;
  /** Adds new sheets and shows the first. If any write fails, what was added is removed again. */
  addSheets(plans: readonly SheetPlan[]): Promise<void>;
  /** The whole workbook as it is now. */
  readFile(): Promise<WorkbookFile>;
  /** Opens a file as a new workbook, where the host can hold two. */
  openFile?(bytes: Uint8Array): Promise<void>;
  /** The formula in the active cell, or the one that spills into it. Undefined if there is neither. */
  readActiveResult(): Promise<FormulaResult | undefined>;
  /** Whole rows and columns end where the sheet's values do. With `isSpill`, all that spills from the cell. */
  readValues(sheet: string, area: Area, isSpill: boolean): Promise<Scalar[][]>;
  /** What a defined name stands for in a formula on that sheet, without the leading "=". */
  readName(name: string, sheet: string): Promise<string | undefined>;
  format(formatting: Formatting): Promise<void>;
  /** The pane's preferences, kept with the workbook. Undefined if none were saved. */
  readSettings(): Promise<string | undefined>;
  saveSettings(settings: string): Promise<void>;
}
