import gammaln from '@stdlib/math-base-special-gammaln';

export interface CountProbabilities {
  readonly exactly: number;
  readonly atLeast: number;
  readonly atMost: number;
}

/** The chances of `count` Poisson events where `mean` are expected. Each tail keeps its relative accuracy. */
export function countProbabilities(count: number, mean: number): CountProbabilities {
  const exactly = Math.exp(count === 0 ? -mean : count * Math.log(mean) - mean - gammaln(count + 1));
  // The tail that lies away from the mean is the small one, and its terms only fall.
  const isAbove = count >= mean;
  let tail = 0;
  for (let k = count, term = exactly; term > Number.EPSILON * tail; tail += term) {
    term *= isAbove ? mean / ++k : k-- / mean;
  }
  return isAbove
    ? { exactly, atLeast: count === 0 ? 1 : exactly + tail, atMost: 1 - tail }
    : { exactly, atLeast: 1 - tail, atMost: exactly + tail };
}
