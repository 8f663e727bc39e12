// Baskets under a full correlation matrix, by simulated default times (Li, 2000).
import { settledLegs, type Legs } from '../cds/legs';
import { cutPieces } from '../cds/pieces';
import type { Schedule } from '../cds/schedule';
import { factorAt, segmentAt, type Curve } from '../curves/curve';
import { defaultTime } from '../defaults/defaultTime';
import { InputError, using } from '../errors';
import { meanDecay } from '../math/decay';
import { normalCdf, normalQuantile } from '../math/normal';
import { seededRandom } from '../math/random';
import { average } from '../math/sums';
import type { Work } from '../work';
import type { RankValue } from './basket';
import { correlatedNormals } from './correlatedNormals';
import { loadingsOf, type Correlation } from './correlationMatrix';
import { defaultProbabilities, type Pool } from './pool';
import type { Simulation } from './simulation';

export interface SimulatedRank extends RankValue {
  /** Of the par spread. */
  readonly standardError: number;
}

/** Default times closer than this, in years, differ only by rounding. */
const SAME_MOMENT = 1e-12;

/** The legs of a contract whose default time is known. One after the last period's end is no default. */
function legsGivenDefault(schedule: Schedule, discount: Curve): (time: number) => Legs {
  const pieces = cutPieces(schedule, discount, [schedule.maturity]);
  const settlementFactor = factorAt(discount, schedule.settlement);
  const premiumsBefore = [0];
  pieces.forEach(({ coupon, payout, flowing, discounting }, i) =>
    premiumsBefore.push(premiumsBefore[i] + coupon + payout * flowing * meanDecay(discounting)),
  );
  const settled = (defaultValue: number, premiumLeg: number): Legs =>
    settledLegs({ defaultValue, premiumLeg }, settlementFactor, schedule.accrued);
  const ends = { times: [...pieces.map(({ start, duration }) => start + duration), Infinity] };
  return (time) => {
    const index = segmentAt(ends, time);
    if (index === pieces.length) return settled(0, premiumsBefore[index]);
    const { start, duration, payout, discounting, accrued, accruing, flowing } = pieces[index];
    const share = (time - start) / duration;
    const paid = payout * Math.exp(-discounting * share);
    const flowed = payout * flowing * share * meanDecay(discounting * share);
    return settled(paid, premiumsBefore[index] + flowed + paid * (accrued + accruing * share));
  };
}

/** Sums over the paths that trigger one rank, of its protection p and of the annuity c that the default cuts off. */
class RankSums {
  private triggers = 0;
  private protection = 0;
  private cut = 0;
  private protectionSquared = 0;
  private product = 0;
  private cutSquared = 0;

  add(protection: number, cut: number): void {
    this.triggers++;
    this.protection += protection;
    this.cut += cut;
    this.protectionSquared += protection * protection;
    this.product += protection * cut;
    this.cutSquared += cut * cut;
  }

  /** The spread s = mean(p)/mean(annuity) has the variance var(p + s·c)/(paths·annuity²), by the delta method. */
  value(paths: number, fullAnnuity: number, meanLoss: number): SimulatedRank {
    const protection = this.protection / paths;
    const earned = fullAnnuity - this.cut / paths;
    // If every path defaults before the first premium, what is left is rounding.
    const annuity = earned > 1e-9 * fullAnnuity ? earned : 0;
    const spread = protection / annuity;
    const squares = this.protectionSquared + 2 * spread * this.product + spread ** 2 * this.cutSquared;
    const variance = (squares - (this.protection + spread * this.cut) ** 2 / paths) / (paths - 1);
    // A rank that no path reaches is not known to be worthless: it keeps the error of a single default.
    const error = this.triggers === 0 ? meanLoss / paths : Math.sqrt(Math.max(variance, 0) / paths);
    return { defaultProbability: this.triggers / paths, annuity, protection, standardError: error / annuity };
  }
}

function checkDefaultTimesExist({ hazards }: Pool, horizon: number): void {
  const name = hazards.findIndex((hazard) =>
    hazard.rates.slice(0, segmentAt(hazard, horizon) + 1).some((rate) => rate < 0),
  );
  if (name < 0) return;
  throw new InputError(
    'hazards',
    `name ${name + 1} has a negative hazard rate, which no default time can have.`,
    {
      remedy: using('negative', 'zero'),
    },
  );
}

/** Values every rank. Name i defaults when its survival has fallen to N(−Xᵢ), with the X correlated normals. */
export function* simulateBasket(
  schedule: Schedule,
  pool: Pool,
  correlation: Correlation,
  discount: Curve,
  { paths, seed }: Simulation,
): Work<SimulatedRank[]> {
  const { hazards, recoveries } = pool;
  const horizon = schedule.periods[schedule.periods.length - 1].end;
  checkDefaultTimesExist(pool, horizon);
  const thresholds = defaultProbabilities(pool, horizon).map(normalQuantile);
  const legsAt = legsGivenDefault(schedule, discount);
  const fullAnnuity = legsAt(Infinity).annuity;
  const drawLatents = correlatedNormals(yield* loadingsOf(correlation, hazards.length), seededRandom(seed));
  const ranks = hazards.map(() => new RankSums());
  const batch = Math.ceil(2_000 / (hazards.length + 10));
  for (let path = 0; path < paths; path++) {
    const latents = drawLatents();
    const defaults: { time: number; loss: number }[] = [];
    for (let name = 0; name < hazards.length; name++) {
      if (latents[name] >= thresholds[name]) continue;
      const time = Math.min(horizon, defaultTime(hazards[name], normalCdf(-latents[name])));
      defaults.push({ time, loss: 1 - recoveries[name] });
    }
    defaults.sort((a, b) => a.time - b.time);
    for (let first = 0, next = 0; first < defaults.length; first = next) {
      // Names that default together, as equal ones do at a correlation of 1, share their ranks and their losses.
      const { time } = defaults[first];
      let loss = 0;
      while (next < defaults.length && defaults[next].time - time < SAME_MOMENT)
        loss += defaults[next++].loss;
      const { defaultValue, annuity } = legsAt(time);
      for (let rank = first; rank < next; rank++)
        ranks[rank].add((defaultValue * loss) / (next - first), fullAnnuity - annuity);
    }
    if (path % batch === 0) yield;
  }
  return ranks.map((sums) => sums.value(paths, fullAnnuity, 1 - average(recoveries)));
}
