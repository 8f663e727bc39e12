import type { Declaration } from '../layer/declaration';

export const CDS_MODEL_FUNCTIONS: readonly Declaration[] = [];
