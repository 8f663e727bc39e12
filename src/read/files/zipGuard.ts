import { columnOfLetters } from '../columnLetters';
import { InputError } from '../../engine/errors';
import { LIMITS } from '../../engine/limits';
import { checkCellCount, checkFileSize, unreadable } from './fileSize';
import { zipEntries, type ZipEntry } from './zipEntries';

/** A cell takes two or three XML elements; this many need about a gigabyte once parsed. */
const MOST_ELEMENTS = 6_000_000;
/** Deflate expands a thousandfold at most, so no more than 16 MB comes of one slice. */
const SLICE_BYTES = 16_384;
const LONGEST_TAG = 1_000;
const ELEMENT = /<(?!\/)(?:(?:\w+:)?c\s(?:[^<>]{0,200}?\s)?r=["']([A-Z]{1,3})(\d+))?/g;

const startsWith = (bytes: Uint8Array, signature: readonly number[]): boolean =>
  signature.every((byte, i) => bytes[i] === byte);

const isCompoundFile = (bytes: Uint8Array): boolean => startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);

/** Whether the bytes are a workbook of any age, rather than text. */
export const isWorkbook = (bytes: Uint8Array): boolean =>
  startsWith(bytes, [0x50, 0x4b, 3, 4]) || isCompoundFile(bytes);

export const damagedWorkbook = (): InputError =>
  unreadable('The file is damaged, or is not an .xlsx workbook. Save it again as .xlsx or CSV.');

async function* contentOf({ isDeflated, data }: ZipEntry): AsyncGenerator<Uint8Array> {
  let offset = 0;
  const slices = new ReadableStream<Uint8Array<ArrayBuffer>>({
    pull(controller) {
      if (offset >= data.length) controller.close();
      else controller.enqueue(new Uint8Array(data.subarray(offset, (offset += SLICE_BYTES))));
    },
  });
  const reader = (
    isDeflated ? slices.pipeThrough(new DecompressionStream('deflate-raw')) : slices
  ).getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

async function measure(bytes: Uint8Array): Promise<void> {
  const decoder = new TextDecoder();
  let [unzipped, elements, cells] = [0, 0, 0];
  for (const entry of zipEntries(bytes)) {
    let [rows, columns, unfinished] = [0, 0, ''];
    for await (const chunk of contentOf(entry)) {
      unzipped += chunk.length;
      if (unzipped > LIMITS.unzippedBytes) {
        throw unreadable(
          `The workbook unzips to over the limit of ${LIMITS.unzippedBytes / 1e6} MB. Save the quotes alone.`,
        );
      }
      const text = unfinished + decoder.decode(chunk);
      const lastTag = text.lastIndexOf('<');
      const cut = lastTag >= 0 && text.length - lastTag < LONGEST_TAG ? lastTag : text.length;
      unfinished = text.slice(cut);
      for (const [, letters, row] of text.slice(0, cut).matchAll(ELEMENT)) {
        elements++;
        if (letters)
          [rows, columns] = [Math.max(rows, +row), Math.max(columns, columnOfLetters(letters) + 1)];
      }
      if (elements > MOST_ELEMENTS)
        throw unreadable('The workbook holds too many cells to open. Save the quotes alone, or as CSV.');
      // A sheet is read into a full rectangle, however few of its cells are filled.
      checkCellCount(cells + rows * columns);
    }
    cells += rows * columns;
  }
}

/** Refuses a workbook that is too large to open, by unzipping it piece by piece: its headers may lie. */
export async function checkWorkbookSize(bytes: Uint8Array): Promise<void> {
  checkFileSize(bytes.length);
  if (isCompoundFile(bytes)) {
    throw unreadable('The workbook is an old .xls file, or has a password. Save it as a plain .xlsx or CSV.');
  }
  try {
    await measure(bytes);
  } catch (error) {
    throw error instanceof InputError ? error : damagedWorkbook();
  }
}
