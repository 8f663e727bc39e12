// Geske (1977), by backward quadrature in x = ln V. What is carried from date to date is the shareholders'
// put: equity less assets plus the default-free value of what is owed. It is known in closed form below the
// critical assets and dies away above them, so a short grid holds all of it.
import { flatRate } from '../bonds/yield';
import { InputError } from '../errors';
import { normalCdf, normalDensity } from '../math/normal';
import { compositeRule, gaussLegendre } from '../math/quadrature';
import { findRoot } from '../math/roots';
import type { Work } from '../work';

export interface CouponFirm {
  readonly assets: number;
  /** Ascending and above 0, each with a payment above 0. */
  readonly times: readonly number[];
  readonly payments: readonly number[];
  readonly volatility: number;
  readonly rate: number;
}

export interface GeskeValues {
  readonly equity: number;
  readonly debt: number;
  readonly spread: number;
  /** For each payment: the assets below which it is not made, and the probability of default on that date. */
  readonly criticalAssets: readonly number[];
  readonly defaultByDate: readonly number[];
}

/** A payment date, with the move of x that leads to it from the date before. */
interface Stage {
  readonly mean: number;
  readonly deviation: number;
  readonly discount: number;
  /** The default-free value of this payment and the later ones. */
  readonly owed: number;
  readonly logCritical: number;
  /** A quadrature rule above the critical assets, and the put at its points. */
  readonly points: Float64Array;
  readonly weights: Float64Array;
  readonly put: Float64Array;
}

const RULE = gaussLegendre(10);
/** In standard deviations: the width of a panel, and how far a move or the put reaches. */
const [PANEL, REACH] = [2, 10];
const MOST_PANELS = 5_000;

/** Calls `visit` with the probability of moving from `x` to each point of the stage within reach. */
function forEachMove(
  { mean, deviation, points, weights }: Stage,
  x: number,
  visit: (point: number, probability: number) => void,
): void {
  const centre = x + mean;
  let [first, end] = [0, points.length];
  while (first < end) {
    const middle = (first + end) >> 1;
    if (points[middle] < centre - REACH * deviation) first = middle + 1;
    else end = middle;
  }
  for (let i = first; i < points.length && points[i] < centre + REACH * deviation; i++)
    visit(i, (weights[i] * normalDensity((points[i] - centre) / deviation)) / deviation);
}

const d2Of = ({ mean, deviation, logCritical }: Stage, x: number): number =>
  (x + mean - logCritical) / deviation;

/** The equity (`side` 1) or the put (`side` −1) at `x`, just after the payment before this stage. */
function claimBefore(stage: Stage, x: number, side: 1 | -1): number {
  const d2 = d2Of(stage, x);
  let laterPut = 0;
  forEachMove(stage, x, (point, probability) => (laterPut += probability * stage.put[point]));
  const gap =
    Math.exp(x) * normalCdf(side * (d2 + stage.deviation)) -
    stage.discount * stage.owed * normalCdf(side * d2);
  return Math.max(0, side * gap + stage.discount * laterPut);
}

function stageAt(
  { times, payments, volatility, rate }: CouponFirm,
  k: number,
  next: Stage | undefined,
): Stage {
  const span = times[k] - (times[k - 1] ?? 0);
  const deviation = volatility * Math.sqrt(span);
  const move = {
    mean: rate * span - (deviation * deviation) / 2,
    deviation,
    discount: Math.exp(-rate * span),
  };
  const payment = payments[k];
  if (!next) {
    const none = new Float64Array(0);
    return { ...move, owed: payment, logCritical: Math.log(payment), points: none, weights: none, put: none };
  }
  const owed = payment + next.discount * next.owed;
  // Equity lies between V and V less the later payments, which brackets the root.
  const logCritical = findRoot(
    (x) => claimBefore(next, x, 1) - payment,
    Math.log(payment / 2),
    Math.log(2 * owed),
    1e-14,
  );
  const remaining = volatility * Math.sqrt(times[times.length - 1] - times[k]);
  const width = Math.log(owed) + remaining * (REACH + remaining / 2) - logCritical;
  const panels = Math.max(1, Math.ceil(width / (PANEL * Math.min(deviation, next.deviation, 1))));
  if (!(panels <= MOST_PANELS)) {
    throw new InputError(
      'terms',
      'some are too close together for this volatility and these payments. Merge payments that are hours apart, and check the units.',
    );
  }
  const cuts = Array.from({ length: panels + 1 }, (_, i) => logCritical + (width * i) / panels);
  const { points, weights } = compositeRule(RULE, cuts);
  return { ...move, owed, logCritical, points, weights, put: points.map((x) => claimBefore(next, x, -1)) };
}

/** Carries the surviving probability forward. What rises beyond a grid never defaults. */
function* defaultsFrom(stages: readonly Stage[], start: number): Work<number[]> {
  const defaults: number[] = [];
  let [points, masses]: Float64Array[] = [Float64Array.of(start), Float64Array.of(1)];
  for (const stage of stages) {
    const arriving = new Float64Array(stage.points.length);
    let lost = 0;
    points.forEach((x, i) => {
      const mass = masses[i];
      lost += mass * normalCdf(-d2Of(stage, x));
      forEachMove(stage, x, (point, probability) => (arriving[point] += mass * probability));
    });
    defaults.push(lost);
    [points, masses] = [stage.points, arriving];
    yield;
  }
  return defaults;
}

export function* valueGeske(firm: CouponFirm): Work<GeskeValues> {
  const { assets, times, rate } = firm;
  // In units of the largest payment, so that the money unit changes nothing.
  const unit = Math.max(...firm.payments);
  const payments = firm.payments.map((payment) => payment / unit);
  const stages: Stage[] = [];
  for (let k = times.length - 1; k >= 0; k--) {
    stages.unshift(stageAt({ ...firm, payments }, k, stages[0]));
    yield;
  }
  const [first] = stages;
  const start = Math.log(assets / unit);
  const [equity, put] = [claimBefore(first, start, 1), claimBefore(first, start, -1)];
  // Debt is both V − E and its default-free value less the put; the smaller claim loses fewer digits.
  const debt = equity < put ? assets / unit - equity : first.discount * first.owed - put;
  const presentValues = payments.map((payment, k) => payment * Math.exp(-rate * times[k]));
  const duration = presentValues.reduce((sum, value, k) => sum + value * times[k], 0);
  return {
    equity: unit * equity,
    debt: unit * debt,
    // A put this small is lost in the price, but its first-order spread is exact.
    spread: put < 1e-8 * debt ? put / duration : flatRate(presentValues, times, debt),
    criticalAssets: stages.map(({ logCritical }) => unit * Math.exp(logCritical)),
    defaultByDate: yield* defaultsFrom(stages, start),
  };
}
