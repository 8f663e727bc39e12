import type { Cell, Grid } from '../../cells/grid';
import { unitOption } from '../../cells/numbers';
import { optionReader, readSettings, splitSettings } from '../../cells/optionText';
import { InputError } from '../../engine/errors';
import type { Work } from '../../engine/work';
import { functionNamed } from '../../functions/catalogue';
import { literal } from '../../functions/help/example';
import { fieldOption, type Declaration } from '../../functions/layer/declaration';
import { evaluate } from '../../functions/layer/evaluate';
import { Layout } from '../../functions/layer/layout';
import { CellError, type ResultCell } from '../../functions/layer/result';
import { cellAddress, type Position } from '../address';
import type { CellStyle, PlanCell } from '../plan';
import { columnsByHeader, LabelledRange, Range } from './range';
import { numberFormat, STYLES, type SheetFormat } from './style';

/** Cells of the sheet, a constant written into the formula, or null for an argument left out. */
export type Argument = Range | Cell;

interface Call {
  readonly name: string;
  readonly args: readonly Argument[];
  /** What the arguments hold. */
  readonly grids: readonly Grid[];
  /** For figures to which the declaration gives no format. */
  readonly format?: SheetFormat;
}

/** Columns that mean the same in every table, declared or not. */
const USUAL_COLUMNS = new Map<ResultCell, SheetFormat>([
  ['Term', 'years'],
  ['Date', 'date'],
]);
const TOTAL = 'Total';
const SPREAD_FORMATS = { bp: 'bp', percent: 'number', decimal: 'spread' } as const;

/** How a call's result is laid out. */
interface SpillLook {
  readonly fields: ReadonlyMap<string, Range>;
  readonly lookOf: (row: number, column: number) => { format: SheetFormat; style?: CellStyle };
}

/** Finds a result's header or labels, and each figure's format, from the function's declaration. */
function spillLook(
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

function formulaOf({ name, args }: Call): string {
  const written = args.map((arg) =>
    arg instanceof Range || arg === null ? String(arg ?? '') : literal(arg),
  );
  return `${name}(${written.join(',').replace(/,+$/, '')})`;
}

/** Runs a call, and gives the cells that it fills from `at` on. Throws the function's refusal as an `InputError`. */
export function* spill(call: Call, at: Position): Work<{ cells: PlanCell[]; range: LabelledRange }> {
  const declaration = functionNamed(call.name);
  const outcome = yield* evaluate(declaration, call.grids);
  if (outcome instanceof CellError) throw new InputError(call.name, outcome.message);

  const size = { rows: outcome.length, columns: outcome[0].length };
  const area = new Range({ ...at, ...size });
  const options = call.grids[declaration.parameters.length] ?? [];
  const { fields, lookOf } = spillLook(declaration, options, outcome, area, call.format);
  const cells = outcome.flatMap((results, i) =>
    results.map((result, j): PlanCell => {
      const { format, style } = lookOf(i, j);
      return {
        row: at.row + i,
        column: at.column + j,
        ...(result instanceof CellError ? { value: '#VALUE!', isError: true } : { value: result }),
        ...(i + j === 0 ? { formula: formulaOf(call), spill: size } : { isSpilled: true }),
        format: numberFormat(format),
        style,
      };
    }),
  );
  return {
    cells,
    range: new LabelledRange(area, fields, cells.length > 1 ? `${cellAddress(at)}#` : undefined),
  };
}
