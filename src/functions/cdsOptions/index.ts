import type { Declaration } from '../layer/declaration';

export const CDS_OPTION_FUNCTIONS: readonly Declaration[] = [];
