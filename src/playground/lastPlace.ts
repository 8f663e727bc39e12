// Where the user was is kept apart from the workbook: looking at another sheet is no edit, and troubles no other tab.
import type { Spreadsheet } from '../hosts/univer/spreadsheet';

const KEY = 'hazardline.place';

interface Place {
  readonly sheet: string;
  readonly selection?: string;
  /** The first row and column on show. */
  readonly row: number;
  readonly column: number;
}

function placeIn({ book }: Spreadsheet): Place {
  const sheet = book.getActiveSheet();
  const { sheetViewStartRow: row, sheetViewStartColumn: column } = sheet.getScrollState();
  const [frozenRows, frozenColumns] = [sheet.getFrozenRows(), sheet.getFrozenColumns()];
  const selection = book.getActiveRange()?.getA1Notation();
  return { sheet: sheet.getSheetName(), selection, row: row + frozenRows, column: column + frozenColumns };
}

function goTo({ book }: Spreadsheet, { sheet: name, selection, row, column }: Place): void {
  const sheet = book.getSheetByName(name);
  if (!sheet || sheet.isSheetHidden()) return;
  sheet.activate();
  if (selection) sheet.getRange(selection).activate();
  // The grid cannot scroll before its first frame has given it a size.
  requestAnimationFrame(() => setTimeout(() => attempt(() => sheet.scrollToCell(row, column))));
}

/** Storage may be refused or hold anything, and the playground does as well from its first cell. */
function attempt(action: () => void): void {
  try {
    action();
  } catch {
    // No work is lost.
  }
}

/** Goes back to the sheet, selection and scrolling of the last visit, once the grid is drawn. */
export function keepPlace(spreadsheet: Spreadsheet): void {
  attempt(() => goTo(spreadsheet, JSON.parse(localStorage.getItem(KEY) ?? '')));
  const save = (): void => attempt(() => localStorage.setItem(KEY, JSON.stringify(placeIn(spreadsheet))));
  addEventListener('pagehide', save);
  document.addEventListener('visibilitychange', save);
}
