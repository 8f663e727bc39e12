import type { Declaration } from '../layer/declaration';

export const INTENSITY_FUNCTIONS: readonly Declaration[] = [];
