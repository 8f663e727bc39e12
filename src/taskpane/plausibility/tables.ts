// A table is questioned by its schema, and so in whichever flow it stands.
import { termText } from '../../engine/dates/term';
import type { Schema } from '../../read/readTable';
import { BONDS } from '../../read/schemas/bonds';
import { BOOK_QUOTES } from '../../read/schemas/bookQuotes';
import { BOOK_RATES } from '../../read/schemas/bookRates';
import { EQUITY, type EquitySeries } from '../../read/schemas/equitySeries';
import { EXPOSURE_PROFILE } from '../../read/schemas/losses/exposureProfile';
import { LOANS } from '../../read/schemas/losses/loans';
import { SCENARIOS } from '../../read/schemas/losses/scenarios';
import { ONE_NAME, POOL_NAMES } from '../../read/schemas/parQuotes';
import { RATE_TABLE, type RateCurve } from '../../read/schemas/rateTables';
import { SPREADS_BY_RATING } from '../../read/schemas/spreadsByRating';
import { TRADES, type TradeList } from '../../read/schemas/trades';
import { TRANCHES } from '../../read/schemas/tranches';
import { MATRIX, type PublishedMatrix } from '../../read/schemas/transitionMatrix';
import { YIELDS } from '../../read/schemas/yields';
import { BALANCE_SHEETS } from '../../read/schemas/balanceSheets';
import { isFailure } from '../../engine/book/figures';
import { listed } from '../../read/wording';
import { briefText } from '../inputs/fieldText';
import type { Given } from '../inputs/readAnswers';
import { oddLoans, oddProfile, oddScenarios } from './losses';
import { isWithin, LEAST_NOTIONAL, USUAL, type Query } from './query';
import { oddSpreads } from './quotes';

const inBp = (spread: number): string => briefText(spread, 'spread');
const inPercent = (rate: number): string => briefText(rate, 'rate');

function oddRates(noun: string, rates: readonly number[]): string[] {
  const odd = rates.find((rate) => !isWithin(rate, USUAL.rate));
  return odd === undefined ? [] : [`${noun} of ${inPercent(odd)} is unusual. Is its unit right?`];
}

const oddCurve = ({ kind, points }: Pick<RateCurve, 'kind' | 'points'>): string[] =>
  kind === 'Discount factor'
    ? []
    : oddRates(
        'A rate',
        points.map(({ value }) => value),
      );

/** A two-for-one split halves a price from one observation to the next. */
function oddHistory({ values, sources }: EquitySeries): string[] {
  const at = values.findIndex((value, i) => i > 0 && !isWithin(value / values[i - 1], [0.55, 1.8]));
  if (at < 0) return [];
  const [from, to] = [values[at - 1], values[at]].map((value) => briefText(value, 'amount'));
  return [
    `It jumps from ${from} to ${to} in ${sources[at]}. Is that a share split or a slip? It counts as volatility.`,
  ];
}

function oddMatrix({ labels, rows }: PublishedMatrix): string[] {
  const [best, worst] = [rows[0], rows[rows.length - 1]].map((row) => row[labels.length - 1]);
  if (best > worst)
    return [`${labels[0]} defaults more often than ${labels[rows.length - 1]}. Is the best rating first?`];
  const staying = Math.max(...rows.map((row, i) => row[i]));
  return staying < 0.5
    ? [
        'In every rating, most names move. Does the matrix cover one year, with its columns in the order of its rows?',
      ]
    : [];
}

function oddTrades({ trades }: TradeList): string[] {
  const small = trades.filter(
    ({ terms }) => !isFailure(terms) && terms.notional !== 0 && Math.abs(terms.notional) < LEAST_NOTIONAL,
  );
  return small.length === 0
    ? []
    : [
        `Notionals are under ${LEAST_NOTIONAL.toLocaleString('en-US')} for ${listed([...new Set(small.map(({ name }) => name))])}. If they are in millions, head them Notional (MM).`,
      ];
}

type Check = (table: unknown) => string[];

/** By the schema's reader, which its copies share. */
const check = <Table>({ read }: Schema<Table>, odd: (table: Table) => string[]): [unknown, Check] => [
  read,
  odd as Check,
];

const CHECKS = new Map([
  check(RATE_TABLE, oddCurve),
  check(BOOK_RATES, ({ curves }) => curves.flatMap(oddCurve).slice(0, 1)),
  check(ONE_NAME, (curve) => oddSpreads([curve], inBp)),
  check(POOL_NAMES, ({ names }) => oddSpreads(names, inBp)),
  check(BOOK_QUOTES, ({ curves }) =>
    oddSpreads(
      curves.map(({ name, quotes }) => {
        const spreads = quotes.filter(({ kind }) => kind !== 'upfront');
        return {
          name,
          terms: spreads.map(({ bucket }) => bucket),
          quotes: spreads.map(({ value }) => value),
        };
      }),
      inBp,
    ),
  ),
  check(SPREADS_BY_RATING, ({ spreads }) =>
    oddSpreads([{ name: '', terms: [], quotes: spreads.flat() }], inPercent),
  ),
  check(BONDS, ({ bonds }) => [
    ...oddRates(
      'A coupon',
      bonds.map(({ coupon }) => coupon),
    ),
    ...bonds
      .filter(({ price }) => !isWithin(price, USUAL.price))
      .slice(0, 1)
      .map(
        ({ maturity, price }) =>
          `The ${termText(maturity)} price of ${price} is unusual. Is it per 100 of face value?`,
      ),
  ]),
  check(YIELDS, ({ yields }) =>
    oddRates(
      'A default-free yield',
      yields.map(({ riskFree }) => riskFree),
    ),
  ),
  check(TRANCHES, ({ tranches }) =>
    tranches.every(({ detachment }) => detachment <= 0.01)
      ? ['All end within the first 1% of losses. Is their unit right?']
      : [],
  ),
  check(EQUITY, oddHistory),
  check(MATRIX, oddMatrix),
  check(TRADES, oddTrades),
  check(LOANS, oddLoans),
  check(SCENARIOS, oddScenarios),
  check(EXPOSURE_PROFILE, oddProfile),
]);

/** Market data whose example would pass for real beside the user's own figures. */
const INVENTED: readonly unknown[] = [RATE_TABLE, SCENARIOS, SPREADS_BY_RATING, EQUITY, BALANCE_SHEETS];

const leftAsExample = ({ answers: { ranges } }: Given, key: string, schema: Schema<unknown>): string[] =>
  INVENTED.includes(schema) && !ranges[key] && Object.keys(ranges).length > 0
    ? ['This is still the example, whose figures are invented.']
    : [];

/** Of answers that have been read. */
export const tableQueries = (given: Given): Query[] =>
  given.rangesInUse.flatMap(([key, { label, schema }]) =>
    [...leftAsExample(given, key, schema), ...(CHECKS.get(schema.read)?.(given.table(schema)) ?? [])].map(
      (text) => ({
        text: `${label}: ${text}`,
        about: [key],
      }),
    ),
  );
