import { InputError } from '../errors';
import { logMillsRise, logNormalCdf, logOfSum } from '../math/normalTail';
import { findRoot } from '../math/roots';
import { valueMerton, type MertonValues } from './merton';

export interface ObservedFirm {
  readonly equity: number;
  readonly debt: number;
  readonly maturity: number;
  readonly equityVolatility: number;
  readonly rate: number;
  readonly drift: number;
}

export interface MertonFit {
  readonly assets: number;
  readonly volatility: number;
  readonly values: MertonValues;
}

const MOST_DOUBLINGS = 1000;

/**
 * The assets and volatility at which Merton's model gives the equity and its volatility. With e = E/K,
 * a trial d₂ fixes the rest: W·N(d₁)/K = e + N(d₂), so σ = σ_E·e/(e + N(d₂)). That leaves one equation in d₂,
 * which has no money unit in it and changes sign between −∞ and +∞, so it needs no starting guess.
 */
export function fitMerton({
  equity,
  debt,
  maturity,
  equityVolatility,
  rate,
  drift,
}: ObservedFirm): MertonFit {
  const logEquity = Math.log(equity / debt) + rate * maturity;
  const equityDeviation = equityVolatility * Math.sqrt(maturity);
  const deviationAt = (logOdds: number): number => equityDeviation * Math.exp(-logOfSum(0, -logOdds));
  // Both terms are ln(W·N(d₁)/(K·N(d₂))): by the definition of d₂, and by the value of the equity.
  const mismatch = (d2: number): number => {
    const logOdds = logEquity - logNormalCdf(d2);
    return logMillsRise(d2, deviationAt(logOdds)) / logOfSum(0, logOdds) - 1;
  };

  const direction = mismatch(0) < 0 ? 1 : -1;
  let [near, far] = [0, direction];
  for (let count = 0; count < MOST_DOUBLINGS && direction * mismatch(far) < 0; count++)
    [near, far] = [far, 2 * far];
  const d2 = findRoot(mismatch, near, far, 1e-15);
  const deviation = deviationAt(logEquity - logNormalCdf(d2));
  if (!(deviation > 0)) {
    throw new InputError(
      'equity',
      'with this debt and equityVolatility, no assets can be computed. Check that equity and debt are in the same unit.',
    );
  }
  const logCover = deviation * (d2 + deviation / 2);
  const assets = debt * Math.exp(logCover - rate * maturity);
  const volatility = deviation / Math.sqrt(maturity);
  const firm = { assets, debt, maturity, volatility, rate, payout: 0, drift };
  return { assets, volatility, values: valueMerton(firm, logCover) };
}
