import { bootstrap, workedTable } from './bootstrap';
import { bootstrapAll } from './bootstrapAll';
import { hazardCurve, ratesCurve } from './labelled';
import { defaultProb, discountFactor, fromSpread, hazardRate, survival } from './lookups';
import { pick } from './pick';

export const CURVE_FUNCTIONS = [
  bootstrap,
  workedTable,
  bootstrapAll,
  pick,
  hazardCurve,
  survival,
  defaultProb,
  hazardRate,
  fromSpread,
  ratesCurve,
  discountFactor,
];
