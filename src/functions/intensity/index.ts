import { cir, twoFactor } from './cir';
import { gaussian, simulate } from './correlated';
import { fittedCir } from './fitCir';
import { fittedLattice, lattice } from './lattice';
import { swap } from './swap';

export const INTENSITY_FUNCTIONS = [
  cir,
  fittedCir,
  gaussian,
  twoFactor,
  simulate,
  lattice,
  fittedLattice,
  swap,
];
