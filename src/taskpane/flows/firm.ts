import { addMonths, dayOf, isoText } from '../../engine/dates/day';
import type { Work } from '../../engine/work';
import { choice, column, field, range, type Texts } from '../inputs/input';
import type { Flow } from './flow';
import type { Report } from './report';

const isMerton = ({ model }: Texts): boolean => model === 'merton';
const isKmv = (texts: Texts): boolean => !isMerton(texts);

const PERIODS_A_YEAR: Readonly<Record<string, number>> = { weekly: 52, monthly: 12 };
const MONTHLY_EQUITY = [45, 41, 44, 38, 35, 39, 42, 36, 31, 34, 37, 32, 33];

function* merton(report: Report): Work<void> {
  const { inputs } = report;
  const [debt, rate] = [inputs.at('debt'), inputs.at('rate')];
  const firm = yield* report.call('The firm', 'FIRM.FITMERTON', [
    inputs.at('equity'),
    debt,
    inputs.at('maturity'),
    inputs.at('volatility'),
    rate,
  ]);
  const { cases, result } = yield* report.sweep(
    'If the same debt fell due at other terms',
    [{ header: 'Term', format: 'years', values: [0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 7, 10] }],
    'FIRM.MERTON',
    (terms) => [firm.field('Assets'), debt, terms.body, firm.field('Asset volatility'), rate],
  );
  report.headline('Default probability', firm.field('Default probability'), 'probability');
  report.headline('Distance to default', firm.field('Distance to default'), 'number');
  report.chart({
    title: 'Credit spread',
    across: 'Term in years',
    x: cases.body,
    format: 'spread',
    series: [{ label: 'Spread', y: result.field('Spread') }],
  });
}

function* kmv(report: Report): Work<void> {
  const { inputs, texts } = report;
  const args = ['history', 'shortDebt', 'longDebt', 'maturity', 'rate'].map((key) => inputs.at(key));
  const periods = PERIODS_A_YEAR[texts.spacing] ?? null;
  const options = inputs.options({ method: 'mle', shares: inputs.at('shares'), periods, show: 'series' });
  const firm = yield* report.call('The firm', 'FIRM.KMV', [
    ...args,
    null,
    options.slice(0, options.rows - 1),
  ]);
  const series = yield* report.call('Its history', 'FIRM.KMV', [...args, null, options], 'number');
  const isDated = report.valuesOf(series)[0][0] === 'Date';
  report.headline('Default in a year', firm.field('Default probability'), 'probability');
  report.headline('Distance to default', firm.field('Distance to default'), 'number');
  report.chart({
    title: 'Assets and equity',
    across: isDated ? 'Date' : 'Period',
    x: series.columnAt(0).body,
    xFormat: isDated ? 'date' : 'count',
    format: 'amount',
    series: ['Assets', 'Equity'].map((label) => ({ label, y: series.field(label) })),
  });
}

export const firm: Flow = {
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
      volatility: field('Equity volatility', 'rate', '80%', { when: isMerton }),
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
  calculate: (report) => (isMerton(report.texts) ? merton(report) : kmv(report)),
};
