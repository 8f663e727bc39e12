// Black and Cox (1976). Each figure is Merton's term less its image in the barrier. An image's weight can
// overflow while its probability underflows, so the two are multiplied as logarithms.
import { brief, demand, InputError } from '../errors';
import { logNormalCdf } from '../math/normalTail';
import { compositeRule, gaussLegendre, integrate, type QuadratureRule } from '../math/quadrature';
import type { Firm } from './merton';

export interface BarrierFirm extends Firm {
  /** The barrier is barrier·e^(−barrierGrowth·(T − t)). */
  readonly barrier: number;
  readonly barrierGrowth: number;
  readonly payout: number;
  /** The fractions of the assets that creditors receive. */
  readonly recoveryAtMaturity: number;
  readonly recoveryAtBarrier: number;
}

export interface BarrierValues {
  readonly debt: number;
  readonly spread: number;
  readonly defaultProbability: number;
  readonly barrierProbability: number;
  /** The down-and-out call on the assets, without the payouts. */
  readonly equity: number;
}

/** e^logWeight·N(z). A barrier of 0 puts its images at z = −∞, whatever their weight. */
const weighted = (logWeight: number, z: number): number =>
  z === -Infinity ? 0 : Math.exp(logWeight + logNormalCdf(z));

/** e^logWeight·(N(high) − N(low)), from the nearer tail. */
const weightedBetween = (logWeight: number, low: number, high: number): number =>
  low > 0 ? weightedBetween(logWeight, -high, -low) : weighted(logWeight, high) - weighted(logWeight, low);

/** Panels on (0, 1] that shrink towards 0, where a near barrier's passage density peaks. */
const passageRule = (): QuadratureRule =>
  compositeRule(
    gaussLegendre(12),
    Array.from({ length: 481 }, (_, i) => 2 ** ((i - 480) / 4)),
  );

/** E[e^(−rate·τ); τ ≤ maturity] for the time τ at which a Brownian motion with drift falls by `distance`. */
function discountedPassage(
  distance: number,
  drift: number,
  volatility: number,
  rate: number,
  maturity: number,
): number {
  if (distance === Infinity) return 0;
  const variance = volatility * volatility;
  const root = Math.sqrt(drift * drift + 2 * variance * rate);
  if (Number.isNaN(root)) {
    const density = (t: number): number =>
      (distance / Math.sqrt(2 * Math.PI * variance * t ** 3)) *
      Math.exp(-rate * t - (distance + drift * t) ** 2 / (2 * variance * t));
    return maturity * integrate((z) => density(z * maturity), passageRule());
  }
  const term = (signed: number): number =>
    weighted(
      (-distance * (drift + signed)) / variance,
      (signed * maturity - distance) / (volatility * Math.sqrt(maturity)),
    );
  return term(root) + term(-root);
}

export function valueBlackCox(firm: BarrierFirm): BarrierValues {
  const { assets, debt: face, maturity, volatility, rate, barrier, barrierGrowth, payout } = firm;
  demand(barrier <= face, 'barrier', barrier, `at most the debt of ${brief(face)}`);
  const barrierToday = barrier * Math.exp(-barrierGrowth * maturity);
  if (!(barrierToday < assets)) {
    throw new InputError(
      'barrier',
      `stands at ${brief(barrierToday)} today, which the assets have already reached. Lower it.`,
    );
  }
  const variance = volatility * volatility;
  const deviation = volatility * Math.sqrt(maturity);
  const growth = rate - payout - variance / 2;
  const distance = Math.log(assets / barrier) + barrierGrowth * maturity;
  const imageWeight = (-2 * distance * (growth - barrierGrowth)) / variance;
  const imageShift = (2 * distance) / deviation;
  // d₂ for ending above the face and above the barrier, and d₁ likewise.
  const [d2Face, d2Barrier] = [face, barrier].map(
    (level) => (Math.log(assets / level) + growth * maturity) / deviation,
  );
  const [d1Face, d1Barrier] = [d2Face + deviation, d2Barrier + deviation];
  const image = (d: number): number => (barrier === 0 ? -Infinity : d - imageShift);
  const assetImageWeight = imageWeight - 2 * distance;

  const failing = (d2: number): number => Math.min(1, weighted(0, -d2) + weighted(imageWeight, image(d2)));
  const defaultProbability = failing(d2Face);
  const survival = Math.max(0, weighted(0, d2Face) - weighted(imageWeight, image(d2Face)));
  const netAssets = assets * Math.exp(-payout * maturity);
  const assetsIfSolvent = netAssets * (weighted(0, d1Face) - weighted(assetImageWeight, image(d1Face)));
  const assetsIfShort =
    netAssets *
    (weightedBetween(0, d1Face, d1Barrier) -
      weightedBetween(assetImageWeight, image(d1Face), image(d1Barrier)));
  const assetsAtBarrier =
    barrierToday *
    discountedPassage(distance, growth - barrierGrowth, volatility, rate - barrierGrowth, maturity);

  const safeDebt = face * Math.exp(-rate * maturity);
  const recovered =
    firm.recoveryAtMaturity * Math.max(0, assetsIfShort) + firm.recoveryAtBarrier * assetsAtBarrier;
  const debt = safeDebt * survival + recovered;
  const loss = defaultProbability - recovered / safeDebt;
  return {
    debt,
    spread: -(loss < 0.5 ? Math.log1p(-loss) : Math.log(debt / safeDebt)) / maturity,
    defaultProbability,
    barrierProbability: failing(d2Barrier),
    equity: Math.max(0, assetsIfSolvent - safeDebt * survival),
  };
}
