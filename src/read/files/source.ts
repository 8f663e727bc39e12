import type { Grid } from '../grid';
import { decodeText } from './decode';
import { splitText } from './delimited';
import { checkCellCount, checkFileSize } from './fileSize';
import { positionOf } from '../layouts/sheet';
import type { Source, SourceSheet } from '../layouts/types';
import { isWorkbook } from './zipGuard';

interface Cells {
  /** Such as Quotes!A1:B7. */
  readonly address: string;
  readonly values: Grid;
  readonly formats: SourceSheet['formats'];
}

export function sourceFromCells({ address, values, formats }: Cells): Source {
  const split = address.lastIndexOf('!');
  const name = address.slice(0, Math.max(split, 0)).replace(/^'|'$/g, '').replaceAll("''", "'");
  return { sheets: [{ name, values, formats, origin: positionOf(address.slice(split + 1)) }], notices: [] };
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
export async function sourceFromFile(bytes: Uint8Array, encoding?: string): Promise<Source> {
  checkFileSize(bytes.length);
  if (isWorkbook(bytes)) {
    const { sourceFromWorkbook } = await import(/* webpackChunkName: "xlsx-reader" */ './xlsx');
    return sourceFromWorkbook(bytes);
  }
  const { text, notices } = decodeText(bytes, encoding);
  return { ...sourceFromText(text), notices };
}
