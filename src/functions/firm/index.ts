import { blackCox } from './blackCox';
import { geske } from './geske';
import { kmv } from './kmv';
import { lattice } from './lattice';
import { fittedMerton, merton } from './merton';
import { krs, longstaffSchwartz } from './twoFactor';

export const FIRM_FUNCTIONS = [merton, fittedMerton, kmv, lattice, blackCox, geske, longstaffSchwartz, krs];
