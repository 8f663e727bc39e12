import { InputError } from '../../engine/errors';
import type { Work } from '../../engine/work';
import type { Range } from '../../sheets/builder/range';
import type { Argument } from '../../sheets/builder/sheetBuilder';
import { discountInputs, RECOVERY } from '../inputs/common';
import { choice, column, field, range, type Texts } from '../inputs/input';
import type { Flow } from './flow';
import { quoteTable } from './quoteTable';
import type { Report } from './report';

const isListed = ({ pool }: Texts): boolean => pool === 'listed';
const isAlike = (texts: Texts): boolean => !isListed(texts);
const isTranche = ({ product }: Texts): boolean => product === 'tranche';

interface Pool {
  /** The arguments hazards, correlation, discount and recovery. */
  readonly market: readonly Argument[];
  readonly options: Range | null;
}

function* fitPool(report: Report): Work<Pool> {
  const { inputs } = report;
  const { discount } = inputs;
  const names = inputs.at('names');
  const recovery = inputs.at('recovery');
  if (!names) {
    const args = [inputs.at('maturity'), inputs.at('spread'), discount, recovery, null, 'legs=mid'];
    const curve = yield* report.aside('The curve of each name', 'HAZARD.BOOTSTRAP', args);
    return {
      market: [curve, inputs.at('correlation'), discount, recovery],
      options: inputs.options({ names: inputs.at('count') }),
    };
  }
  const curves = yield* report.aside('The curves', 'HAZARD.BOOTSTRAPALL', [
    names,
    discount,
    recovery,
    null,
    'legs=mid',
  ]);
  const failed = report.valuesOf(curves.body).find(([, term]) => term === '');
  if (failed) throw new InputError('names', `${failed[0]} cannot be fitted (${failed[failed.length - 1]})`);
  const recoveries = recovery ?? names.columnAt(names.columns - 1);
  return { market: [curves, inputs.at('correlation'), discount, recoveries], options: null };
}

function* basket(report: Report, { market, options }: Pool): Work<void> {
  const ranks = yield* report.call('Swaps by rank', 'CDS.BASKET', [
    report.inputs.at('maturity'),
    ...market,
    null,
    options,
  ]);
  const spreads = ranks.field('Par spread');
  ['First to default', 'Second to default']
    .slice(0, spreads.rows)
    .forEach((label, i) => report.headline(label, spreads.cell(i), 'spread'));
  report.chart({
    title: 'Par spread',
    across: 'Rank',
    x: ranks.field('Rank'),
    xFormat: 'count',
    format: 'spread',
    series: [{ label: 'Par spread', y: spreads, shape: 'bars' }],
  });
}

function* tranches(report: Report, { market, options }: Pool): Work<void> {
  const { inputs } = report;
  const points = ['Attachment', 'Detachment'].map((header) => ({
    header,
    cells: inputs.column('tranches', header).body,
  }));
  const { result } = yield* report.sweep(
    'Tranches',
    points.map(({ header, cells }) => ({
      header,
      format: 'probability',
      values: Array.from({ length: cells.rows }, (_, row) => ({ formula: cells.cell(row).relative })),
    })),
    'CDS.TRANCHE',
    () => [
      inputs.at('maturity'),
      ...points.map(({ cells }) => cells),
      ...market,
      inputs.at('coupon'),
      null,
      options,
    ],
  );
  report.headline('First tranche, spread', result.field('Par spread').cell(0), 'spread');
  report.headline('Its upfront', result.field('Upfront').cell(0), 'rate');
  report.chart({
    title: 'Expected loss',
    across: 'Detachment',
    x: points[1].cells,
    xFormat: 'probability',
    format: 'probability',
    series: [{ label: 'Expected loss', y: result.field('Expected loss') }],
  });
}

export const pool: Flow = {
  title: 'Basket or tranche',
  summary: 'Correlated defaults in a pool',
  icon: 'layers',
  sheetName: 'Pool',
  about:
    'Equally weighted names in a one-factor Gaussian copula, with quarterly premiums and losses paid mid-period.',
  steps: {
    Names: {
      pool: choice('Pool', { listed: 'Names with their own quotes', alike: 'Names that are all alike' }),
      names: range(
        'CDS par spreads',
        [
          ['Name', '3Y (bp)', '5Y (bp)'],
          ['Alder', 45, 62],
          ['Birch', 70, 95],
          ['Cedar', 98, 124],
          ['Elm', 130, 155],
          ['Fir', 165, 190],
        ],
        {
          hint: 'Any layout of names, tenors and spreads, maybe with recoveries.',
          arrange: quoteTable,
          when: isListed,
        },
      ),
      count: field('Number of names', 'count', '125', { when: isAlike }),
      spread: field('Spread of each', 'spread', '90bp', { when: isAlike }),
    },
    Deal: {
      product: choice('Product', { basket: 'Nth-to-default basket', tranche: 'Tranches' }),
      maturity: field('Maturity', 'years', '5Y'),
      correlation: field('Correlation', 'probability', '30%'),
      ...discountInputs('4%'),
      recovery: { ...RECOVERY, hint: 'Unless the names have their own.' },
      coupon: field('Running coupon', 'spread', '500bp', { hint: 'For the upfronts.', when: isTranche }),
      tranches: range(
        'Tranches',
        [
          ['Attachment', 'Detachment'],
          ['0%', '3%'],
          ['3%', '7%'],
          ['7%', '10%'],
          ['10%', '15%'],
          ['15%', '30%'],
        ],
        {
          columns: [
            column('Attachment', 'probability', /attach|from/i),
            column('Detachment', 'probability', /detach|^to$/i),
          ],
          when: isTranche,
        },
      ),
    },
  },
  omits: ({ tables }) => (tables.names?.header?.includes('Recovery') ? ['recovery'] : []),
  *calculate(report) {
    const fitted = yield* fitPool(report);
    yield* isTranche(report.texts) ? tranches(report, fitted) : basket(report, fitted);
  },
};
