import { extname } from 'node:path';
import { blaming, InputError } from '../engine/errors';
import {
  copying,
  CopyRefusal,
  type ConvertedCell,
  type PortableCopy,
} from '../hosts/xlsx/portable/portableCopy';
import { sentencesOf } from '../hosts/xlsx/portable/refusal';
import { counted } from '../read/wording';
import { NEEDS_ADD_IN } from '../sheets/native/workings';
import { checkOut, readWhole, writeOutput, writeWhole } from './files';
import { printable, tell, withProgress } from './terminal';

export interface ShareFlags {
  readonly out: string;
  readonly force?: boolean;
  readonly values?: boolean;
}

const placeOf = ({ sheet, address }: ConvertedCell): string => `${sheet}!${address}`;

function convert(path: string, bytes: Uint8Array, asValues: boolean | undefined): PortableCopy {
  return blaming(path, () => {
    try {
      return withProgress('Converting', copying(bytes, { asValues }));
    } catch (error) {
      if (!(error instanceof CopyRefusal)) throw error;
      for (const fault of error.faults) tell(`error: ${sentencesOf(fault)}`);
      const flag = error.faults.some(({ allowsValues }) => allowsValues)
        ? ' --values makes a copy of values only.'
        : '';
      throw new InputError(path, `cannot be converted, so nothing was written.${flag}`);
    }
  });
}

function summaryOf({ live, frozen }: PortableCopy, asValues: boolean | undefined): string {
  if (live.length + frozen.length === 0) return 'no cell calls the add-in';
  if (asValues)
    return `${counted(frozen.length, 'formula')} replaced by values, which do not follow their inputs`;
  return `${counted(live.length, 'formula')} live and ${frozen.length.toLocaleString('en-US')} frozen`;
}

/** Scripts can pick out the functions that are never live by this fixed wording. */
const tagOf = (reason: string): string => (reason === NEEDS_ADD_IN ? 'no live form' : reason);

/** Writes a copy of the workbook that needs no add-in, and prints a line for each frozen call. */
export async function shareFile(path: string, { out, force = false, values }: ShareFlags): Promise<void> {
  if (extname(out).toLowerCase() !== '.xlsx') throw new InputError('--out', `${out} must end in .xlsx.`);
  checkOut(out, force, [path]);
  const copy = convert(path, await readWhole(path), values);
  writeWhole(out, copy.bytes, force);
  const lines = copy.frozen.map(
    (cell) => `frozen ${placeOf(cell)}: ${cell.functions.join(', ')} (${tagOf(cell.reason)})`,
  );
  await writeOutput(lines.map((line) => `${printable(line)}\n`).join(''));
  for (const sheet of copy.hiddenSheets)
    tell(`Note: Inputs from the hidden sheet ${sheet} can be seen in the copy's workings.`);
  for (const cell of copy.errors) tell(`Note: ${placeOf(cell)} shows an error, in the copy too.`);
  tell(`Wrote ${out}: ${summaryOf(copy, values)}.`);
}
