// Puts new cells into a user's worksheet. Rows that have none stay byte for byte.
import type { Work } from '../../../engine/work';
import { areaAddress, cellAddress, joinedAreas, type Position } from '../../../sheets/address';
import type { Scalar } from '../../../sheets/formula/operations';
import type { Area } from '../../../sheets/plan';
import { wordsIn } from '../formula/builtIns';
import { elementsIn } from '../parts';
import { cellContent, formulaXml } from './cellXml';
import { cellsIn, rowsIn } from './storedSheet';
import {
  firstOf,
  inNamespaceOf,
  withAttributes,
  withChild,
  withElements,
  withInner,
  type Element,
} from './xml';

export interface CellPatch extends Position {
  /** In the file's spelling. */
  readonly formula?: string;
  /** Set if it stays an array formula. */
  readonly arrayOver?: Area;
  /** Undefined to keep the value as it is stored. */
  readonly value?: Scalar;
  /** For a cell that has no format of its own. */
  readonly style?: number;
}

const BEFORE_CONDITIONAL_FORMATS = wordsIn(
  `sheetData sheetCalcPr sheetProtection protectedRanges scenarios autoFilter sortState dataConsolidate
  customSheetViews mergeCells phoneticPr conditionalFormatting`,
);
const AREAS_PER_RULE = 500;

function patchedCell(data: Element, patch: CellPatch, old?: Element): string {
  const { formula, arrayOver, value, style } = patch;
  const cell = old ?? (firstOf(inNamespaceOf(data, '<c/>')) as Element);
  const written = formula === undefined ? '' : formulaXml(formula, arrayOver && areaAddress(arrayOver));
  const opening = withAttributes(cell.opening, {
    r: cellAddress(patch),
    ...(style && !/\ss=["'][1-9]/.test(cell.opening) && { s: style }),
    ...(!arrayOver && { cm: undefined }),
  });
  if (value === undefined)
    return withInner(
      cell,
      withElements(cell.inner, 'f', () => inNamespaceOf(data, written)),
      opening,
    );
  const { type, inner } = cellContent(value, written);
  return withInner(cell, inNamespaceOf(data, inner), withAttributes(opening, { t: type, vm: undefined }));
}

function patchedRow(data: Element, row: Element & { row: number }, patches: readonly CellPatch[]): string {
  const old = new Map(Array.from(cellsIn(row), (cell) => [cell.column, cell]));
  const cells = new Map<number, string>();
  for (const [column, cell] of old) {
    const opening = cell.attributes.r ? cell.opening : withAttributes(cell.opening, { r: cellAddress(cell) });
    cells.set(column, opening + row.inner.slice(cell.start + cell.opening.length, cell.end));
  }
  for (const patch of patches) cells.set(patch.column, patchedCell(data, patch, old.get(patch.column)));
  const inOrder = [...cells].sort(([a], [b]) => a - b).map(([, xml]) => xml);
  const opening =
    cells.size > old.size ? withAttributes(row.opening, { r: row.row + 1, spans: undefined }) : row.opening;
  return withInner(row, inOrder.join('') + row.inner.slice([...old.values()].at(-1)?.end ?? 0), opening);
}

export function* withCells(xml: string, patches: readonly CellPatch[]): Work<string> {
  const data = firstOf(xml, 'sheetData');
  if (!data || patches.length === 0) return xml;
  const byRow = new Map<number, CellPatch[]>();
  for (const patch of patches) (byRow.get(patch.row) ?? byRow.set(patch.row, []).get(patch.row))?.push(patch);
  const waiting = [...byRow.keys()].sort((a, b) => b - a);
  const emptyRow = firstOf(inNamespaceOf(data, '<row/>')) as Element;
  const pieces: string[] = [];
  const addRowsBefore = (end: number): void => {
    while (waiting.length > 0 && waiting[waiting.length - 1] < end) {
      const row = waiting.pop() as number;
      pieces.push(patchedRow(data, { ...emptyRow, row }, byRow.get(row) ?? []));
    }
  };
  let at = 0;
  for (const row of rowsIn(data.inner)) {
    if (!((waiting.at(-1) ?? Infinity) <= row.row)) continue;
    pieces.push(data.inner.slice(at, row.start));
    addRowsBefore(row.row);
    const isPatched = waiting.at(-1) === row.row;
    if (isPatched) pieces.push(patchedRow(data, row, byRow.get(waiting.pop() as number) ?? []));
    at = isPatched ? row.end : row.start;
    yield;
  }
  pieces.push(data.inner.slice(at));
  addRowsBefore(Infinity);
  return xml.slice(0, data.start) + withInner(data, pieces.join('')) + xml.slice(data.end);
}

/** Shades the areas by a conditional format, which leaves their own formats alone and yields to the user's rules. */
export function withShading(xml: string, areas: readonly Area[], format: number): string {
  if (areas.length === 0) return xml;
  const joined = joinedAreas(areas).map((area) => areaAddress(area));
  let priority = elementsIn(xml, 'cfRule').reduce(
    (last, rule) => Math.max(last, Number(rule.priority) || 0),
    0,
  );
  let rules = '';
  for (let i = 0; i < joined.length; i += AREAS_PER_RULE) {
    const rule = `<cfRule type="expression" dxfId="${format}" priority="${++priority}"><formula>TRUE</formula></cfRule>`;
    rules += `<conditionalFormatting sqref="${joined.slice(i, i + AREAS_PER_RULE).join(' ')}">${rule}</conditionalFormatting>`;
  }
  return withChild(xml, rules, BEFORE_CONDITIONAL_FORMATS);
}
