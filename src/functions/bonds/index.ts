import type { Declaration } from '../layer/declaration';

export const BOND_FUNCTIONS: readonly Declaration[] = [];
