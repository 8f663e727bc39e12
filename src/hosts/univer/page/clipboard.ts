import { isNullCell, Range, type ICellData, type IRange, type ObjectMatrix } from '@univerjs/core';
import { COPY_TYPE, ISheetClipboardService, PREDEFINED_HOOK_NAME_PASTE } from '@univerjs/preset-sheets-core';
import type { SheetView } from '../sheetView';
import { spilledValuesIn } from '../spillCopies';
import type { Spreadsheet } from '../spreadsheet';

function holdsOnlySpilled(view: SheetView, range: IRange): boolean {
  if (!spilledValuesIn(view, range).hasValue()) return false;
  let holdsMore = false;
  Range.foreach(range, (row, column) => (holdsMore ||= !isNullCell(view.sheet.getCellRaw(row, column))));
  return !holdsMore;
}

/** Puts spilled values on the clipboard, for this spreadsheet and for other programs. */
export function copyFromSpills(spreadsheet: Spreadsheet): void {
  const clipboard = spreadsheet.injector.get(ISheetClipboardService);
  const activeView = (): SheetView => spreadsheet.view(spreadsheet.book.getActiveSheet().getSheet());
  let source: { view: SheetView; values: ObjectMatrix<ICellData> } | undefined;

  clipboard.addClipboardHook({
    id: 'hazardline.spills',
    onBeforeCopy(_unitId, _sheetId, range) {
      const view = activeView();
      source = { view, values: spilledValuesIn(view, range) };
    },
    getCellValueBySpecialMatrix(row, column) {
      if (!source?.view.isSpilled(row, column)) return undefined;
      const { view, values } = source;
      const displayV = String(view.sheet.getCell(row, column)?.v ?? '');
      return { ...(values.getValue(row, column) ?? view.sheet.getCellRaw(row, column)), displayV };
    },
  });

  // Only its formula can take a result away, so cutting a part of one copies that part.
  const copy = clipboard.copy.bind(clipboard);
  clipboard.copy = (options) => {
    const range = spreadsheet.book.getActiveRange()?.getRange();
    const isCopy = options?.copyType === COPY_TYPE.CUT && range && holdsOnlySpilled(activeView(), range);
    return copy(isCopy ? { ...options, copyType: COPY_TYPE.COPY } : options);
  };
}

/** For Ctrl+Shift+V the browser hands over only the text, in which figures are rounded as they are shown. */
export function pasteValuesInFull(spreadsheet: Spreadsheet): void {
  const clipboard = spreadsheet.injector.get(ISheetClipboardService);
  const generate = clipboard.generateCopyContent.bind(clipboard);
  const paste = clipboard.legacyPaste.bind(clipboard);
  let copied: ReturnType<typeof generate>;
  clipboard.generateCopyContent = (...args) => (copied = generate(...args));
  clipboard.legacyPaste = (html, text, ...rest) => {
    const isOurs = copied && clipboard.copyContentCache().get(copied.copyId)?.copyType === COPY_TYPE.COPY;
    return !html && copied && isOurs && text?.replaceAll('\r\n', '\n') === copied.plain
      ? clipboard.pasteByCopyId(copied.copyId, PREDEFINED_HOOK_NAME_PASTE.SPECIAL_PASTE_VALUE)
      : paste(html, text, ...rest);
  };
}
