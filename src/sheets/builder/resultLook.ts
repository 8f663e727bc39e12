import { fieldOption, type Declaration } from '../../functions/runner/declaration';
import { Layout } from '../../functions/runner/layout';
import type { ResultCell } from '../../functions/runner/result';
import type { Grid } from '../../read/grid';
import { unitOption } from '../../read/values/units';
import { optionReader, readSettings, splitSettings } from '../../read/values/optionText';
import type { CellStyle } from '../plan';
import { columnsByHeader, type Range } from './range';
import { STYLES, type SheetFormat } from './style';

/** Columns that mean the same in every table, declared or not. */
const USUAL_COLUMNS = new Map<ResultCell, SheetFormat>([
  ['Term', 'years'],
  ['Date', 'date'],
]);
const TOTAL = 'Total';
const SPREAD_FORMATS = { bp: 'markedBp', percent: 'number', decimal: 'spread' } as const;

/** How a call's result is laid out. */
export interface ResultLook {
  readonly fields: ReadonlyMap<string, Range>;
  readonly lookOf: (row: number, column: number) => { format: SheetFormat; style?: CellStyle };
}

/** Finds a result's header or labels, and each figure's format, from the function's declaration. */
export function resultLook(
  declaration: Declaration,
  options: Grid,
  cells: readonly (readonly ResultCell[])[],
  area: Range,
  unlabelled?: SheetFormat,
): ResultLook {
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
  const formats = header.map((label) => declared(label) ?? USUAL_COLUMNS.get(label) ?? usual);
  if (!hasHeader) return { fields: new Map(), lookOf: () => ({ format: usual }) };

  // A worked table ends in its totals, and then in results that each stand beside their label.
  const totalRow = isText[0] ? -1 : cells.findIndex(([label]) => label === TOTAL);
  const results = totalRow < 0 ? [] : cells.slice(totalRow + 1).map(([label]) => label);
  return {
    fields: new Map([
      ...results.map((label, i) => [String(label), area.cell(totalRow + 1 + i, 1)] as const),
      ...columnsByHeader(area, header),
    ]),
    lookOf(row, column) {
      if (row === 0) return { format: 'text', style: isText[column] ? STYLES.textHeader : STYLES.header };
      if (row === totalRow)
        return { format: formats[column], style: column === 0 ? STYLES.totalLabel : STYLES.total };
      if (results.length > 0 && row > totalRow) return { format: declared(cells[row][0]) ?? usual };
      return { format: formats[column], style: isText[column] ? STYLES.text : undefined };
    },
  };
}
