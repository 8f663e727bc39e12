import { fromYields } from '../../functions/defaults/fromYields';
import { STYLES } from '../builder/style';
import { INPUTS_HEADING } from '../models/inputArea';
import { comparisons } from './comparison';
import { example } from './example';
import { SURVEY } from './sources';

export const parYields = example({
  title: 'Default from par yields',
  group: 'Bonds and recovery',
  summary: 'The same, from coupon bonds at par',
  lesson:
    'Coupon bonds mix several dates, so they must first be stripped. The one-year bond gives the value of 1 promised in a year; take that from the two-year bond and the second year is left, and so on. How far each risky factor falls short of the default-free one then shows the probability of default.',
  source: `Model: Jarrow and Turnbull (1995). Published figures: Table 1.2 of ${SURVEY}.`,
  inputs: {
    recovery: 0.5,
    terms: [1, 2, 3],
    defaultFreeForwardRates: [0.03, 0.04, 0.05],
    riskyParCoupons: [0.08, 0.1, 0.12],
  },
  model(sheet, given) {
    sheet.heading(INPUTS_HEADING);
    const recovery = sheet.input('Recovery', given.recovery, 'rate', 'Of the default-free value');
    const yields = sheet.skip().table([
      { header: 'Term', format: 'count', values: given.terms },
      {
        header: 'Default-free forward rate',
        format: 'rate',
        values: given.defaultFreeForwardRates,
        style: STYLES.input,
      },
      { header: 'Risky par coupon', format: 'rate', values: given.riskyParCoupons, style: STYLES.input },
    ]);
    const [terms, riskFree, risky] = [0, 1, 2].map((column) => yields.columnAt(column).body);
    const args = { terms, riskFree, risky, recovery };
    const options = { yields: 'par', benchmark: 'forward' } as const;
    sheet.heading('By the model').call(fromYields, args, options);
    const printed = sheet
      .heading('By the page’s rule of thumb')
      .call(fromYields, args, { ...options, method: 'printed' });
    return { printed };
  },
  printed: ({ printed }) => [
    ...comparisons('Risky factor, year', printed.field('Risky factor'), '0.9259 0.8249 0.70527'),
    ...comparisons(
      'Default-free factor, year',
      printed.field('Default-free factor'),
      '0.9709 0.9335 0.88908',
    ),
    ...comparisons(
      'Conditional default, year',
      printed.field('Conditional default probability'),
      '0.09259 0.15032 0.219393',
    ),
  ],
  cautions: [
    'The page calls 3%, 4% and 5% par coupons and states no recovery. Its figures need them to be one-year forward rates, with a recovery of 50%. As par coupons they would give factors of 0.9242 and 0.8621, not 0.9335 and 0.8891.',
    'Its formula for the third year divides by that year’s own survival. Its table rightly does not.',
    'Its rule of thumb agrees with the model in the first year only. By year 3 the model gives default a probability of 41.35%, and the rule 39.81%.',
  ],
});
