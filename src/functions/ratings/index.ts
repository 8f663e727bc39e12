import type { Declaration } from '../layer/declaration';

export const RATING_FUNCTIONS: readonly Declaration[] = [];
