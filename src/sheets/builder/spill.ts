import type { Grid } from '../../cells/grid';
import { unitOption } from '../../cells/numbers';
import { optionReader, readSettings, splitSettings } from '../../cells/optionText';
import { fieldOption, type Declaration } from '../../functions/layer/declaration';
import { Layout } from '../../functions/layer/layout';
import type { ResultCell } from '../../functions/layer/result';
import type { CellStyle } from '../plan';
import { columnsByHeader, type Range } from './range';
import { STYLES, type SheetFormat } from './style';

const SPREAD_FORMATS = { bp: 'bp', percent: 'number', decimal: 'spread' } as const;

/** How a call's result is laid out. */
export interface SpillLook {
  readonly fields: ReadonlyMap<string, Range>;
  readonly lookOf: (row: number, column: number) => { format: SheetFormat; style?: CellStyle };
}

/** Finds a result's header or labels, and each figure's format, from the function's declaration. */
export function spillLook(
  declaration: Declaration,
  options: Grid,
  cells: readonly (readonly ResultCell[])[],
  area: Range,
  unlabelled: SheetFormat | undefined,
): SpillLook {
  const { shape, fields } = declaration.result;
  const option = optionReader(readSettings(splitSettings(options), declaration.options));
  const picked = option(fieldOption);
  const declared = (label: ResultCell | undefined): SheetFormat | undefined => {
    const format = Object.hasOwn(fields, String(label)) ? fields[String(label)].format : undefined;
    return format === 'spread' ? SPREAD_FORMATS[option(unitOption) ?? 'decimal'] : format;
  };
  const hasOneField = picked !== undefined || shape === 'single' || shape === 'block';
  const usual =
    unlabelled ??
    (hasOneField ? declared(new Layout(declaration, picked, 1).labels[0]) : undefined) ??
    'number';

  if (shape === 'record' && area.columns === 2 && cells.every(([label]) => declared(label))) {
    return {
      fields: new Map(cells.map(([label], row) => [String(label), area.cell(row, 1)])),
      lookOf: (row, column) =>
        column === 0 ? { format: 'text' } : { format: declared(cells[row][0]) ?? usual, style: STYLES.value },
    };
  }

  const [header, ...rows] = cells;
  const hasHeader =
    shape !== 'single' &&
    picked === undefined &&
    rows.length > 0 &&
    header.every((x) => typeof x === 'string');
  const isText = header.map((_, column) =>
    rows.every(({ [column]: x }) => typeof x === 'string' && x !== ''),
  );
  const formats = header.map((label) => declared(label) ?? (label === 'Term' ? 'years' : usual));
  return {
    fields: hasHeader ? columnsByHeader(area, header) : new Map(),
    lookOf: (row, column) =>
      hasHeader && row === 0
        ? { format: 'text', style: isText[column] ? STYLES.textHeader : STYLES.header }
        : { format: hasHeader ? formats[column] : usual },
  };
}
