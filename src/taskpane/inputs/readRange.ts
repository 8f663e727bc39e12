import { quoted, transposed, widthOf, type Cell, type Grid } from '../../cells/grid';
import { UNIT_DIVISORS, unitOfHeader, type Unit } from '../../cells/quantity';
import { periodsPerYearOfHeader } from '../../cells/tenor';
import type { Format } from '../../functions/layer/result';
import { isNumber, isWords } from '../../import/sheet';
import { counted, plain } from '../figures';
import { attempt } from '../problem';
import { decimalEntry, entryOf, isDecimalFormat, quantityOf } from './entries';
import type { ColumnChoices, ColumnSpec, Entry, RangeDraft, RangeInput } from './input';

export interface ColumnReading extends ColumnChoices {
  readonly spec: ColumnSpec;
  /** Whether it has bare numbers that could be in several units. */
  readonly needsUnit: boolean;
  readonly header: string;
  readonly entries: readonly Entry[];
  readonly question?: string;
}

export interface RangeReading {
  readonly header?: readonly string[];
  readonly rows: readonly (readonly Entry[])[];
  /** The range's own columns by name, and how the wanted ones were found among them. */
  readonly candidates: readonly string[];
  readonly columns: readonly ColumnReading[];
  readonly notice?: string;
  /** What the user must answer before the range can be used. */
  readonly question?: string;
}

const unusable = (question: string): RangeReading => ({ rows: [], candidates: [], columns: [], question });

const isHeaderRow = (row: readonly Cell[]): boolean => row.some(isWords) && !row.some(isNumber);

const isRemark = (row: readonly Cell[]): boolean => {
  const cells = row.filter((cell) => cell !== null);
  return row.length > 1 && cells.length === 1 && isWords(cells[0]);
};

function decimalsOf(
  cells: readonly Cell[],
  format: Format,
  unit: Unit,
): { suffix: string; entries: Entry[] } {
  const values = cells.map((cell) => {
    const quantity = quantityOf(cell);
    return (
      quantity && (quantity.unit ? quantity.value : Number(plain(quantity.value / UNIT_DIVISORS[unit], 15)))
    );
  });
  const inBasisPoints = format === 'spread' && values.some((value) => value !== undefined && value >= 1e-4);
  const entries = values.map((value, i): Entry => {
    if (value === undefined) return { value: cells[i], format: 'text' };
    if (format === 'probability' && value <= 1) return { value, format };
    return inBasisPoints && value !== 0
      ? { value: Number(plain(value * 1e4, 15)), format: 'bp' }
      : decimalEntry(value, format);
  });
  return { suffix: inBasisPoints ? ' (bp)' : '', entries };
}

function readColumn(
  spec: ColumnSpec,
  title: string,
  cells: readonly Cell[],
  chosen: ColumnChoices,
): ColumnReading {
  const meaning = chosen.meaning ?? spec.meanings?.ofHeader(title);
  const format = spec.meanings?.formats[meaning ?? ''] ?? spec.format;
  const label = meaning ?? spec.label;
  const bare = cells.map(quantityOf).flatMap((each) => (each && !each.unit ? [Math.abs(each.value)] : []));
  const needsUnit = isDecimalFormat(format) && bare.some((size) => size > 0);
  // Below 0.1 a bare number is a decimal in practice; anything larger may be a percentage.
  const isPlainly = bare.every((size) => size < (format === 'probability' ? 1 : 0.1));
  const unit = chosen.unit ?? unitOfHeader(title) ?? (isPlainly ? 'decimal' : undefined);
  const reading = { spec, index: chosen.index, meaning, unit, needsUnit, header: label };

  const asGiven = cells.map((cell) =>
    entryOf(cell, format === 'factor' || format === 'years' ? format : 'text'),
  );
  if (spec.meanings && !meaning)
    return { ...reading, entries: asGiven, question: 'Say what the values are.' };
  if (needsUnit && !unit) return { ...reading, entries: asGiven, question: `Choose the unit of "${label}".` };
  if (isDecimalFormat(format)) {
    const { suffix, entries } = decimalsOf(cells, format, unit ?? 'decimal');
    return { ...reading, header: label + suffix, entries };
  }
  const perYear = format === 'years' ? periodsPerYearOfHeader(title) : 1;
  const suffix = perYear === 1 ? '' : perYear === 12 ? ' (months)' : ' (days)';
  // One date that could be read two ways leaves them all as text, so that the function can settle their order.
  const entries = cells.map((cell) => entryOf(cell, format));
  const isUnsettled = format === 'date' && entries.some(({ value }) => typeof value === 'string');
  return { ...reading, header: label + suffix, entries: isUnsettled ? asGiven : entries };
}

