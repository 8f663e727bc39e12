// The bond that the two Poisson tables share.
import type { Range } from '../builder/range';
import { STYLES } from '../builder/style';
import type { ModelSheet } from '../models/modelSheet';

export const BOND_YEARS = 3;

export const ANNUAL_BOND = {
  face: 100,
  coupon: 0.05,
  defaultProb: 0.005,
  recovery: 0.6,
  forwards: [0.025, 0.0275, 0.03],
};

export function annualBondInputs(
  sheet: ModelSheet,
  given: typeof ANNUAL_BOND,
): Record<keyof typeof given, Range> {
  const face = sheet.input('Face value', given.face, 'amount');
  const coupon = sheet.input('Coupon rate', given.coupon, 'rate', 'Paid once a year');
  const defaultProb = sheet.input(
    'Default probability',
    given.defaultProb,
    'probability',
    'In each year, if alive at its start',
  );
  const recovery = sheet.input('Recovery', given.recovery, 'rate', 'Of face, at the end of the year');
  const rates = sheet.skip().table([
    { header: 'Year', format: 'count', values: given.forwards.map((_, i) => i + 1) },
    { header: 'Forward rate', format: 'rate', values: given.forwards, style: STYLES.input },
  ]);
  return { forwards: rates.field('Forward rate'), defaultProb, coupon, recovery, face };
}
