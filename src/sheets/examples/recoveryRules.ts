import { recoveryRules as pricesByRule } from '../../functions/bonds/price';
import type { LabelOf } from '../../functions/runner/call';
import type { Range } from '../builder/range';
import { STYLES } from '../builder/style';
import { INPUTS_HEADING } from '../models/inputArea';
import { example } from './example';
import { SLIDES } from './sources';

const RULES = {
  'Default-free': 'The same cash flows with no risk',
  'Zero recovery': 'Nothing is recovered',
  'Face at default': 'A fraction of face, at once',
  'Face at period end': 'A fraction of face, on the next coupon date',
  'Face at maturity': 'A fraction of face, at maturity',
  Treasury: 'A fraction of the default-free value of what is still owed',
  'Market value': 'A fraction of the price just before default',
};

export const recoveryRules = example({
  title: 'Recovery rules',
  group: 'Bonds and recovery',
  summary: 'One bond, six ways to recover',
  lesson:
    'A recovery rate means little until you say what it is a fraction of, and when it is paid. This bond has a high coupon and interest rates are 0, which pulls the rules far apart: without risk it is worth twice its face, so recovering a share of that value can pay more than par. Raise the interest rate to 10%, and it starts to matter when the recovery is paid.',
  source: `Models: Jarrow and Turnbull (1995); Duffie and Singleton (1999). Bond and published figures: ${SLIDES}. The hazard rate and the recovery of 60% are our choice.`,
  inputs: { maturity: 10, coupon: 0.1, hazard: 0.2, discount: 0, recovery: 0.6, fraction: 0.5, before: 60 },
  model(sheet, given) {
    sheet.heading(INPUTS_HEADING);
    const bond = {
      maturity: sheet.input('Maturity', given.maturity, 'years', 'Years'),
      coupon: sheet.input('Coupon rate', given.coupon, 'rate', 'Paid once a year, on a face of 100'),
      hazard: sheet.input('Hazard rate', given.hazard, 'rate'),
      discount: sheet.input('Interest rate', given.discount, 'rate', 'Compounded continuously'),
    };
    const recovery = sheet.input('Recovery', given.recovery, 'rate');
    const figure = (
      label: string,
      fraction: Range,
      field: LabelOf<typeof pricesByRule>,
      priceBefore?: number,
    ): Range =>
      sheet.result(
        label,
        pricesByRule,
        { ...bond, recovery: fraction },
        { field, frequency: 1, pre_default_price: priceBefore },
      );

    sheet.heading('Price under each rule');
    const [defaultFree] = Object.entries(RULES).map(([rule, meaning]) => {
      const price = figure(rule, recovery, rule as keyof typeof RULES);
      sheet.put(price.cell(0, 1), meaning, 'text', STYLES.hint);
      return price;
    });

    sheet.heading('What a holder gets if default comes today');
    const fraction = sheet.input('Fraction recovered', given.fraction, 'rate');
    const before = sheet.input('Price just before default', given.before, 'price', 'After a slow slide');
    figure('Of face', fraction, 'Face amount');
    figure('Of the default-free value', fraction, 'Treasury amount');
    const sudden = figure('Of market value, from par', fraction, 'Market value amount', 100);
    const slow = sheet.labelled(
      'Of market value, after the slide',
      { formula: `${fraction}*${before}` },
      'price',
    );
    const toPar = figure('Treasury fraction that pays par', fraction, 'Treasury fraction at par');
    return { defaultFree, sudden, slow, toPar };
  },
  printed: ({ defaultFree, sudden, slow, toPar }) => [
    ['Default-free price', defaultFree, '200'],
    ['Market value recovered, from par', sudden, '50'],
    ['Market value recovered, after the slide', slow, '30'],
    ['Treasury fraction that pays par', toPar, '50%'],
  ],
  cautions: [
    'Texts give the name Jarrow-Turnbull both to Face at maturity and to Treasury. The two agree only for a bond without coupons: set the coupon rate to 0 to see it.',
  ],
});
