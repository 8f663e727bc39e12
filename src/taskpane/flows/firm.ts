import { addMonths, dayOf, isoText } from '../../engine/dates/day';
import { nonNegativeNumber, positiveNumber } from '../../read/values/numbers';
import { rate, volatility } from '../../read/values/decimals';
import { years } from '../../read/values/terms';
import { kmvModel, mertonModel, type KmvInputs, type MertonInputs } from '../../sheets/models/firm';
import { runModel } from '../../sheets/models/model';
import { choice, column, field, range, type Texts } from '../inputs/input';
import { readHistory } from '../inputs/tables';
import type { Form } from './form';

const isMerton = ({ model }: Texts): boolean => model === 'merton';
const isKmv = (texts: Texts): boolean => !isMerton(texts);

const PERIODS_A_YEAR: Readonly<Record<string, number>> = { weekly: 52, monthly: 12 };
const MONTHLY_EQUITY = [45, 41, 44, 38, 35, 39, 42, 36, 31, 34, 37, 32, 33];

export const firm: Form = {
  title: 'A firm from its equity',
  summary: 'Merton and KMV',
  icon: 'firm',
  sheetName: 'Firm',
  about: 'Equity is a call on the assets, struck at the debt. Give all amounts in one unit of money.',
  steps: {
    Equity: {
      model: {
        kind: 'choice',
        label: 'Model',
        choices: [
          { value: 'merton', label: 'Merton', hint: "From today's equity and its volatility." },
          { value: 'kmv', label: 'KMV', hint: 'From a history of equity values.' },
        ],
      },
      equity: field('Equity', 'amount', '3', { hint: 'Market value.', when: isMerton }),
      volatility: field('Equity volatility', 'rate', '80%', { feeds: 'equityVolatility', when: isMerton }),
      history: range(
        'Equity history',
        [
          ['Date', 'Equity'],
          ...MONTHLY_EQUITY.map((value, i) => [isoText(addMonths(dayOf(2024, 12, 31), i)), value]),
        ],
        {
          hint: 'Market values or share prices, beside dates or else oldest first.',
          columns: [
            column('Date', 'date', /date/i, true),
            column('Equity', 'amount', /equity|cap|close|price|value/i),
          ],
          when: isKmv,
        },
      ),
      shares: field('Shares', 'count', '', { isOptional: true, hint: 'If those are prices.', when: isKmv }),
      spacing: choice(
        'Spacing',
        { dated: 'By date, or daily', weekly: 'Weekly', monthly: 'Monthly' },
        { isNarrow: true, when: isKmv },
      ),
    },
    Debt: {
      debt: field('Debt', 'amount', '10', { hint: 'Face value.', when: isMerton }),
      shortDebt: field('Short-term debt', 'amount', '70', { when: isKmv }),
      longDebt: field('Long-term debt', 'amount', '60', { hint: 'Half of it counts.', when: isKmv }),
      maturity: field('Maturity', 'years', '1Y'),
      rate: field('Interest rate', 'rate', '5%', { hint: 'Continuous.' }),
    },
  },
  fill(given, sheet) {
    const shared = { maturity: given.value('maturity', years), rate: given.value('rate', rate) };
    if (isMerton(given.texts)) {
      const inputs: MertonInputs = {
        equity: given.value('equity', positiveNumber),
        equityVolatility: given.value('volatility', volatility),
        debt: given.value('debt', positiveNumber),
        ...shared,
      };
      return runModel(mertonModel, inputs, sheet);
    }
    const inputs: KmvInputs = {
      history: readHistory(given, 'history'),
      shares: given.optional('shares', positiveNumber),
      periodsPerYear: PERIODS_A_YEAR[given.texts.spacing],
      shortDebt: given.value('shortDebt', nonNegativeNumber),
      longDebt: given.value('longDebt', nonNegativeNumber),
      ...shared,
    };
    return runModel(kmvModel, inputs, sheet);
  },
};
