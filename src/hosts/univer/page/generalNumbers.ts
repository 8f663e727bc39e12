// Where an unformatted number is too long for its cell, Univer draws 33.1234567 as 3.312E+01. Excel drops decimals.
import {
  CellValueType,
  isDefaultFormat,
  type ICellData,
  type IStyleData,
  type Nullable,
} from '@univerjs/core';
import { SpreadsheetSkeleton } from '@univerjs/preset-sheets-core';

interface CellText {
  readonly cellData?: Nullable<ICellData>;
  displayText?: string;
}

interface Skeleton {
  _applyNumberDisplay(row: number, column: number, text: CellText, style: IStyleData): void;
}

const MOST_DECIMALS = 10;
/** A smaller number, such as 0.00000123, says more with an exponent. */
const FEWEST_DIGITS = 4;

export function roundGeneralNumbers(): void {
  const skeleton = SpreadsheetSkeleton.prototype as unknown as Skeleton;
  const fit = skeleton._applyNumberDisplay;
  skeleton._applyNumberDisplay = function (row, column, text, style) {
    const stays = (candidate: string | undefined): boolean => {
      text.displayText = candidate;
      fit.call(this, row, column, text, style);
      return text.displayText === candidate;
    };
    const { v: value, t: type = CellValueType.NUMBER } = text.cellData ?? {};
    if (stays(text.displayText) || !isDefaultFormat(style.n?.pattern)) return;
    if (typeof value !== 'number' || type !== CellValueType.NUMBER) return;

    const fallback = text.displayText;
    for (let decimals = MOST_DECIMALS; decimals >= 0; decimals--) {
      if (Math.abs(value) < 1 && Math.abs(value) * 10 ** decimals < 10 ** (FEWEST_DIGITS - 1)) break;
      // With its trailing zeros, so that a rounded 39.9999999 is not taken for exactly 40.
      if (stays(value.toFixed(decimals))) return;
    }
    text.displayText = fallback;
  };
}
