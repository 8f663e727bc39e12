import { isoText } from '../../engine/dates/day';
import { TRADING_DAYS } from '../../engine/firm/observationTimes';
import { BALANCE_SHEETS, inUnitOfEquity, type BalanceSheet } from '../../read/schemas/balanceSheets';
import { EQUITY } from '../../read/schemas/equitySeries';
import type { Preview } from '../../sheets/models/preview';
import type { Given } from '../inputs/readAnswers';
import { typedDebt } from '../inputs/typedDebt';
import { attempt } from '../problem';
import { isWithin, queryIf, type Query, type Span } from './query';

/** Equity over debt, from below a weak bank's to above that of a firm with almost no debt. */
const USUAL_RATIO: Span = [0.02, 500];
/** An undated history shorter than this is more likely of months or weeks than of days. */
const FEWEST_DAYS = 40;
/** A year's accounts are out within this many days of the last year's end. */
const OLDEST_DEBT = 500;

const SPACINGS: Readonly<Record<number, string>> = {
  [TRADING_DAYS]: 'daily',
  52: 'weekly',
  26: 'fortnightly',
  12: 'monthly',
  4: 'quarterly',
  1: 'yearly',
};

const amountText = (amount: number): string =>
  amount.toLocaleString('en-US', { maximumSignificantDigits: 6 });

const against = (equity: number, debt: number): string =>
  `Equity of ${amountText(equity)} is ${equity < debt ? 'tiny' : 'huge'} beside debt of ${amountText(debt)}.`;

export function mertonQueries(given: Given): Query[] {
  const [equity, debt] = [given.number('equity'), given.number('debt')];
  const cause =
    equity < debt
      ? 'Is it the price of one share, or in another unit than the debt?'
      : 'Are both in one unit?';
  return queryIf(!isWithin(equity / debt, USUAL_RATIO), () => ({
    text: `${against(equity, debt)} ${cause}`,
    about: ['equity', 'debt'],
  }));
}

/** The balance sheet that applies at the last equity value, unless the model refuses them. */
function latestDebt(given: Given): BalanceSheet | undefined {
  const series = given.table(EQUITY);
  const lastKnown = (series.dates?.at(-1) ?? -Infinity) - given.number('lag');
  const { value } = attempt(() =>
    inUnitOfEquity(given.table(BALANCE_SHEETS), series, given.optional('shares')),
  );
  return value?.filter(({ date }) => date <= lastKnown).at(-1);
}

function ageQueries(given: Given, { date }: BalanceSheet): Query[] {
  const end = given.table(EQUITY).dates?.at(-1) ?? date;
  return queryIf(end - date > OLDEST_DEBT, () => ({
    text: `The equity runs to ${isoText(end)}, but the latest balance sheet by then is of ${isoText(date)}. Is a later one missing?`,
    about: ['debts', 'history'],
  }));
}

/** `debtKey` is the input that holds the `debt`. */
function sizeQueries(given: Given, { headlines }: Preview, debt: number, debtKey: string): Query[] {
  const { values } = given.table(EQUITY);
  const shares = given.optional('shares');
  const equity = values[values.length - 1] * (shares ?? 1);
  const about = ['shares', 'history', debtKey];
  const arePrices =
    'If the history is of share prices, enter Shares, in millions if the debt is in millions.';
  const smallCause =
    shares === undefined ? arePrices : 'Are Shares and the debt both in units, or both in millions?';
  if (equity / debt < USUAL_RATIO[0]) return [{ text: `${against(equity, debt)} ${smallCause}`, about }];
  if (equity / debt > USUAL_RATIO[1])
    return shares === undefined
      ? [{ text: `${against(equity, debt)} Are both in one unit?`, about: [debtKey, 'history'] }]
      : [
          {
            text: `${against(equity, debt)} Give Shares in millions if the debt is, or none if the history is of market values.`,
            about,
          },
        ];
  const isLikely = headlines.some(({ format, value }) => format === 'probability' && Number(value) > 0.5);
  return queryIf(isLikely, () => ({
    text: `Default within a year comes out more likely than not. ${smallCause}`,
    about,
  }));
}

/** `chosen` is the observations a year, unless that is left to the dates. */
function spacingQueries(given: Given, chosen: number | undefined): Query[] {
  const { dates, values, periodsPerYear } = given.table(EQUITY);
  const about = ['spacing', 'history'];
  if (!dates)
    return queryIf(chosen === undefined && values.length < FEWEST_DAYS, () => ({
      text: `These ${values.length} values have no dates, and are taken as daily. Are they?`,
      about,
      fixes: ['weekly', 'monthly'].map((spacing) => ({ label: `They are ${spacing}`, texts: { spacing } })),
    }));
  return queryIf(chosen !== undefined && chosen !== periodsPerYear, () => ({
    text: `Spacing is ${given.texts.spacing}, but the dates are ${SPACINGS[periodsPerYear] ?? 'not'}. That misstates the volatility.`,
    about,
    fixes: [{ label: 'Go by the dates', texts: { spacing: 'dated' } }],
  }));
}

function debtQueries(given: Given, preview: Preview): Query[] {
  if (given.texts.model === 'kmv')
    return sizeQueries(
      given,
      preview,
      typedDebt(given, 'shortDebt') + typedDebt(given, 'longDebt'),
      'shortDebt',
    );
  const latest = latestDebt(given);
  if (!latest) return [];
  return [
    ...sizeQueries(given, preview, latest.shortDebt + latest.longDebt, 'debts'),
    ...ageQueries(given, latest),
  ];
}

export const kmvQueries = (given: Given, preview: Preview, periodsPerYear: number | undefined): Query[] => [
  ...debtQueries(given, preview),
  ...spacingQueries(given, periodsPerYear),
];
