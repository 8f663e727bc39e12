import type { Declaration } from '../layer/declaration';

export const FIRM_FUNCTIONS: readonly Declaration[] = [];
