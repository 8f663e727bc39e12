import type { Work } from '../../engine/work';
import type { LabelledRange } from '../../sheets/builder/range';
import { steppedChart } from '../charts/chartData';
import { figure } from '../figures';
import { discountInputs, RECOVERY, TERM_COLUMN } from '../inputs/common';
import { choice, column, field, range, type Inputs, type Texts } from '../inputs/input';
import type { Flow } from './flow';
import type { Report } from './report';

const TITLE = 'Implied default probabilities';

const isPrices = ({ source }: Texts): boolean => source === 'prices';
const isYields = (texts: Texts): boolean => !isPrices(texts);

const forPrices = (inputs: Inputs): Inputs =>
  Object.fromEntries(
    Object.entries(inputs).map(([key, input]) => [
      key,
      { ...input, when: (texts: Texts) => isPrices(texts) && (input.when?.(texts) ?? true) },
    ]),
  );

function fromPrices(report: Report): Work<LabelledRange> {
  const { inputs, texts } = report;
  const bonds = ['Maturity', 'Coupon', 'Price'].map((label) => inputs.column('bonds', label));
  const market = [inputs.discount, inputs.at('recovery'), inputs.at('tradeDate')];
  return report.call(TITLE, 'HAZARD.FROMBONDS', [...bonds, ...market, `frequency=${texts.frequency}`]);
}

function fromYields(report: Report): Work<LabelledRange> {
  const { inputs, texts } = report;
  const yields = ['Term', 'Default-free yield', 'Risky yield'].map((label) => inputs.column('yields', label));
  return report.call(TITLE, 'HAZARD.FROMYIELDS', [...yields, inputs.at('recovery'), texts.convention]);
}

export const bonds: Flow = {
  title: 'Default from bonds',
  summary: 'Probabilities from prices or yields',
  icon: 'bond',
  sheetName: 'Bond defaults',
  about: 'Risk-neutral default probabilities: the whole of the spread is put down to default.',
  steps: {
    Bonds: {
      source: choice('Start from', { prices: 'Bond prices', yields: 'Yields' }),
      bonds: range(
        'Bonds of one issuer',
        [
          ['Maturity', 'Coupon', 'Price'],
          ['1Y', '5%', 100.1],
          ['3Y', '5.5%', 101],
          ['5Y', '6%', 102.4],
          ['10Y', '6%', 100.5],
        ],
        {
          hint: 'Maturity, coupon and clean price per 100.',
          columns: [
            { ...TERM_COLUMN, label: 'Maturity' },
            column('Coupon', 'rate', /coupon|cpn/i),
            column('Price', 'price', /price|px|clean/i),
          ],
          when: isPrices,
        },
      ),
      yields: range(
        'Yields',
        [
          ['Term', 'Default-free', 'Risky'],
          ['1Y', '5%', '5.25%'],
          ['2Y', '5%', '5.5%'],
          ['3Y', '5%', '5.7%'],
          ['5Y', '5%', '5.95%'],
        ],
        {
          hint: "Term, the default-free yield and the issuer's.",
          columns: [
            TERM_COLUMN,
            column('Default-free yield', 'rate', /free|treas|gov|swap|bench/i),
            column('Risky yield', 'rate', /risky|corp|issuer/i),
          ],
          when: isYields,
        },
      ),
    },
    Market: {
      ...forPrices({
        ...discountInputs('4%'),
        frequency: {
          kind: 'choice',
          label: 'Coupons a year',
          isNarrow: true,
          choices: ['2', '1', '4', '12'].map((value) => ({ value, label: value })),
        },
        tradeDate: field('Settlement date', 'date', '', {
          isOptional: true,
          hint: 'If maturities are dates.',
        }),
      }),
      convention: choice(
        'The yields are',
        {
          'yields=zero': 'Zero rates, continuous',
          'compounding=1': 'Zero rates, annual',
          'yields=par': 'Par yields, annual',
          'yields=par; frequency=2': 'Par yields, semiannual',
        },
        { when: isYields },
      ),
      recovery: RECOVERY,
    },
  },
  *calculate(report) {
    const curve = yield* isPrices(report.texts) ? fromPrices(report) : fromYields(report);
    const [terms, probabilities] = [curve.field('Term'), curve.field('Default probability')];
    const last = terms.rows - 1;
    report.headline(
      `Default in ${figure(report.numbersIn(terms)[last], 'years')} years`,
      probabilities.cell(last),
      'probability',
    );
    report.headline('Hazard rate by then', curve.field('Hazard rate').cell(last), 'rate');
    report.chart({
      title: 'Default probability',
      across: 'Term in years',
      x: terms,
      format: 'probability',
      series: [{ label: 'Default probability', y: probabilities }],
    });
    report.charts.push(
      steppedChart('Hazard rate', report.numbersIn(terms), report.numbersIn(curve.field('Hazard rate'))),
    );
  },
};
