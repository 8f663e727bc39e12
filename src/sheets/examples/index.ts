import { blackCoxLattice } from './blackCoxLattice';
import { book } from './book';
import { creditMetrics } from './creditMetrics';
import { defaultTime } from './defaultTime';
import { disneyAnnual } from './disneyAnnual';
import { disneyQuarterly } from './disneyQuarterly';
import { duffieSingleton } from './duffieSingleton';
import type { Example } from './example';
import { hullWhite } from './hullWhite';
import { intensityLattice } from './intensityLattice';
import { jointDefault } from './jointDefault';
import { kkm } from './kkm';
import { mertonCalibration } from './mertonCalibration';
import { mertonLattice } from './mertonLattice';
import { mertonSpreads } from './mertonSpreads';
import { parYields } from './parYields';
import { poissonBond } from './poissonBond';
import { poissonCds } from './poissonCds';
import { recoveryRules } from './recoveryRules';
import { telecoms } from './telecoms';
import { ticket } from './ticket';
import { tranches } from './tranches';
import { moodys, standardAndPoors, withdrawnRatings } from './transitionMatrices';
import { zeroYields } from './zeroYields';

export { EXERCISES } from './exercises';

/** In the order that the gallery shows them. */
export const EXAMPLES: readonly Example[] = [
  disneyAnnual,
  disneyQuarterly,
  ticket,
  book,
  telecoms,
  poissonCds,
  kkm,
  hullWhite,
  poissonBond,
  recoveryRules,
  duffieSingleton,
  zeroYields,
  parYields,
  defaultTime,
  mertonLattice,
  blackCoxLattice,
  mertonCalibration,
  mertonSpreads,
  intensityLattice,
  standardAndPoors,
  moodys,
  withdrawnRatings,
  jointDefault,
  tranches,
  creditMetrics,
];
