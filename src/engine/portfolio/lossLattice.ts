/** Probabilities below this are dropped from the ends of the distribution. */
const NEGLIGIBLE = 1e-22;

/**
 * The loss of independent names in whole steps, built a name at a time (Andersen, Sidenius and Basu, 2003). Only
 * the window from `low` to `high` holds any probability, which makes the work grow as n^1.5 rather than n².
 */
export class LossLattice {
  readonly probabilities: Float64Array;
  low = 0;
  high = 0;

  constructor(greatestLoss: number) {
    this.probabilities = new Float64Array(greatestLoss + 1);
  }

  /** Begins again from a certain loss. */
  reset(loss = 0): void {
    this.probabilities.fill(0, this.low, this.high + 1);
    this.probabilities[loss] = 1;
    this.low = this.high = loss;
  }

  /** Adds a name. A loss between two steps is shared between them so that its mean is kept. */
  add(probability: number, steps: number): void {
    if (probability < NEGLIGIBLE) return;
    const { probabilities, low, high } = this;
    const whole = Math.floor(steps);
    const survives = 1 - probability;
    const overshoots = probability * (steps - whole);
    const undershoots = probability - overshoots;
    for (let loss = high; loss >= low; loss--) {
      const mass = probabilities[loss];
      probabilities[loss] = survives * mass;
      probabilities[loss + whole] += undershoots * mass;
      if (overshoots > 0) probabilities[loss + whole + 1] += overshoots * mass;
    }
    this.high += Math.ceil(steps);
    while (probabilities[this.high] < NEGLIGIBLE) probabilities[this.high--] = 0;
    while (probabilities[this.low] < NEGLIGIBLE) probabilities[this.low++] = 0;
  }

  /** Begins again from `count` equal names of one step each: the binomial law, from its mode outwards. */
  resetToBinomial(count: number, probability: number): void {
    this.reset(Math.min(count, Math.floor((count + 1) * probability)));
    const { probabilities } = this;
    const odds = probability / (1 - probability);
    let total = 1;
    for (let k = this.high; k < count && probabilities[k] > NEGLIGIBLE; k = ++this.high)
      total += probabilities[k + 1] = (probabilities[k] * odds * (count - k)) / (k + 1);
    for (let k = this.low; k > 0 && probabilities[k] > NEGLIGIBLE; k = --this.low)
      total += probabilities[k - 1] = (probabilities[k] * k) / (odds * (count - k + 1));
    for (let k = this.low; k <= this.high; k++) probabilities[k] /= total;
  }

  /** Adds `weight` times this distribution to `sum`, on whose lattice each of our steps is `stretch` steps. */
  addTo(sum: Float64Array, weight: number, stretch = 1): void {
    for (let loss = this.low; loss <= this.high; loss++) {
      const mass = weight * this.probabilities[loss];
      const position = Math.min(loss * stretch, sum.length - 1);
      const below = Math.floor(position);
      const share = position - below;
      sum[below] += (1 - share) * mass;
      if (share > 0) sum[below + 1] += share * mass;
    }
  }
}
