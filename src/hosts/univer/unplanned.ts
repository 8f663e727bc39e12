import {
  BaselineOffset,
  BorderStyleTypes,
  DEFAULT_STYLES,
  HorizontalAlign,
  VerticalAlign,
  type IStyleData,
  type Worksheet,
} from '@univerjs/core';

const hasOtherBorder = ({ bd }: IStyleData): boolean =>
  Object.entries(bd ?? {}).some(([side, line]) => line && (side !== 'b' || line.s !== BorderStyleTypes.THIN));

const hasOtherAlignment = ({ ht, vt, tr }: IStyleData): boolean =>
  Boolean((ht && ht > HorizontalAlign.RIGHT) || (vt && vt !== VerticalAlign.BOTTOM) || tr?.a || tr?.v);

/** What a sheet has that no plan can hold. Most of it can only be pasted in. */
export function unplannedIn(sheet: Worksheet): string[] {
  const found = new Set<string>();
  const note = (what: string, isThere: unknown): unknown => isThere && found.add(what);
  const rows = Object.values(sheet.getRowManager().getRowData());
  const lines = [...rows, ...Object.values(sheet.getColumnManager().getColumnData())];
  note('merged cells', sheet.getMergeData().length);
  note('the hiding of rows and sheets', sheet.isSheetHidden() || rows.some((row) => row?.hd));
  note(
    'row heights',
    rows.some((row) => row?.h),
  );
  note('tab colours', sheet.getTabColor());
  note('frozen columns', sheet.getFreeze().xSplit);
  note(
    'formats of empty rows and columns',
    lines.some((line) => line?.s),
  );
  sheet.getCellMatrix().forValue((row, column, cell) => {
    const style = sheet.getCellStyle(row, column) ?? {};
    note('formatting within a cell', cell?.p?.body?.textRuns?.length);
    note('typefaces', style.ff && style.ff !== DEFAULT_STYLES.ff);
    note('underlining and strikethrough', style.ul?.s || style.st?.s);
    note('links', cell?.p?.body?.customRanges?.length);
    note('superscripts and subscripts', style.va && style.va !== BaselineOffset.NORMAL);
    note('some alignment', hasOtherAlignment(style));
    note('some borders', hasOtherBorder(style));
  });
  return [...found];
}
