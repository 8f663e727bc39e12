// Which interest rates each name is discounted on.
import type { Day } from '../engine/dates/day';
import { InputError } from '../engine/errors';
import { RATE_TABLES, type RateCurve } from '../read/schemas/rateTables';
import { flatRate } from '../read/values/decimals';
import { eitherOf, listed } from '../read/wording';
import type { Rates } from '../sheets/models/rates';
import { choicesOf, RATE_FLAGS, readFlag } from './flags';
import type { Notes } from './notes';
import { readFile } from './readFile';

export interface DiscountFlags {
  readonly rate?: string;
  readonly rates?: string;
  readonly ratesCurrency?: string;
  readonly encoding?: string;
}

/** The flat rate, unless there is a file of rates. */
export function flatRateOf(flags: DiscountFlags): number | undefined {
  const [stray] = Object.keys(choicesOf(flags, RATE_FLAGS));
  if (flags.rates !== undefined) return undefined;
  if (flags.rate === undefined)
    throw new InputError(
      '--rate',
      'is missing. Give a flat rate, such as --rate 5%, or a table with --rates FILE.',
    );
  if (stray)
    throw new InputError('--rate', 'takes none of the --rates- flags, which are for a file. Drop them.');
  return readFlag('--rate', flatRate, flags.rate, '5% or 0.05');
}

export async function readRates(
  flags: DiscountFlags & { readonly rates: string },
  days: { readonly tradeDate?: Day; readonly asOf?: Day },
  notes: Notes,
): Promise<readonly RateCurve[]> {
  // Every currency's curve is kept, whichever the flag picks for names without one.
  const choices = { ...choicesOf(flags, RATE_FLAGS), currency: undefined, ...days };
  const file = { path: flags.rates, encoding: flags.encoding, choices, flagPrefix: RATE_FLAGS.prefix };
  return (await readFile(RATE_TABLES, file, notes)).curves;
}

/** The rates for a name's currency, or why it has none. `currencies` are those of all the names. */
export function ratesByCurrency(
  given: number | readonly RateCurve[],
  currencies: readonly (string | undefined)[],
  usual: string | undefined,
  notes: Notes,
): (currency: string | undefined) => Rates | string {
  const quoted = [...new Set(currencies)].filter((currency) => currency !== undefined);
  if (typeof given === 'number' || given.length === 1) {
    const only = typeof given === 'number' ? given : given[0];
    const own = typeof only === 'number' ? undefined : only.currency;
    if (quoted.length > 1 || (own && quoted.length === 1 && quoted[0] !== own))
      notes.warn(
        `The quotes are in ${listed(quoted)}, but all are discounted on one ${own ? `${own} ` : ''}curve. For a curve per currency, give --rates a Currency column.`,
      );
    return () => only;
  }
  const offered = given.flatMap(({ currency }) => currency ?? []);
  const curveIn = (currency?: string): RateCurve | undefined =>
    given.find((curve) => curve.currency === currency?.toUpperCase());
  if (usual === undefined ? quoted.length === 0 : !curveIn(usual))
    throw new InputError(
      '--rates',
      `holds ${listed(offered)}, ${usual ? `not ${usual}` : 'and the quotes name no currency'}. Add ${eitherOf(offered.slice(0, 5).map((code) => `--rates-currency ${code}`))}.`,
    );
  return (currency) =>
    curveIn(currency ?? usual) ??
    (currency
      ? `The file of rates has no ${currency} curve. Add one.`
      : 'It has no currency. Fill it in, or add --rates-currency.');
}
