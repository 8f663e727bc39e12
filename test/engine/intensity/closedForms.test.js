import { cirFactor, cirTerms } from '../../../src/engine/intensity/cir';
import { integralCovariance, vasicekFactor } from '../../../src/engine/intensity/vasicek';
import { expectClose } from '../../support/worksheet';

/** Runge-Kutta on the Riccati equations of E[exp(−scale·∫x)] = exp(−constant − loading·x₀). */
function riccati({ start, speed, level, volatility }, time, scale, isSquareRoot) {
  const slope = ([, loading]) => {
    const convexity = (volatility * loading) ** 2 / 2;
    return [
      speed * level * loading - (isSquareRoot ? 0 : convexity),
      scale - speed * loading - (isSquareRoot ? convexity : 0),
    ];
  };
  const moved = (state, by, length) => state.map((value, i) => value + length * by[i]);
  const step = time / 2000;
  let state = [0, 0];
  for (let i = 0; i < 2000; i++) {
    const first = slope(state);
    const second = slope(moved(state, first, step / 2));
    const third = slope(moved(state, second, step / 2));
    const fourth = slope(moved(state, third, step));
    state = state.map((value, k) => value + (step * (first[k] + 2 * (second[k] + third[k]) + fourth[k])) / 6);
  }
  return { factor: Math.exp(-state[0] - state[1] * start), loadingSlope: slope(state)[1] };
}

const PROCESSES = [0, 1e-9, 0.02, 0.3, 4].flatMap((speed) =>
  [0, 1e-9, 0.02, 0.25].map((volatility) => ({ start: 0.02, speed, level: 0.05, volatility })),
);

test.each(PROCESSES)('speed $speed and volatility $volatility solve the Riccati equations', (process) => {
  for (const scale of [1, 0.4]) {
    const factor = cirFactor(process, 7, scale);
    const expected = riccati(process, 7, scale, true);
    expectClose({ factor, ...cirTerms(process, 7, scale) }, expected, { rel: 1e-10, abs: 1e-13 });
  }
  expectClose(vasicekFactor(process, 7), riccati(process, 7, 1, false).factor, { rel: 1e-10 });
});

test('the covariance of two integrals holds where either speed is 0', () => {
  expectClose(integralCovariance(0, 0, 3), 9, { rel: 1e-14 });
  // ∫ s·(1 − e^(−s)) ds from 0 to 3.
  expectClose(integralCovariance(0, 1, 3), 3.5 + 4 * Math.exp(-3), { rel: 1e-14 });
});
