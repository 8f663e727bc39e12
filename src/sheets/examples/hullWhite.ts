import { hullWhite as hullWhiteSwap } from '../../functions/cdsModels/hullWhite';
import { fromBonds } from '../../functions/defaults/fromBonds';
import { INPUTS_HEADING } from '../models/inputArea';
import { example } from './example';
import { SURVEY } from './sources';

export const hullWhite = example({
  title: 'Hull-White CDS from bonds',
  group: 'CDS curves and trades',
  summary: 'Six bonds price a default swap',
  lesson:
    'The gap between a bond’s price and its default-free value is the present value of its expected losses. Working from the shortest bond to the longest, each gap gives the default density up to that maturity. Those densities then price a CDS on the same issuer. Holders claim face and accrued interest, so the swap pays a little less than 1 − recovery.',
  source: `Model: Hull and White (2000), as retold in ${SURVEY}. No published figures are quoted here.`,
  inputs: {
    yieldNow: 0.05,
    recovery: 0.3,
    maturity: 5,
    coupon: 0.1,
    maturities: [1, 2, 3, 4, 5, 10],
    coupons: [0.07, 0.07, 0.07, 0.07, 0.07, 0.07],
    yields: [0.066, 0.067, 0.068, 0.069, 0.07, 0.072],
  },
  model(sheet, given) {
    sheet.heading(INPUTS_HEADING);
    const yieldNow = sheet.input(
      'Default-free yield',
      given.yieldNow,
      'rate',
      'All yields are compounded twice a year',
    );
    const recovery = sheet.input('Recovery', given.recovery, 'rate', 'Of face and accrued interest');
    const maturity = sheet.input(
      'Maturity of the CDS',
      given.maturity,
      'years',
      'Years; premiums are paid twice a year',
    );
    const coupon = sheet.input('Coupon of its reference bond', given.coupon, 'rate');
    const bonds = sheet.skip().inputTable([
      { header: 'Maturity', format: 'years', values: given.maturities },
      { header: 'Coupon', format: 'rate', values: given.coupons },
      { header: 'Yield', format: 'rate', values: given.yields },
    ]);

    sheet.heading('Default densities from the bonds');
    const rate = sheet.labelled('Continuous default-free rate', { formula: `2*LN(1+${yieldNow}/2)` }, 'rate');
    const quoted = {
      maturities: bonds.field('Maturity'),
      coupons: bonds.field('Coupon'),
      prices: bonds.field('Yield'),
    };
    const densities = sheet
      .skip()
      .call(fromBonds, { ...quoted, discount: rate, recovery }, { quote: 'yield', model: 'density' });

    const args = { maturity, density: densities, discount: rate, recovery, referenceCoupon: coupon };
    const swap = sheet.heading('The swap').call(hullWhiteSwap, args, { frequency: 2 });
    sheet.result('The same by the printed equation', hullWhiteSwap, args, {
      field: 'Risky par coupon',
      frequency: 2,
      method: 'printed',
    });
    return {
      swap,
      densities,
      details() {
        sheet.skip().chart({
          title: 'The hazard rate draws away from the density',
          xTitle: 'Years',
          yFormat: '0.0%',
          series: (['Hazard rate', 'Density'] as const).map((name) => ({
            name,
            x: densities.field('Term'),
            y: densities.field(name),
          })),
        });
      },
    };
  },
  headlines: ({ swap, densities }) => [
    ['Par spread of the CDS', swap.field('Par spread'), 'spread'],
    ['First default density', densities.field('Density').cell(0), 'rate'],
  ],
  cautions: [
    'The survey’s equation 41 for the risky par coupon pays accrued interest in full and then recovers part of it again. The five-year 7% bond above is at par, so the answer must be 7.000%; the printed equation gives 6.951%.',
    'It also describes the density as conditional on survival. The density is seen from today, and the conditional rate is the hazard rate, which is higher.',
  ],
});
