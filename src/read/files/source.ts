import { decodeText } from './decode';
import { splitText } from './delimited';
import { checkCellCount, checkFileSize } from './fileSize';
import { positionOf } from '../sheet';
import type { Source, SourceSheet } from '../source';
import { isWorkbook } from './zipGuard';

interface Cells extends Pick<SourceSheet, 'values' | 'formats' | 'rowNumbers' | 'columnNumbers'> {
  /** Such as Quotes!A1:B7. */
  readonly address: string;
  readonly notices?: readonly string[];
}

export function sourceFromCells({ address, notices = [], ...cells }: Cells): Source {
  const split = address.lastIndexOf('!');
  const name = address.slice(0, Math.max(split, 0)).replace(/^'|'$/g, '').replaceAll("''", "'");
  return { sheets: [{ ...cells, name, origin: positionOf(address.slice(split + 1)) }], notices };
}

export function sourceFromText(text: string): Source {
  checkFileSize(text.length);
  const rows = splitText(text);
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  checkCellCount(rows.length * width);
  for (const row of rows) while (row.length < width) row.push('');
  return { sheets: [{ name: '', values: rows }], notices: [] };
}

/** Reads a workbook or delimited text, whichever the bytes are. `encoding` is for text that does not say. */
export async function sourceFromFile(bytes: Uint8Array, encoding?: string, path?: string): Promise<Source> {
  const fileName = path?.replace(/^.*[/\\]/, '').replace(/\.\w{2,4}$/, '');
  checkFileSize(bytes.length);
  if (isWorkbook(bytes)) {
    const { sourceFromWorkbook } = await import(/* webpackChunkName: "xlsx-reader" */ './xlsx');
    return { ...(await sourceFromWorkbook(bytes)), fileName };
  }
  const { text, notices } = decodeText(bytes, encoding);
  return { ...sourceFromText(text), notices, fileName };
}
