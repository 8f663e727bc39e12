// hucre keeps its zip reader to itself, and has no limit on what a whole archive unzips to.

export interface ZipEntry {
  readonly isDeflated: boolean;
  readonly data: Uint8Array;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const HAS_DESCRIPTOR = 8;
/** A field of all ones stands for a 64-bit value kept elsewhere. */
const SEE_ZIP64 = 0xffffffff;

/** The stored bytes of each file in a zip archive (PKWARE's APPNOTE, 4.3). Throws if it is damaged. */
export function* zipEntries(bytes: Uint8Array): Generator<ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const wide = (at: number): number => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  let [count, at] = [short(end + 10), long(end + 16)];
  if (count === 0xffff || at === SEE_ZIP64 || long(end + 12) === SEE_ZIP64) {
    const record = wide(end - 12);
    [count, at] = [wide(record + 32), wide(record + 48)];
  }

  for (let entry = 0; entry < count; entry++) {
    if (long(at) !== DIRECTORY_ENTRY) throw new RangeError('No directory entry');
    let extra = at + 46 + short(at + 28);
    const next = extra + short(at + 30) + short(at + 32);
    const fields = [long(at + 24), long(at + 20), long(at + 42)];
    if (fields.includes(SEE_ZIP64)) while (short(extra) !== 1) extra += 4 + short(extra + 2);
    let taken = 0;
    const [, size, header] = fields.map((field) =>
      field === SEE_ZIP64 ? wide(extra + 4 + 8 * taken++) : field,
    );
    const isDeflated = short(at + 10) !== 0;
    if (size === 0 && isDeflated && short(at + 8) & HAS_DESCRIPTOR) throw new RangeError('No size');
    const start = header + 30 + short(header + 26) + short(header + 28);
    if (size > 0) yield { isDeflated, data: bytes.subarray(start, start + size) };
    at = next;
  }
}
