import type { Declaration } from '../layer/declaration';

export const DEFAULT_MODEL_FUNCTIONS: readonly Declaration[] = [];
