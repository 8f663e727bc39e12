import { unreadable } from './fileSize';

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  // Without a mark, UTF-16 shows in the zero half of each digit and separator.
  const start = bytes.subarray(0, 400);
  const zeros = (parity: number): number => start.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > start.length / 4) return 'utf-16le';
  return zeros(0) > start.length / 4 ? 'utf-16be' : undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw unreadable(
      `"${encoding}" is not an encoding. Use a name such as utf-8, windows-1250 or shift_jis.`,
    );
  }
  try {
    // Unless it streams, Node 20 reads windows-1252 as Latin-1, and loses € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** A file's text: by its byte-order mark, else the `encoding` given, else as UTF-8 or Windows-1252. */
export function decodeText(bytes: Uint8Array, encoding?: string): { text: string; notices: string[] } {
  const known = markedEncoding(bytes) ?? encoding;
  const exact = decodeAs(known ?? 'utf-8', bytes);
  const text = exact ?? (known === undefined ? decodeAs('windows-1252', bytes) : undefined);
  if (text === undefined)
    throw unreadable(`The file is not valid ${known} text. Save it again as UTF-8 CSV.`);
  if (text.includes('\0'))
    throw unreadable('The file is neither text nor a workbook. Save it as CSV or .xlsx.');
  const notice = 'The file is not UTF-8, so it was read as Windows-1252 (Western). Check accents in names.';
  return { text, notices: exact === undefined ? [notice] : [] };
}
