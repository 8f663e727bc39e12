import type { Range } from '../builder/range';
import { STYLES } from '../builder/style';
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
  write(sheet) {
    const bond = [
      sheet.input('Maturity', 10, 'years', 'Years'),
      sheet.input('Coupon rate', 0.1, 'rate', 'Paid once a year, on a face of 100'),
      sheet.input('Hazard rate', 0.2, 'rate'),
      sheet.input('Interest rate', 0, 'rate', 'Compounded continuously'),
    ];
    const recovery = sheet.input('Recovery', 0.6, 'rate');
    const figure = (label: string, fraction: Range, field: string, ...options: string[]): Range =>
      sheet.figure(label, 'BOND.RECOVERY', [...bond, fraction, null], field, 'frequency=1', ...options);

    sheet.heading('Price under each rule');
    const [defaultFree] = Object.entries(RULES).map(([rule, meaning]) => {
      const price = figure(rule, recovery, rule);
      sheet.put(price.cell(0, 1), meaning, 'text', STYLES.hint);
      return price;
    });

    sheet.heading('What a holder gets if default comes today');
    const fraction = sheet.input('Fraction recovered', 0.5, 'rate');
    const before = sheet.input('Price just before default', 60, 'price', 'After a slow slide');
    figure('Of face', fraction, 'Face amount');
    figure('Of the default-free value', fraction, 'Treasury amount');
    const sudden = figure(
      'Of market value, from par',
      fraction,
      'Market value amount',
      'pre_default_price=100',
    );
    const slow = sheet.labelled(
      'Of market value, after the slide',
      { formula: `${fraction}*${before}` },
      'price',
    );
    const toPar = figure('Treasury fraction that pays par', fraction, 'Treasury fraction at par');

    sheet.compare([
      ['Default-free price', defaultFree, '200'],
      ['Market value recovered, from par', sudden, '50'],
      ['Market value recovered, after the slide', slow, '30'],
      ['Treasury fraction that pays par', toPar, '50%'],
    ]);
    sheet.cautions(
      'Texts give the name Jarrow-Turnbull both to Face at maturity and to Treasury. The two agree only for a bond without coupons: set the coupon rate to 0 to see it.',
    );
  },
});
