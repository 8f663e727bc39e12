import { disneyAnnual } from './disneyAnnual';
import { disneyQuarterly } from './disneyQuarterly';
import type { Example } from './example';
import { poissonBond } from './poissonBond';
import { poissonCds } from './poissonCds';

export const EXAMPLES: readonly Example[] = [disneyAnnual, disneyQuarterly, poissonCds, poissonBond];
