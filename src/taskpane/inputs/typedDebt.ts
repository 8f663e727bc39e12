// The debt that is typed beside a history of equity.
import { EQUITY } from '../../read/schemas/equitySeries';
import { hasOwnMultiple } from '../../read/values/money';
import type { Given } from './readAnswers';

/** What 1 stands for in the history. A share price has no multiple, so its header K or MM is a ticker. */
export const equityMultiple = (given: Given): number =>
  given.optional('shares') === undefined ? (given.table(EQUITY).multiple ?? 1) : 1;

/** In the unit of the equity, which a bare number shares. */
export const typedDebt = (given: Given, key: 'shortDebt' | 'longDebt'): number =>
  given.number(key) / (hasOwnMultiple(given.texts[key]) ? equityMultiple(given) : 1);
