import { CATALOGUE } from '../../functions/catalogue';
import type { Declaration } from '../../functions/runner/declaration';

/** What a file, or an Excel without the add-in, shows in front of a function's id. */
export const STORED_PREFIX = '_xldudf_';

const SPELLINGS = new Map(
  CATALOGUE.flatMap((declaration) => [
    [declaration.name, declaration],
    [(STORED_PREFIX + declaration.id).toUpperCase(), declaration],
  ]),
);

/** The add-in's function that a formula calls by this name, typed or stored, in any case. */
export const addInFunction = (name: string): Declaration | undefined => SPELLINGS.get(name.toUpperCase());
