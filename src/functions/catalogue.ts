import { CDS_FUNCTIONS } from './cds';
import { CURVE_FUNCTIONS } from './curves';
import type { Declaration } from './layer/declaration';

/** Every worksheet function, in the order that the help lists them. */
export const CATALOGUE: readonly Declaration[] = [...CURVE_FUNCTIONS, ...CDS_FUNCTIONS];

export function functionNamed(name: string): Declaration {
  const declaration = CATALOGUE.find((candidate) => candidate.name === name);
  if (!declaration) throw new Error(`No worksheet function is named ${name}.`);
  return declaration;
}
