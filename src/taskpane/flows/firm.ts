import { addMonths, dayOf, isoText } from '../../engine/dates/day';
import { InputError, using } from '../../engine/errors';
import { lagDays } from '../../functions/firm/kmvDated';
import { hasBalanceSheets, hasEquityHistory } from '../../read/recognise';
import { BALANCE_SHEETS, inUnitOfEquity, type BalanceSheets } from '../../read/schemas/balanceSheets';
import { EQUITY, type EquitySeries } from '../../read/schemas/equitySeries';
import { flatRate, volatility } from '../../read/values/decimals';
import { amount, nonNegative, positive, relativeAmount } from '../../read/values/money';
import { years } from '../../read/values/terms';
import {
  datedKmvModel,
  kmvModel,
  mertonModel,
  type DatedKmvInputs,
  type HistoryInputs,
  type MertonInputs,
} from '../../sheets/models/firm';
import { runModel } from '../../sheets/models/model';
import { EXERCISE } from '../../sheets/solver/exercise';
import { mertonExercise } from '../../sheets/solver/merton';
import { briefText } from '../inputs/fieldText';
import { choice, field, range, type ShownTable, type Texts } from '../inputs/input';
import type { Given } from '../inputs/readAnswers';
import { equityMultiple, typedDebt } from '../inputs/typedDebt';
import { kmvQueries, mertonQueries } from '../plausibility/firm';
import type { Form } from './form';
import { MENU } from '../menu';

const isMerton = ({ model }: Texts): boolean => model === 'merton';
const isKmv = (texts: Texts): boolean => !isMerton(texts);
const hasOneDebt = ({ model }: Texts): boolean => model === 'kmv';
const hasDatedDebt = ({ model }: Texts): boolean => model === 'dated';

const DATED_ABOUT =
  'Equity is a call on the assets, struck at the short-term debt and half the long-term debt. Each balance sheet applies from its date, plus the days until published, up to the next. New debt counts as financing, not as a return on the assets.';

const MERTON_NOTE =
  'The assets grow at the interest rate, so every probability here is risk-neutral. Among the results, Debt is at market value.';

const DRIFT_NOTE = 'The default probability allows for the estimated drift; the distance does not.';

const PERIODS_A_YEAR: Readonly<Record<string, number>> = { weekly: 52, monthly: 12 };
const MONTHLY_EQUITY = [45, 41, 44, 38, 35, 39, 42, 36, 31, 34, 37, 32, 33];

const shownHistory = ({ values, dates, positions }: EquitySeries): ShownTable => ({
  header: [dates ? 'Date' : 'Period', 'Equity'],
  rows: values.map((value, i) => [
    dates ? isoText(dates[i]) : String(positions[i]),
    briefText(value, 'amount'),
  ]),
});

const shownDebts = ({ figures }: BalanceSheets): ShownTable => ({
  header: ['Date', 'Short-term', 'Long-term'],
  rows: figures.map(({ date, shortDebt, longDebt }) => [
    isoText(date),
    briefText(shortDebt, 'amount'),
    briefText(longDebt, 'amount'),
  ]),
});

/** Without dates, a gap keeps its row, so that the time across it counts. */
function historyOf({ values, dates, positions, sources }: EquitySeries): HistoryInputs['history'] {
  if (dates) return { values, dates, sources };
  const places = new Array<number>(positions[positions.length - 1] + 1).fill(-1);
  positions.forEach((position, i) => (places[position] = i));
  return { values: places.map((i) => values[i] ?? null), sources: places.map((i) => sources[i]) };
}

const debtTerms = (given: Given): Pick<MertonInputs, 'maturity' | 'rate'> => ({
  maturity: given.number('maturity'),
  rate: given.number('rate'),
});

const mertonInputs = (given: Given): MertonInputs => ({
  equity: given.number('equity'),
  equityVolatility: given.number('volatility'),
  debt: given.number('debt'),
  ...debtTerms(given),
});

