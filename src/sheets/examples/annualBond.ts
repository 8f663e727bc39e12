// The bond that the two Poisson tables share.
import type { Range } from '../builder/range';
import { STYLES } from '../builder/style';
import type { ExampleSheet } from './exampleSheet';

export const BOND_YEARS = 3;

/** In the order that BOND.ANNUALTABLE and CDS.ANNUALTABLE take them. */
export function annualBondInputs(sheet: ExampleSheet): Range[] {
  const face = sheet.input('Face value', 100, 'amount');
  const coupon = sheet.input('Coupon rate', 0.05, 'rate', 'Paid once a year');
  const defaultProb = sheet.input(
    'Default probability',
    0.005,
    'probability',
    'In each year, if alive at its start',
  );
  const recovery = sheet.input('Recovery', 0.6, 'rate', 'Of face, at the end of the year');
  const rates = sheet.skip().table([
    { header: 'Year', format: 'count', values: [1, 2, 3] },
    { header: 'Forward rate', format: 'rate', values: [0.025, 0.0275, 0.03], style: STYLES.input },
  ]);
  return [rates.field('Forward rate'), defaultProb, coupon, recovery, face];
}
