import { CellValueType, isTextFormat } from '@univerjs/core';
import {
  AFTER_CELL_EDIT,
  IMessageService,
  ISheetClipboardService,
  MessageType,
  SheetInterceptorService,
  SheetsNumfmtCellContentController,
} from '@univerjs/preset-sheets-core';
import { dateOrderOf, EnteredDates } from '../enteredDates';
import type { Spreadsheet } from '../spreadsheet';

interface Formatter {
  _formatCell(...args: unknown[]): unknown;
}

interface Paster {
  _pasteExternal(html: string, ...rest: unknown[]): unknown;
  _pastePlainText(text: string, ...rest: unknown[]): unknown;
}

/** Ahead of the interceptor that reads numbers and dates. */
const PRIORITY = 1000;
const GUESS_SHOWN_MS = 12_000;

/**
 * A workbook's language is Chinese unless it is set, and so are its months. It stays so for reading what is entered,
 * since in English Univer would make a day of this year out of the month Jun-30.
 */
export function drawDatesInEnglish(): void {
  const formatter = SheetsNumfmtCellContentController.prototype as unknown as Formatter;
  const { _formatCell: format } = formatter;
  formatter._formatCell = function (...args) {
    return format.apply(Object.create(this, { getLocale: { value: () => 'en' } }), args);
  };
}

/** Has the reader read dates that are typed or pasted, and says when their order is a guess. */
export function readEnteredDates(spreadsheet: Spreadsheet): void {
  const { injector } = spreadsheet;
  const dates = new EnteredDates(dateOrderOf(navigator.language));

  function respelt(entered: string[]): string[] {
    const { texts, guess } = dates.respell(entered);
    if (guess)
      injector
        .get(IMessageService)
        .show({ id: 'date-order', content: guess, type: MessageType.Warning, duration: GUESS_SHOWN_MS });
    return texts;
  }

  injector.get(SheetInterceptorService).writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: PRIORITY,
    handler(cell, { worksheet, row, col }, next) {
      const isText =
        cell?.t === CellValueType.FORCE_STRING ||
        isTextFormat(worksheet.getComposedCellStyle(row, col).n?.pattern);
      return next(
        typeof cell?.v !== 'string' || cell.f || isText ? cell : { ...cell, v: respelt([cell.v])[0] },
      );
    },
  });

  const clipboard = injector.get(ISheetClipboardService) as unknown as Paster;
  const pasteTable = clipboard._pasteExternal.bind(clipboard);
  const pasteText = clipboard._pastePlainText.bind(clipboard);
  const isIntoText = (): boolean => isTextFormat(spreadsheet.book.getActiveRange()?.getNumberFormat());
  clipboard._pastePlainText = (text, ...rest) =>
    pasteText(isIntoText() ? text : respelt(text.split(/([\t\r\n])/)).join(''), ...rest);
  clipboard._pasteExternal = (html, ...rest) => {
    const page = new DOMParser().parseFromString(html, 'text/html');
    const cells = isIntoText() ? [] : [...page.querySelectorAll('td, th')];
    const before = cells.map(({ textContent }) => textContent ?? '');
    const after = respelt(before);
    const changed = [...cells.keys()].filter((i) => after[i] !== before[i]);
    for (const i of changed) cells[i].textContent = after[i];
    return pasteTable(changed.length > 0 ? page.documentElement.outerHTML : html, ...rest);
  };
}
