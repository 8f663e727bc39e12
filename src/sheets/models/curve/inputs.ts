import type { Range } from '../../builder/range';
import type { SheetBuilder } from '../../builder/sheetBuilder';
import type { CurveFit } from './fit';

export const recoveryInput = (sheet: SheetBuilder, { recovery }: CurveFit): Range =>
  sheet.define('Recovery', sheet.input('Recovery', recovery, 'rate'));

export const rateInput = (sheet: SheetBuilder, rate: number): Range =>
  sheet.define('Interest_rate', sheet.input('Interest rate', rate, 'rate', 'Continuously compounded'));
