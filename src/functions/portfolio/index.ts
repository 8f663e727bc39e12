import { creditVar } from './creditVar';
import { joint } from './joint';
import { loss } from './loss';
import { revalue } from './revalue';

export const PORTFOLIO_FUNCTIONS = [joint, loss, creditVar, revalue];
