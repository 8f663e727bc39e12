import { kmv } from './kmv';
import { fittedMerton, merton } from './merton';

export const FIRM_FUNCTIONS = [merton, fittedMerton, kmv];
