import { quoted, transposed, widthOf, type Cell, type Grid } from '../../read/grid';
import { unitOfHeader } from '../../read/values/quantity';
import { isNumber } from '../../read/sheet';
import { isWords } from '../../read/table/header';
import type { Entry } from '../../sheets/models/inputs';
import { counted } from '../figures';
import { attempt } from '../problem';
import { entryOf, quantityOf } from './entries';
import type { ColumnSpec, RangeDraft, RangeInput } from './input';
import { readColumn, type ColumnReading } from './readColumn';

export interface RangeReading {
  readonly header?: readonly string[];
  readonly rows: readonly (readonly Entry[])[];
  /** The range's own columns by name, and how the wanted ones were found among them. */
  readonly candidates: readonly string[];
  readonly columns: readonly ColumnReading[];
  readonly notice?: string;
  /** How many matrices stand under one another. */
  readonly tableCount?: number;
  /** What the user must answer before the range can be used. */
  readonly question?: string;
}

const unusable = (question: string): RangeReading => ({ rows: [], candidates: [], columns: [], question });

const NO_FIGURES = 'Those cells hold no figures.';

const isAllWords = (row: readonly Cell[]): boolean => row.every((cell) => cell === null || isWords(cell));

const isHeaderRow = (row: readonly Cell[]): boolean => row.some(isWords) && !row.some(isNumber);

const isRemark = (row: readonly Cell[]): boolean => {
  const cells = row.filter((cell) => cell !== null);
  return row.length > 1 && cells.length === 1 && isWords(cells[0]);
};

/** How many rows, such as "Exported | 2026-12-21", stand above a full header. They are narrower than it. */
function preambleOf(grid: Grid): number {
  const header = grid.findIndex((row) => row.every(isWords));
  const above = grid.slice(0, Math.max(header, 0));
  return above.every((row) => row.includes(null)) && !above.every(isAllWords) ? header : 0;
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

const MONTH_OR_DAY = /\d|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri)/i;

/** A firm per row must not pass for one firm's history. */
function historyDoubt(body: Grid): string | undefined {
  const labels = [...new Set(body.map(([cell]) => cell))];
  if (labels.length < 2 || !labels.every(isWords) || labels.every((label) => MONTH_OR_DAY.test(label)))
    return undefined;
  return `Rows named ${labels
    .slice(0, 2)
    .map((label) => quoted(label))
    .join(' and ')} are not a history. Give the values of one firm, alone or beside dates.`;
}

function readColumns(specs: readonly ColumnSpec[], given: Grid, draft: RangeDraft): RangeReading {
  const wanted = specs.filter(({ isOptional }) => !isOptional);
  const isLying =
    given.length >= wanted.length &&
    given.length <= specs.length &&
    widthOf(given) > specs.length &&
    !isAllWords(given[0]);
  const grid = isLying ? transposed(given) : given;
  const start = grid.findIndex((row) => !isAllWords(row));
  if (start < 0) return unusable(NO_FIGURES);
  const body = grid.slice(start);
  const titles = grid[0].map((_, i) =>
    grid
      .slice(0, start)
      .flatMap((row) => row[i] ?? [])
      .join(' '),
  );
  const places = placesOf(specs, titles, body, draft);

  const doubt = specs.some(({ format }, i) => format === 'date' && places[i] < 0) && historyDoubt(body);
  if (doubt) return unusable(doubt);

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

/** A header after figures starts another table. */
function tablesIn(grid: Grid): Grid[] {
  const starts = [...grid.keys()].filter(
    (row) =>
      row === 0 ||
      (isHeaderRow(grid[row]) && grid[row].filter(isWords).length > 1 && grid[row - 1].some(isNumber)),
  );
  return starts.map((start, i) => grid.slice(start, starts[i + 1]));
}

/** Makes a table of the cells, without titles and footnotes, and in units that no function can mistake. */
export function readRange({ columns, arrange }: RangeInput, draft: RangeDraft): RangeReading {
  if (arrange) {
    const { value, problem } = attempt(() => arrange(draft.cells));
    return problem ? unusable(problem.text) : { ...readWhole(value.cells), notice: value.notice };
  }
  const preamble = columns ? preambleOf(draft.cells) : 0;
  const isKept = (row: readonly Cell[], index: number): boolean => index >= preamble && !isRemark(row);
  const kept = draft.cells.filter(isKept);
  if (kept.length === 0) return unusable(NO_FIGURES);
  const tables = columns ? [kept] : tablesIn(kept);
  const grid = transposed(
    transposed(tables[draft.table ?? 0]).filter((cells) => cells.some((cell) => cell !== null)),
  );
  const others = draft.cells.filter((row, index) => !isKept(row, index));
  const starts = others.slice(0, 3).map((row) => quoted(row.find((cell) => cell !== null) ?? null));
  return {
    ...(columns ? readColumns(columns, grid, draft) : readWhole(grid)),
    tableCount: tables.length,
    notice:
      others.length > 0
        ? `Left out ${counted(others.length, 'row')} outside the table: ${starts.join(', ')}.`
        : undefined,
  };
}
