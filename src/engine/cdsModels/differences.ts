import { average } from '../math/sums';

export interface DifferenceStatistics {
  readonly mean: number;
  readonly standardDeviation: number;
  readonly minimum: number;
  readonly maximum: number;
  /** Undefined where the differences do not vary. */
  readonly tStatistic?: number;
  readonly serialCorrelation?: number;
}

function sampleCovariance(first: readonly number[], second: readonly number[]): number {
  const [firstMean, secondMean] = [average(first), average(second)];
  const sum = first.reduce((total, value, i) => total + (value - firstMean) * (second[i] - secondMean), 0);
  return sum / (first.length - 1);
}

const deviationOf = (values: readonly number[]): number => Math.sqrt(sampleCovariance(values, values));

/** Statistics of implied − market, over two or more pairs in time order. */
export function compareSeries(implied: readonly number[], market: readonly number[]): DifferenceStatistics {
  const differences = implied.map((value, i) => value - market[i]);
  // A constant gap between decimal series still varies in its last bits, which must not pass for a signal.
  const noise = 1e-14 * average([...implied, ...market].map(Math.abs));
  const varies = (values: readonly number[]): boolean => deviationOf(values) > noise;
  const [earlier, later] = [differences.slice(0, -1), differences.slice(1)];
  const mean = average(differences);
  const standardDeviation = deviationOf(differences);
  return {
    mean,
    standardDeviation,
    minimum: differences.reduce((a, b) => Math.min(a, b)),
    maximum: differences.reduce((a, b) => Math.max(a, b)),
    tStatistic: varies(differences) ? (mean * Math.sqrt(differences.length)) / standardDeviation : undefined,
    serialCorrelation:
      varies(earlier) && varies(later)
        ? sampleCovariance(earlier, later) / (deviationOf(earlier) * deviationOf(later))
        : undefined,
  };
}
