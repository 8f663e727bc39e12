import type { Declaration } from '../layer/declaration';

export const PORTFOLIO_FUNCTIONS: readonly Declaration[] = [];
