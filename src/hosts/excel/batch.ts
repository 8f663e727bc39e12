import type { Area } from '../../sheets/plan';
import { WorkbookError } from '../workbook';

const TOO_LARGE = 'That is more than Excel takes at once. Try again with fewer cells.';

/** The cause and the remedy, by Office's error code. */
const EXPLANATIONS: Readonly<Record<string, string>> = {
  InvalidOperationInCellEditMode: 'A cell is being edited. Press Enter or Esc in the sheet, then try again.',
  AccessDenied:
    'Excel refused, as the sheet or the workbook is protected or read-only. Unprotect it or enable editing, then try again.',
  InactiveWorkbook: 'Another workbook came to the front. Click in this one, then try again.',
  InvalidSelection:
    'A chart or another object is selected, or another workbook is in front. Select cells in this workbook, then try again.',
  ItemAlreadyExists: 'The name of a sheet or a range is already taken. Choose another name.',
  ItemNotFound: 'A sheet was deleted or renamed meanwhile. Try again.',
  ApiNotFound:
    'This version of Excel is too old. Hazardline needs Microsoft 365, Excel 2021 or later, or Excel on the web.',
  ActivityLimitReached: 'Excel is busy. Wait a moment, then try again.',
  MemoryLimitReached: TOO_LARGE,
  RangeExceedsLimit: TOO_LARGE,
  RequestPayloadSizeLimitExceeded: TOO_LARGE,
  ResponsePayloadSizeLimitExceeded: TOO_LARGE,
};

/** What Microsoft lists as failing, with no more than a GeneralException, while another workbook has the focus. */
const NEEDS_FOCUS =
  /^(WorksheetCollection\.add|Worksheet\.(activate|(show)?gridlines)|WorksheetFreezePanes\.)/i;
const LOST_FOCUS =
  'Excel refused, most likely as another workbook came to the front. Click in this one, then try again.';

export function explained(error: unknown): WorkbookError {
  if (error instanceof WorkbookError) return error;
  const { code = 'no code', message = String(error), debugInfo } = error as Partial<OfficeExtension.Error>;
  if (code === 'GeneralException' && NEEDS_FOCUS.test(debugInfo?.errorLocation ?? ''))
    return new WorkbookError(LOST_FOCUS, { cause: error });
  const detail = debugInfo?.errorLocation ? `${code} in ${debugInfo.errorLocation}` : code;
  return new WorkbookError(EXPLANATIONS[code] ?? `Excel reported a failure (${detail}): ${message}`, {
    cause: error,
  });
}

/** `Excel.run`, rejecting with a `WorkbookError` that says what to do. */
export async function runBatch<T>(
  batch: (context: Excel.RequestContext) => Promise<T>,
  options: Excel.RunOptions = {},
): Promise<T> {
  try {
    return await Excel.run(options, batch);
  } catch (error) {
    throw explained(error);
  }
}

export const rangeAt = (sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range =>
  sheet.getRangeByIndexes(row, column, rows, columns);