export const firm: Form = {
  ...MENU.firm,
  sheetName: 'Firm',
  about: 'Equity is a call on the assets, struck at the debt. Give all amounts in one unit of money.',
  rowIs: 'Firm',
  wording: (texts) => ({
    ...firm,
    about: `${hasDatedDebt(texts) ? DATED_ABOUT : firm.about} ${isKmv(texts) ? DRIFT_NOTE : MERTON_NOTE}`,
  }),
  canBeLive: isMerton,
  steps: {
    Equity: {
      model: {
        kind: 'choice',
        label: 'Model',
        choices: [
          { value: 'merton', label: 'Merton', hint: "From today's equity and its volatility." },
          { value: 'kmv', label: 'KMV', hint: 'From a history of equity values.' },
          { value: 'dated', label: 'KMV, changing debt', hint: 'The same, with dated balance sheets.' },
        ],
      },
      equity: field('Equity', positive(relativeAmount), 'amount', '3', {
        hint: 'Market value.',
        when: isMerton,
      }),
      volatility: field('Equity volatility', volatility, 'rate', '80%', {
        feeds: 'equityVolatility',
        when: isMerton,
      }),
      history: range(
        'Equity history',
        EQUITY,
        [
          ['Date', 'Equity'],
          ...MONTHLY_EQUITY.map((value, i) => [isoText(addMonths(dayOf(2024, 12, 31), i)), value]),
        ],
        {
          hint: 'Market values or share prices, beside dates or else oldest first.',
          shown: shownHistory,
          suits: hasEquityHistory,
          when: isKmv,
        },
      ),
      shares: field('Shares', positive(amount), 'count', '', {
        isOptional: true,
        hint: 'If those are prices.',
        when: isKmv,
      }),
      spacing: choice(
        'Spacing',
        { dated: 'By date, or daily', weekly: 'Weekly', monthly: 'Monthly' },
        { isNarrow: true, when: isKmv },
      ),
    },
    Debt: {
      debt: field('Debt', positive(relativeAmount), 'amount', '10', { hint: 'Face value.', when: isMerton }),
      shortDebt: field('Short-term debt', nonNegative(relativeAmount), 'amount', '70', { when: hasOneDebt }),
      longDebt: field('Long-term debt', nonNegative(relativeAmount), 'amount', '60', {
        hint: 'Half of it counts.',
        when: hasOneDebt,
      }),
      debts: range(
        'Balance sheets',
        BALANCE_SHEETS,
        [
          ['Date', 'Short-term debt', 'Long-term debt'],
          ['2024-09-30', 70, 60],
          ['2025-03-31', 72, 70],
          ['2025-09-30', 78, 66],
        ],
        {
          hint: 'Dates with short-term and long-term debt. Half of the long counts.',
          shown: shownDebts,
          suits: hasBalanceSheets,
          outranksFields: true,
          when: hasDatedDebt,
        },
      ),
      lag: field('Days until published', lagDays, 'count', '0', {
        hint: 'If dated by period end.',
        when: hasDatedDebt,
      }),
      early: {
        kind: 'choice',
        label: 'Equity before the first balance sheet',
        choices: [
          { value: 'error', label: 'Refused' },
          { value: 'drop', label: 'Left out', action: 'Leave out the earlier equity' },
          { value: 'first', label: 'Uses it, looking ahead', action: 'Use it for those dates too' },
        ],
        when: (texts) => hasDatedDebt(texts) && texts.early !== 'error',
      },
      maturity: field('Maturity', years, 'years', '1Y'),
      rate: field('Interest rate', flatRate, 'rate', '5%', { hint: 'Continuous.' }),
    },
  },
  fill(given, sheet) {
    if (isMerton(given.texts)) return runModel(mertonModel, mertonInputs(given), sheet);
    const series = given.table(EQUITY);
    const inputs: HistoryInputs = {
      history: historyOf(series),
      multiple: equityMultiple(given),
      shares: given.optional('shares'),
      periodsPerYear: PERIODS_A_YEAR[given.texts.spacing],
      ...debtTerms(given),
    };
    if (hasOneDebt(given.texts))
      return runModel(
        kmvModel,
        { ...inputs, shortDebt: typedDebt(given, 'shortDebt'), longDebt: typedDebt(given, 'longDebt') },
        sheet,
      );
    const debts = inUnitOfEquity(given.table(BALANCE_SHEETS), series, inputs.shares);
    const early = given.texts.early as DatedKmvInputs['early'];
    return runModel(datedKmvModel, { ...inputs, debts, lag: given.number('lag'), early }, sheet);
  },
  *exercise(given) {
    if (isKmv(given.texts))
      throw new InputError(EXERCISE, 'The exercise for Solver is Merton’s two equations, and KMV has none.', {
        remedy: using('model', 'merton'),
      });
    yield;
    return mertonExercise(mertonInputs(given));
  },
  queries: (given, preview) =>
    isMerton(given.texts)
      ? mertonQueries(given)
      : kmvQueries(given, preview, PERIODS_A_YEAR[given.texts.spacing]),
};