/** The column for each spec: the user's, else the first whose header matches, else the next with figures. */
function placesOf(
  specs: readonly ColumnSpec[],
  titles: readonly string[],
  body: Grid,
  draft: RangeDraft,
): number[] {
  const places = specs.map(({ label }) => draft.columns?.[label]?.index ?? -1);
  const fill = (suits: (spec: ColumnSpec, index: number) => boolean): void =>
    specs.forEach((spec, i) => {
      if (places[i] < 0)
        places[i] = titles.findIndex((_, index) => !places.includes(index) && suits(spec, index));
    });
  fill((spec, index) => spec.matches(titles[index]));
  const spare = titles.length - specs.filter(({ isOptional }) => !isOptional).length;
  fill((spec, index) => {
    const first = body[0]?.[index] ?? null;
    if (spec.format === 'date')
      return spare > 0 && typeof first === 'string' && !isNumber(first) && !isWords(first);
    return spec.format === 'text' ? isWords(first) : !spec.isOptional && !isWords(first);
  });
  return places;
}

function readColumns(specs: readonly ColumnSpec[], given: Grid, draft: RangeDraft): RangeReading {
  const wanted = specs.filter(({ isOptional }) => !isOptional);
  const isLying = given.length === wanted.length && widthOf(given) > wanted.length && !isHeaderRow(given[0]);
  const grid = isLying ? transposed(given) : given;
  const hasHeader = grid.length > 1 && isHeaderRow(grid[0]);
  const body = hasHeader ? grid.slice(1) : grid;
  const titles = grid[0].map((cell) => (hasHeader ? String(cell ?? '') : ''));
  const places = placesOf(specs, titles, body, draft);

  const columns = specs.flatMap((spec, i) => {
    const index = places[i];
    const cells = body.map((row) => row[index]);
    return index < 0
      ? []
      : [readColumn(spec, titles[index], cells, { ...draft.columns?.[spec.label], index })];
  });
  const isShort = wanted.some((spec) => !columns.some((found) => found.spec === spec));
  return {
    header: columns.map(({ header }) => header),
    rows: body.map((_, row) => columns.map(({ entries }) => entries[row])),
    candidates: titles.map((title, i) => title || `Column ${i + 1}`),
    columns,
    question: isShort
      ? `This needs ${counted(wanted.length, 'column')} of figures: ${wanted.map(({ label }) => label).join(', ')}.`
      : columns.find(({ question }) => question)?.question,
  };
}

/** A matrix keeps its cells, but for text that is a number. */
function readWhole(grid: Grid): RangeReading {
  const hasUnit = (header: Cell): boolean => isWords(header) && unitOfHeader(header) !== undefined;
  const rows = grid.map((row) =>
    row.map((cell, column): Entry => {
      const quantity = quantityOf(cell);
      if (!quantity || (quantity.unit && (hasUnit(grid[0][0]) || hasUnit(grid[0][column]))))
        return { value: cell, format: 'text' };
      if (quantity.unit === 'bp' || Math.abs(quantity.value) > 1) return entryOf(cell, 'number');
      return { value: quantity.value, format: quantity.unit ? 'probability' : 'number' };
    }),
  );
  const hasHeader = grid.length > 1 && isHeaderRow(grid[0]);
  const header = hasHeader ? grid[0].map((cell) => String(cell ?? '')) : undefined;
  return { header, rows: rows.slice(hasHeader ? 1 : 0), candidates: [], columns: [] };
}

/** Makes a table of the cells, without titles and footnotes, and in units that no function can mistake. */
export function readRange({ columns, arrange }: RangeInput, draft: RangeDraft): RangeReading {
  if (arrange) {
    const { value, problem } = attempt(() => arrange(draft.cells));
    return problem ? unusable(problem.text) : { ...readWhole(value.cells), notice: value.notice };
  }
  const kept = draft.cells.filter((row) => !isRemark(row));
  if (kept.length === 0) return unusable('Those cells hold no figures.');
  const grid = transposed(transposed(kept).filter((cells) => cells.some((cell) => cell !== null)));
  const remarks = draft.cells.filter(isRemark).map((row) => quoted(row.find(isWords) ?? null));
  return {
    ...(columns ? readColumns(columns, grid, draft) : readWhole(grid)),
    notice:
      remarks.length > 0
        ? `Left out ${counted(remarks.length, 'row')} with no figures: ${remarks.slice(0, 3).join(', ')}.`
        : undefined,
  };
}
