// The playground has no tables, so Quotes[Spread] is opened as the cells that it stands for.
import { addressOnSheet, areaAddress, contains, type Position } from '../../../sheets/address';
import { tokenize } from '../../../sheets/formula/tokens';
import type { Area } from '../../../sheets/plan';

export interface Table {
  readonly name: string;
  readonly sheet: string;
  /** With its header and totals. */
  readonly area: Area;
  readonly headerRows: number;
  readonly totalRows: number;
  readonly columns: readonly string[];
}

/** The cell whose formula it is. A defined name has none. */
interface Home extends Position {
  readonly sheet: string;
}

const ITEM = /\[((?:'[^]|[^[\]'])*)\]/g;

const same = (a: string, b: string): boolean => a.trim().toUpperCase() === b.trim().toUpperCase();

/** The first row and the one past the last, for [#Headers] and the like. */
function rowsOf({ area, headerRows, totalRows }: Table, part: string, home?: Home): number[] {
  const [top, end] = [area.row, area.row + area.rows];
  const [first, last] = [top + headerRows, end - totalRows];
  const isBeside = home && home.row >= first && home.row < last;
  const runs: Record<string, number[]> = {
    '#ALL': [top, end],
    '#DATA': [first, last],
    '#HEADERS': [top, first],
    '#TOTALS': [last, end],
    '#THIS ROW': isBeside ? [home.row, home.row + 1] : [NaN],
  };
  return runs[part] ?? [NaN];
}

function addressOf(table: Table, brackets: string, home?: Home): string | undefined {
  // Some programs store the formula bar's [@Spread] for [[#This Row],[Spread]].
  const spelled = brackets
    .replace(/^\[@(\[[^]*\])\]$/, '[[#This Row],$1]')
    .replace(/^\[@([^]*)\]$/, '[[#This Row],[$1]]');
  const items = [...spelled.matchAll(ITEM)].map(([, item]) => item).filter((item) => item !== '');
  const parts = items.filter((item) => item.startsWith('#')).map((item) => item.toUpperCase());
  const named = items
    .filter((item) => !item.startsWith('#'))
    .map((item) => table.columns.findIndex((column) => same(column, item.replace(/'([^])/g, '$1'))));
  const columns = named.length > 0 ? named : [0, table.area.columns - 1];
  const edges = (parts.length > 0 ? parts : ['#DATA']).flatMap((part) => rowsOf(table, part, home));
  const [row, left] = [Math.min(...edges), Math.min(...columns)];
  const area = {
    row,
    column: table.area.column + left,
    rows: Math.max(...edges) - row,
    columns: Math.max(...columns) - left + 1,
  };
  if (left < 0 || !(area.rows > 0)) return undefined;
  const address = areaAddress(area, '$');
  const sheet =
    table.sheet === home?.sheet ? '' : addressOnSheet(table.sheet, area).slice(0, -address.length);
  // So that it can be filled down.
  return sheet + (parts.includes('#THIS ROW') ? address.replace(/\$(?=\d)/g, '') : address);
}

/** A reference that matches no table's cells is left as it is. */
export function withTablesAsAreas(formula: string, tables: readonly Table[], home?: Home): string {
  if (tables.length === 0) return formula;
  const tokens = tokenize(formula);
  const isBrackets = (i: number): boolean =>
    tokens[i]?.kind === 'symbol' && /^\[[^]*\]$/.test(tokens[i].source);
  const around = ({ sheet, area }: Table): boolean => sheet === home?.sheet && contains(area, home);
  let result = '';
  for (let i = 0; i < tokens.length; i++) {
    const { kind, text, source } = tokens[i];
    const named = kind === 'name' ? tables.find(({ name }) => same(name, text)) : undefined;
    const hasBrackets = named && isBrackets(i + 1);
    const isBare = isBrackets(i) && !/[\p{L}\p{N}_]$/u.test(tokens[i - 1]?.source ?? '');
    const table = named ?? (isBare ? tables.find(around) : undefined);
    const address =
      table && addressOf(table, hasBrackets ? tokens[i + 1].source : named ? '[]' : source, home);
    if (address && hasBrackets) i++;
    result += address ?? source;
  }
  return result;
}
