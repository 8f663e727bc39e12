import { meaningOf, parseHeader } from '../read/table/header';
import { rateKindOf } from '../read/schemas/rates';
import type { Cell, Grid } from '../read/grid';
import { isMissingMarker } from '../read/values/gaps';
import { parseQuantity } from '../read/values/quantity';
import { InputError } from '../engine/errors';
import { listed } from '../read/wording';
import { isTermLike, topOf } from '../read/layouts/quotes/frames';
import { Sheet } from '../read/sheet';
import type { Source } from '../read/source';
import { tell } from './terminal';

const isTermLabel = (cell: Cell): boolean => meaningOf(cell) === 'Term' || meaningOf(cell) === 'Date';
const holdsRates = (cell: Cell): boolean => rateKindOf(parseHeader(String(cell))) !== undefined;

/** A cell as a spreadsheet would hold it once the file was opened. */
function typed(given: Cell): Cell {
  if (isMissingMarker(given)) return null;
  // No rate is in the thousands, so the comma in 4,125% marks decimals.
  const cell = typeof given === 'string' ? given.replace(/^(-?\d{1,2}),(?=\d{3}\s*%?$)/, '$1.') : given;
  const quantity = typeof cell === 'string' && !/^\d{8}$/.test(cell) ? parseQuantity(cell) : undefined;
  return typeof quantity === 'object' && quantity.unit === undefined ? quantity.value : cell;
}

/** The columns of terms and rates, from their header down. */
function tableIn(sheet: Sheet): Grid | undefined {
  const header = topOf(sheet, 0).find(({ cells }) => cells.some(isTermLabel) && cells.some(holdsRates));
  if (!header) return undefined;
  const rates = header.cells.findIndex(holdsRates);
  const terms = header.cells.flatMap((cell, column) => (isTermLabel(cell) ? [column] : []));
  // Where quotes stand beside the rates, the rates' own terms are the nearer.
  const columns = [...terms.sort((a, b) => Math.abs(a - rates + 0.5) - Math.abs(b - rates + 0.5)), rates];
  const rows = Array.from({ length: sheet.height - header.row }, (_, i) => header.row + i);
  return rows.map((row) => columns.map((column) => typed(sheet.at(row, column))));
}

/** The `discount` table in a file, whether it runs down or across, and whatever titles it has. */
export function ratesIn({ sheets }: Source): Grid {
  const found = sheets.flatMap((sheet) => {
    const table = tableIn(new Sheet(sheet)) ?? tableIn(new Sheet(sheet, true));
    return table ? [{ name: sheet.name, table }] : [];
  });
  if (found.length === 1) {
    const [{ table }] = found;
    const gaps = table
      .filter((row) => isTermLike(row[0]) && row.at(-1) === null)
      .map(([term]) => String(term));
    if (gaps.length > 0) tell(`Note: Terms with no interest rate are skipped: ${listed(gaps)}.`);
    return table;
  }
  throw new InputError(
    '--rates',
    found.length === 0
      ? 'needs a header with Term or Date, and Discount factor, Zero rate, Forward rate, Swap rate or a market curve such as SOFR.'
      : `several sheets hold rates (${found.map(({ name }) => name).join(', ')}). Save the one to use by itself.`,
  );
}
