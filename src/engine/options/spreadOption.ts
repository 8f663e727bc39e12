import { factorAt, type Curve } from '../curves/curve';
import { decayIntegral } from '../math/decay';
import { blackPayoff } from './black';

export interface SpreadOption {
  readonly expiry: number;
  readonly strike: number;
  readonly volatility: number;
  readonly spread: number;
  readonly longRunSpread: number;
  readonly speed: number;
  readonly discount: Curve;
}

/** Options on a spread whose logarithm reverts to a level, and so is normal at expiry (Longstaff and Schwartz, 1995). */
export function valueSpreadOption(option: SpreadOption): Record<'call' | 'put' | 'expectedSpread', number> {
  const { expiry, strike, volatility, spread, longRunSpread, speed } = option;
  const median = spread * (longRunSpread / spread) ** -Math.expm1(-speed * expiry);
  const deviation = volatility * Math.sqrt(decayIntegral(2 * speed, expiry));
  const expectedSpread = median * Math.exp(deviation ** 2 / 2);
  const factor = factorAt(option.discount, expiry);
  return {
    call: factor * blackPayoff(1, expectedSpread, strike, deviation),
    put: factor * blackPayoff(-1, expectedSpread, strike, deviation),
    expectedSpread,
  };
}
