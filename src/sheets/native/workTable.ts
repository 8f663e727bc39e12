import type { Range } from '../builder/range';
import type { Column, Content, SheetBuilder } from '../builder/sheetBuilder';

/** A table whose place is fixed first, so that formulas anywhere can refer to it before it is filled. */
export class WorkTable<Header extends string> {
  /** With the header row. */
  readonly area: Range;

  constructor(
    private readonly sheet: SheetBuilder,
    private readonly headers: readonly Header[],
    readonly rows: number,
    private readonly style?: Column['style'],
  ) {
    this.area = sheet.reserve(rows + 1, headers.length);
  }

  /** Rows `from` up to but not including `to`, of one column or of several from it on. */
  span(header: Header, from = 0, to = this.rows, columns = 1): Range {
    return this.area.body.columnAt(this.indexOf(header), columns).slice(from, to);
  }

  cell(header: Header, row: number): Range {
    return this.span(header, row, row + 1);
  }

  /** A row's cells by header, as a formula that is filled down refers to them. */
  row(row: number): (header: Header) => string {
    return (header) => this.cell(header, row).relative;
  }

  /** `contentOf` gets the row's number and its cells. */
  fill(
    header: Header,
    format: Column['format'],
    contentOf: (row: number, cell: (header: Header) => string) => Content,
    style = this.style,
  ): void {
    const values = Array.from({ length: this.rows }, (_, row) => contentOf(row, this.row(row)));
    this.sheet.table([{ header, format, values, style }], this.area.columnAt(this.indexOf(header)));
  }

  private indexOf(header: Header): number {
    const index = this.headers.indexOf(header);
    if (index < 0) throw new Error(`This table has no column ${header}.`);
    return index;
  }
}
