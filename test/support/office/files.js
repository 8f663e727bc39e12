const METHOD = { open: 77, slice: 80, close: 81 };
const COMPRESSED = 5;
const [SUCCESS, INTERNAL_ERROR] = [0, 5001];
const MOST_OPEN = 2;

/** Stands in for the common API's `getFileAsync`. A test sets `bytes`; without any, it fails as the web may. */
export class FileService {
  bytes;
  open = new Map();
  #handles = 0;

  /** A status and its payload, or undefined for a method that is not about files. */
  answer(method, [first, offset, length]) {
    if (method === METHOD.open) {
      if (!this.bytes || first !== COMPRESSED || this.open.size === MOST_OPEN) return [INTERNAL_ERROR];
      this.open.set(++this.#handles, this.bytes);
      return [SUCCESS, [this.#handles, this.bytes.length]];
    }
    if (method === METHOD.slice) {
      const data = [...this.open.get(first).subarray(offset, offset + length)];
      return [SUCCESS, [data, data.length]];
    }
    return method === METHOD.close ? [this.open.delete(first) ? SUCCESS : INTERNAL_ERROR] : undefined;
  }
}
