// What would keep trades from being marked, found without valuing any.
import { fitCurve } from '../../../engine/book/creditCurve';
import { isFailure } from '../../../engine/book/figures';
import { placeTrades, type Position } from '../../../engine/book/positions';
import { pricersOn } from '../../../engine/book/pricer';
import type { QuotedCurve } from '../../../engine/book/types';
import type { Remedy } from '../../../engine/errors';
import type { Work } from '../../../engine/work';
import { ARGUMENTS, engineMarket, type BookDay, type BookInputs } from './inputs';

export type FailedTrade = Extract<Position, { state: 'failed' }> & { readonly day: BookDay };

export interface UnfittedCurve {
  readonly day: BookDay;
  readonly curve: QuotedCurve;
  readonly problem: string;
  readonly remedy?: Remedy;
}

export interface BookFaults {
  /** Each once, under the valuation date if it fails on both days. */
  readonly trades: readonly FailedTrade[];
  /** Only those that a live trade needs. */
  readonly curves: readonly UnfittedCurve[];
}

export function* faultsOf(inputs: BookInputs): Work<BookFaults> {
  const trades = new Map<number, FailedTrade>();
  const curves = new Map<QuotedCurve, UnfittedCurve>();
  for (const day of ['market', 'before'] as const) {
    const market = inputs[day];
    if (!market) continue;
    const { positions, holdings } = yield* placeTrades(inputs.trades, engineMarket(market, day));
    for (const position of positions)
      if (position.state === 'failed' && !trades.has(position.index))
        trades.set(position.index, { ...position, day });
    const pricerOf = pricersOn(market.date, inputs);
    for (const { curve, discount, currency } of holdings) {
      const fitted = fitCurve(curve, pricerOf(discount, currency), inputs, ARGUMENTS[day].quotes);
      if (isFailure(fitted))
        curves.set(curve, { day, curve, problem: fitted.fault, remedy: fitted.details.remedy });
      yield;
    }
  }
  return { trades: [...trades.values()], curves: [...curves.values()] };
}
