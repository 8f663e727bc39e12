import { InputError } from '../../engine/errors';
import type { Declaration } from './declaration';
import { CellError } from './result';

/** Excel for Mac cuts messages near 255 characters. */
const LONGEST_MESSAGE = 254;

/** Anything thrown, as the error that a cell shows. */
export function asCellError(error: unknown, { name }: Declaration): CellError {
  const message =
    error instanceof InputError
      ? error.message
      : `${name} failed unexpectedly (${error instanceof Error ? error.message : String(error)}). Please report this with the inputs.`;
  return new CellError(
    message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE - 1)}…` : message,
    error instanceof InputError ? error : undefined,
  );
}
