import type { Period } from '../cds/schedule';
import { defaultProbability, factorAt, periodDefault, type Curve } from '../curves/curve';
import { brief, InputError, using } from '../errors';
import type { Work } from '../work';
import { defaultBarriers } from './creditIndices';
import type { DefaultPair } from './jointDefault';
import { jointDefaults, MOST_PERIODS, type PeriodDefaults } from './jointIndices';

export interface CounterpartyTerms {
  readonly hazard: Curve;
  readonly sellerHazard: Curve;
  readonly correlation: number;
  readonly discount: Curve;
  readonly recovery: number;
  readonly referenceCoupon: number;
}

export interface CounterpartyValue {
  readonly spread: number;
  readonly safeSpread: number;
  /** Hull and White's rule of thumb. */
  readonly approximateSpread: number;
  /** The reference name first, and both to maturity. */
  readonly defaults: DefaultPair;
  readonly barriers: readonly (readonly number[])[];
}

function periodDefaults(hazard: Curve, periods: readonly Period[], argument: string): number[] {
  return periods.map(({ start, end }) => {
    const probability = periodDefault(hazard, start, end);
    if (probability >= 0) return probability;
    throw new InputError(
      argument,
      `survival rises in the period up to ${brief(end)} years, which no barrier can give.`,
      { remedy: using('negative', 'zero') },
    );
  });
}

/** A default is settled in the middle of its period. If both names default in one, either is first with chance ½. */
function fairSpread(
  periods: readonly Period[],
  defaults: readonly PeriodDefaults[],
  terms: CounterpartyTerms,
): number {
  const { discount, recovery, referenceCoupon } = terms;
  const payoffOf = ({ accrual }: Period): number => 1 - recovery - (recovery * referenceCoupon * accrual) / 2;
  let [alive, protection, annuity] = [1, 0, 0];
  periods.forEach((period, i) => {
    const { start, end, accrual } = period;
    const { first, second, both } = defaults[i];
    const claim = (first - both / 2) * factorAt(discount, (start + end) / 2);
    alive -= first + second - both;
    protection += claim * payoffOf(period);
    annuity += accrual * (alive * factorAt(discount, end) + claim / 2);
  });
  if (protection < 0 && periods.some((period) => payoffOf(period) < 0)) {
    throw new InputError(
      'referenceCoupon',
      'is so high that the recovery on face value and accrued interest exceeds the face value. Check it and the recovery.',
    );
  }
  // Where the seller always defaults first, the lattice's error is all that is left, of either sign.
  return Math.max(0, protection) / annuity;
}

/** A CDS that ends, with nothing paid, if its seller defaults first (Hull and White, 2001). */
export function* valueWithCounterparty(
  periods: readonly Period[],
  terms: CounterpartyTerms,
): Work<CounterpartyValue> {
  if (periods.length > MOST_PERIODS) {
    throw new InputError(
      'maturity',
      `makes ${periods.length} premium periods; the limit here is ${MOST_PERIODS}. Shorten it, or lower the option frequency.`,
    );
  }
  const times = periods.map(({ end }) => end);
  const reference = periodDefaults(terms.hazard, periods, 'hazard');
  const seller = periodDefaults(terms.sellerHazard, periods, 'sellerHazard');
  if (seller[0] > 1 - 1e-6)
    throw new InputError(
      'sellerHazard',
      'is so high that the seller defaults before the first premium. Check its unit.',
    );
  const barriers = [yield* defaultBarriers(times, reference), yield* defaultBarriers(times, seller)];
  const defaults = yield* jointDefaults(times, barriers, terms.correlation);

  const [first, second] = [terms.hazard, terms.sellerHazard].map((curve) =>
    defaultProbability(curve, times[times.length - 1]),
  );
  // Both default if the reference name does beside or after the seller, or the seller after the reference name.
  const joint = defaults.reduce(
    (sum, period, i) => sum + period.both + (reference[i] - period.first) + (seller[i] - period.second),
    0,
  );
  const safeSpread = fairSpread(
    periods,
    reference.map((chance) => ({ first: chance, second: 0, both: 0 })),
    terms,
  );
  // The lattice's error may not carry the joint probability outside its bounds.
  const bounded = Math.min(first, second, Math.max(0, first + second - 1, joint));
  return {
    spread: fairSpread(periods, defaults, terms),
    safeSpread,
    approximateSpread:
      first === 0 ? 0 : (safeSpread * (1 - bounded / (2 * first))) / (1 - second / 2 + bounded / 3),
    defaults: { first, second, joint: bounded },
    barriers,
  };
}
