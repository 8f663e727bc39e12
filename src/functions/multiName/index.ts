import type { Declaration } from '../layer/declaration';

export const MULTI_NAME_FUNCTIONS: readonly Declaration[] = [];
