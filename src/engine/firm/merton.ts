// Merton (1974). With W the assets net of payouts and K the discounted debt, W·φ(d₁) = K·φ(d₂). So the two
// terms of the call, or of the put, stand in the ratio of two Mills ratios, and no tail is a difference.
import { normalCdf } from '../math/normal';
import { logMillsRise, logNormalCdf, logOfSum } from '../math/normalTail';

/** A firm whose assets are lognormal, with debt that falls due at one time. */
export interface Firm {
  readonly assets: number;
  /** The face value. */
  readonly debt: number;
  readonly maturity: number;
  readonly volatility: number;
  readonly rate: number;
}

export interface MertonFirm extends Firm {
  readonly payout: number;
  /** The real-world expected return on the assets. */
  readonly drift: number;
}

export interface MertonValues {
  readonly d1: number;
  readonly d2: number;
  readonly equity: number;
  readonly debt: number;
  readonly put: number;
  readonly spread: number;
  readonly defaultProbability: number;
  readonly recovery: number;
  readonly equityVolatility: number;
  readonly distanceToDefault: number;
  readonly realWorldProbability: number;
}

/** E/(W·N(d₁)): the part of the call's first term that its second leaves, and asset over equity volatility. */
export const equityShare = (d2: number, deviation: number): number =>
  -Math.expm1(-logMillsRise(d2, deviation));

/** `logCover` is ln(W/K), for a caller that knows it to more digits than the assets hold. */
export function valueMerton(
  { assets, debt, maturity, volatility, rate, payout, drift }: MertonFirm,
  logCover = Math.log(assets / debt) + (rate - payout) * maturity,
): MertonValues {
  const netAssets = assets * Math.exp(-payout * maturity);
  const safeDebt = debt * Math.exp(-rate * maturity);
  const deviation = volatility * Math.sqrt(maturity);
  const d2 = logCover / deviation - deviation / 2;
  const d1 = d2 + deviation;
  const share = equityShare(d2, deviation);
  const logRecovery = -logMillsRise(-d1, deviation);
  const defaultProbability = normalCdf(-d2);
  const loss = -defaultProbability * Math.expm1(logRecovery);
  const logPrice = loss < 0.5 ? Math.log1p(-loss) : logOfSum(logNormalCdf(d2), logCover + logNormalCdf(-d1));
  const distanceToDefault = d2 + ((drift - rate) * maturity) / deviation;
  return {
    d1,
    d2,
    equity: netAssets * normalCdf(d1) * share,
    debt: safeDebt * Math.exp(logPrice),
    put: safeDebt * loss,
    spread: -logPrice / maturity,
    defaultProbability,
    recovery: Math.exp(logRecovery),
    equityVolatility: volatility / share,
    distanceToDefault,
    realWorldProbability: normalCdf(-distanceToDefault),
  };
}
