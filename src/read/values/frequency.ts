import { oneOf } from './choice';
import { bareNumber } from './quantity';

const listedFrequency = oneOf([1, 2, 4, 12], {
  ...{ annual: 1, annually: 1, yearly: 1, A: 1, Y: 1, '1Y': 1, '12M': 1 },
  ...{ semiannual: 2, semiannually: 2, semi: 2, 'half yearly': 2, S: 2, SA: 2, '6M': 2 },
  ...{ quarterly: 4, Q: 4, '3M': 4, monthly: 12, M: 12, '1M': 12 },
  ...{ '1 year': 1, '12 months': 1, '6 months': 2, '3 months': 4, '1 month': 12 },
});

/** As lists of bonds and loans write them. Under "Frequency (months)", a bare number is the time between payments. */
export const paymentsAYear: typeof listedFrequency = {
  ...listedFrequency,
  read(cell, context) {
    const isInMonths = context.range?.header?.periodsPerYear === 12 && bareNumber(cell) !== undefined;
    return listedFrequency.read(isInMonths ? `${cell}M` : cell, context);
  },
};
