import { basket } from './basket';
import { baseCorrelation, tranche } from './tranche';

export const MULTI_NAME_FUNCTIONS = [basket, tranche, baseCorrelation];
