// An .xlsx file is a zip archive of parts, most of them XML.
import { Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';

/** Deflate expands a thousandfold at most, so no more than 16 MB comes of one slice. */
const SLICE_BYTES = 16_384;

/** A file's parts by path, to read or rewrite. Parts that are left alone keep their bytes. */
export class ZipPackage {
  private readonly parts: Map<string, Uint8Array>;

  /** Trusts the bytes: a user's file comes through `unzipWorkbook`, which checks it. */
  constructor(bytes: Uint8Array) {
    this.parts = new Map(Object.entries(unzipSync(bytes, { filter: ({ name }) => !name.endsWith('/') })));
  }

  get paths(): string[] {
    return [...this.parts.keys()];
  }

  bytes(path: string): Uint8Array | undefined {
    return this.parts.get(path);
  }

  text(path: string): string | undefined {
    const bytes = this.parts.get(path);
    return bytes && new TextDecoder().decode(bytes);
  }

  /** Adds the part, or replaces it. */
  write(path: string, text: string): void {
    this.parts.set(path, new TextEncoder().encode(text));
  }

  rewrite(path: string, edit: (text: string) => string): void {
    const text = this.text(path);
    if (text === undefined) throw new RangeError(`The file has no part ${path}.`);
    this.write(path, edit(text));
  }

  remove(path: string): void {
    this.parts.delete(path);
  }

  zipped(): Uint8Array {
    // Against the usual level 6, a large sheet takes two thirds of the time and 5% more room.
    return zipSync(Object.fromEntries(this.parts), { level: 3 });
  }
}

/** What the archive's directory says that its parts unzip to. `ZipPackage` never holds more. */
export function claimedSize(bytes: Uint8Array): number {
  let total = 0;
  unzipSync(bytes, {
    filter({ size, originalSize }) {
      total += Math.max(size, originalSize);
      return false;
    },
  });
  return total;
}

/**
 * Unzips the parts in small pieces and keeps none, whatever sizes they claim. It goes without the directory, so
 * it can lose its way in a sound file, and then stops: it serves to refuse a file early, never to accept one.
 */
export function* unzippedPieces(bytes: Uint8Array): Generator<[path: string, piece: Uint8Array]> {
  const pieces: [string, Uint8Array][] = [];
  const unzip = new Unzip((part) => {
    part.ondata = (error, piece) => {
      if (error) throw error;
      pieces.push([part.name, piece]);
    };
    part.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
    try {
      unzip.push(bytes.subarray(at, at + SLICE_BYTES));
    } catch {
      return;
    }
    yield* pieces.splice(0);
  }
}
