import type { Grid } from '../../../read/grid';
import { parseArea } from '../../../sheets/address';
import type { Area } from '../../../sheets/plan';

/** An argument with a 0 that may be a blank cell, and where it came from. */
export interface Suspect {
  readonly sheet: string;
  readonly area: Area;
  readonly cells: Grid;
}

/** Reads Costs!D8 or 'Bob''s!'!A:A. Undefined for a literal, a name, a spill, several sheets or another workbook. */
function placeOf(address: string): Omit<Suspect, 'cells'> | undefined {
  const cut = address.lastIndexOf('!');
  const [written, area] = [address.slice(0, cut), parseArea(address.slice(cut + 1))];
  if (cut < 1 || !area || /[[:]/.test(written)) return undefined;
  return { sheet: /^'(.+)'$/.exec(written)?.[1].replaceAll("''", "'") ?? written, area };
}

function suspectOf(argument: unknown, address: string): Suspect | undefined {
  const place = Array.isArray(argument) && placeOf(address);
  if (!place) return undefined;
  const cells = argument as Grid;
  const holds = (value: 0 | null): boolean => cells.some((row) => row.includes(value));
  const isShaped = cells.length === place.area.rows && cells[0].length === place.area.columns;
  // Where one blank came as null, all of them did.
  return isShaped && holds(0) && !holds(null) ? { ...place, cells } : undefined;
}

/** For each argument, what to look up in the sheet, if anything. */
export function suspectsAmong(
  args: readonly unknown[],
  addresses: readonly string[],
): (Suspect | undefined)[] {
  // With an address missing, the rest may belong to other arguments.
  if (args.slice(addresses.length).some(Array.isArray)) return [];
  return args.map((argument, i) => suspectOf(argument, addresses[i] ?? ''));
}
