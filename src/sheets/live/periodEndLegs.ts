import type { Range } from '../builder/range';
import { per, type Expression } from '../native/formulas';
import type { LiveLegs, Stretch } from './legs';
import type { PeriodTable } from './periodTable';

/** The textbook table's legs, in which each period is a row and everything is paid at its end. */
export function periodEndLegs(table: PeriodTable, recovery: Range, frequency: number): LiveLegs {
  const rowBefore = (quote: number): number => table.quotedRows[quote - 1] ?? 0;
  const annuityOn = (row: number): string => `${table.cell('Premium sum', row)}${per(frequency)}`;

  /** With Δ the period, each row adds P·Q·((1 − R)·(e^(hΔ) − 1) − cΔ). */
  function stretch(firstRow: number, quote: number, from?: Range): Stretch {
    const [terms, factors] = (['Term', 'Discount factor'] as const).map((header) =>
      table.span(header, firstRow, table.quotedRows[quote] + 1),
    );
    const elapsed = from ? `(${terms}-${from})` : `${terms}`;
    const survivals = (hazard: Expression): string => `EXP(-${hazard}*${elapsed})`;
    const growth = (hazard: Expression): string => `EXP(${hazard}${per(frequency)})`;
    const net = (hazard: Expression, coupon: Expression): string =>
      `((1-${recovery})*(${growth(hazard)}-1)-${coupon}${per(frequency)})`;
    return {
      value: (hazard, coupon) => `${net(hazard, coupon)}*SUMPRODUCT(${factors},${survivals(hazard)})`,
      slope: (hazard, coupon) =>
        `(1-${recovery})*${growth(hazard)}${per(frequency)}*SUMPRODUCT(${factors},${survivals(hazard)})` +
        `-${net(hazard, coupon)}*SUMPRODUCT(${factors},${elapsed},${survivals(hazard)})`,
    };
  }

  table.fillTextbookLegs(recovery);
  return {
    newest: (quote, from) => stretch(rowBefore(quote) + 1, quote, from),
    whole: (quote) => stretch(1, quote),
    valueBefore: (quote, coupon) =>
      quote === 0
        ? '0'
        : `${table.cell('Protection', rowBefore(quote))}-${coupon}*${annuityOn(rowBefore(quote))}`,
    outlay: (upfront) => `${upfront}`,
    upfrontWorth: (value) => value,
    annuityOn,
  };
}
