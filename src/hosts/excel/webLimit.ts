import { InputError } from '../../engine/errors';
import type { Declaration } from '../../functions/runner/declaration';

/** Excel on the web's 5 MB, less a little for the request around a result. */
const MOST_BYTES = 5_000_000;

const isOnTheWeb = (): boolean =>
  typeof Office !== 'undefined' && String(Office.context?.platform) === 'OfficeOnline';

/** The web refuses a larger result, and office.js then sends it again for a minute, along with every other cell's. */
export function refusalOnTheWeb(
  cells: readonly unknown[][],
  { parameters }: Declaration,
): InputError | undefined {
  const bytes = isOnTheWeb() ? new Blob([JSON.stringify(cells)]).size : 0;
  if (bytes <= MOST_BYTES) return undefined;
  const megabytes = Math.ceil(bytes / 1e5) / 10;
  return new InputError(
    parameters[0].name,
    `the result would take ${megabytes} MB, and Excel on the web takes at most 5. Split the call, pick one column with the option field, or open the workbook in desktop Excel.`,
  );
}
