import { flatRate } from '../bonds/yield';
import { brief, demand } from '../errors';
import { checkCir } from '../intensity/cir';
import type { Process } from '../intensity/process';
import { compositeRule, gaussLegendre } from '../math/quadrature';
import type { Work } from '../work';
import type { Firm } from './merton';
import { cirRate, zeroPrice } from './shortRate';
import { expectedLoss } from './twoFactor';

/** Kim, Ramaswamy and Sundaresan (1993): a coupon bond, a constant barrier and a square-root short rate. */
export interface KrsFirm extends Omit<Firm, 'rate'> {
  readonly rate: Process;
  readonly correlation: number;
  /** An amount a year, paid continuously. */
  readonly coupon: number;
  readonly barrier: number;
  readonly payout: number;
  /** The fraction of the default-free value of the remaining flows that is recovered, up to the assets. */
  readonly recovery: number;
}

/** Prices are per unit of face. */
export interface KrsValues {
  readonly price: number;
  readonly defaultFreePrice: number;
  readonly spread: number;
}

/** The panels shrink towards today, where a quick rate is still reverting. */
const COUPON_RULE = compositeRule(gaussLegendre(8), [0, 1 / 256, 1 / 64, 1 / 16, 1 / 4, 1 / 2, 1]);

/** The continuous coupon as flows at the points of a quadrature rule, and then the face. */
const flowsOver = (time: number, couponRate: number): { times: number[]; amounts: number[] } => ({
  times: [...COUPON_RULE.points.map((point) => point * time), time],
  amounts: [...COUPON_RULE.weights.map((weight) => weight * time * couponRate), 1],
});

export function* valueKrs(firm: KrsFirm): Work<KrsValues> {
  const { assets, debt, maturity, recovery } = firm;
  checkCir(firm.rate, 'rate');
  demand(firm.barrier < assets, 'barrier', firm.barrier, `below the assets of ${brief(assets)}`);
  const [barrier, couponRate] = [firm.barrier / debt, firm.coupon / debt];
  const rate = cirRate(firm.rate);
  const defaultFreeValue = (timeLeft: number): ((shortRate: number) => number) => {
    const { times, amounts } = flowsOver(timeLeft, couponRate);
    const terms = times.map(rate.termsAt);
    return (shortRate) =>
      amounts.reduce((sum, amount, i) => sum + amount * zeroPrice(terms[i], shortRate), 0);
  };
  const defaultFreePrice = defaultFreeValue(maturity)(firm.rate.start);
  // Losses are counted in this unit, so that the result is the fraction of the price that is lost.
  const forwardPrice = defaultFreePrice / zeroPrice(rate.termsAt(maturity), firm.rate.start);

  const lostFraction = yield* expectedLoss({
    ...firm,
    distance: Math.log(assets / firm.barrier),
    rate,
    atMaturity(low, high) {
      // The integral of 1 − barrier·eˣ as far as the assets fall short of the face.
      const width = Math.min(high, -Math.log(barrier)) - low;
      return width > 0
        ? (width - barrier * Math.exp(low) * Math.expm1(width)) / (high - low) / forwardPrice
        : 0;
    },
    atBarrier(timeLeft) {
      const [valueAt, terms] = [defaultFreeValue(timeLeft), rate.termsAt(timeLeft)];
      return (shortRate) => {
        const value = valueAt(shortRate);
        return (value - Math.min(recovery * value, barrier)) / zeroPrice(terms, shortRate) / forwardPrice;
      };
    },
  });
  const price = defaultFreePrice * (1 - lostFraction);
  const { times, amounts } = flowsOver(maturity, couponRate);
  return {
    price,
    defaultFreePrice,
    spread: flatRate(amounts, times, price) - flatRate(amounts, times, defaultFreePrice),
  };
}
