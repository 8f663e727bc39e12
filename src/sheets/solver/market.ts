// The recovery and the discounting of an exercise.
import { factorAt, type Curve } from '../../engine/curves/curve';
import type { Range } from '../builder/range';
import type { Content, SheetBuilder } from '../builder/sheetBuilder';
import { STYLES } from '../builder/style';
import { tidy } from '../models/inputs';
import { inputCases, type Case } from '../native/formulas';
import type { CellStyle } from '../plan';

export interface MarketCells {
  readonly recovery: Range;
  /** A table's discount factor at `time`, which the sheet holds in `term`. */
  readonly factor: (time: number, term: string) => Content;
  /** Set where the factors are inputs, as those of a curve are. */
  readonly factorStyle?: CellStyle;
  readonly problems: readonly Case[];
}

export const recoveryCases = (recovery: Range): Case[] =>
  inputCases(recovery, 'the recovery', `OR(${recovery}<0,${recovery}>=1)`, 'from 0% to under 100%');

export const rateCases = (rate: Range): Case[] =>
  inputCases(rate, 'the interest rate', `ABS(${rate})>=1`, 'between -100% and 100%');

/** `discount` is a flat rate or a curve. */
export function writeMarket(sheet: SheetBuilder, recovered: number, discount: number | Curve): MarketCells {
  const recovery = sheet.input('Recovery', recovered, 'rate');
  if (typeof discount !== 'number') {
    const factor = (time: number): number => tidy(factorAt(discount, time));
    return { recovery, factor, factorStyle: STYLES.input, problems: recoveryCases(recovery) };
  }
  const rate = sheet.input('Interest rate', discount, 'rate', 'Continuously compounded');
  return {
    recovery,
    factor: (_, term) => ({ formula: `EXP(-${term}*${rate})` }),
    problems: [...recoveryCases(recovery), ...rateCases(rate)],
  };
}
