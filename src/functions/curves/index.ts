import { bootstrap, workedTable } from './bootstrap';
import { bootstrapAll } from './bootstrapAll';
import { hazardCurve, ratesCurve } from './labelled';
import { defaultProb, discountFactor, fromSpread, hazardRate, survival } from './lookups';

export const CURVE_FUNCTIONS = [
  bootstrap,
  workedTable,
  bootstrapAll,
  hazardCurve,
  survival,
  defaultProb,
  hazardRate,
  fromSpread,
  ratesCurve,
  discountFactor,
];
