import { basket } from './basket';
import { counterparty } from './counterparty';
import { baseCorrelation, tranche } from './tranche';

export const MULTI_NAME_FUNCTIONS = [counterparty, basket, tranche, baseCorrelation];
