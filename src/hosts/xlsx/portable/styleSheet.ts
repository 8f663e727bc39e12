// The workbook's formats. New ones are only appended, so that every cell keeps its own.
import type { CellStyle } from '../../../sheets/plan';
import { wordsIn } from '../formula/builtIns';
import { elementsIn } from '../parts';
import { FONT } from '../worksheet';
import {
  elementsOf,
  escaped,
  firstOf,
  inNamespaceOf,
  withAttributes,
  withChild,
  withElements,
  withInner,
} from './xml';

/** In the schema's order. */
const LISTS = [
  'numFmts',
  'fonts',
  'fills',
  'borders',
  'cellStyleXfs',
  'cellXfs',
  'cellStyles',
  'dxfs',
] as const;
type List = (typeof LISTS)[number];

const PLAIN_FONT = `<font><sz val="${FONT.size}"/><name val="${FONT.name}"/></font>`;
const PLAIN_FORMAT = '<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>';

/** What a list must begin with, where the file has none. */
const FIRST_ITEMS: Partial<Record<List, string[]>> = {
  fonts: [PLAIN_FONT],
  fills: ['none', 'gray125'].map((type) => `<fill><patternFill patternType="${type}"/></fill>`),
  borders: ['<border/>'],
  cellStyleXfs: [PLAIN_FORMAT],
  cellXfs: [PLAIN_FORMAT],
};

const FIRST_CUSTOM_FORMAT = 164;
/** Of the formats that a file names by number alone, those that matter to reading a figure. */
const BUILT_IN_FORMATS: Readonly<Record<string, string>> = {
  3: '#,##0',
  4: '#,##0.00',
  9: '0.00##%',
  10: '0.00##%',
  14: 'yyyy-mm-dd',
  15: 'yyyy-mm-dd',
};

const rgb = (color: string): string => `rgb="FF${color.slice(1)}"`;

export class StyleSheet {
  private readonly added = new Map<List, string[]>(LISTS.map((list) => [list, []]));
  private readonly counts = new Map<List, number>();
  private readonly codes: Map<string | undefined, string | undefined>;
  private readonly formatIds: (string | undefined)[];
  private readonly known = new Map<CellStyle | undefined, Map<string | undefined, number>>();

  constructor(private readonly xml: string) {
    for (const list of LISTS) {
      this.counts.set(list, [...elementsOf(firstOf(xml, list)?.inner ?? '')].length);
      for (const item of FIRST_ITEMS[list]?.slice(this.counts.get(list)) ?? []) this.add(list, item);
    }
    const formats = elementsIn(firstOf(xml, 'numFmts')?.inner ?? '', 'numFmt');
    this.codes = new Map(formats.map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
    this.formatIds = elementsIn(firstOf(xml, 'cellXfs')?.inner ?? '', 'xf').map(({ numFmtId }) => numFmtId);
  }

  /** Of one of the file's own cell formats. */
  numberFormatOf(index: number): string | undefined {
    const id = this.formatIds[index] ?? '0';
    const code = this.codes.get(id) ?? BUILT_IN_FORMATS[id];
    // A formula in a cell formatted as text turns to text when it is next entered.
    return code && !/^(general|@)$/i.test(code) ? code : undefined;
  }

  showsDate(index: number): boolean {
    return /yy/i.test(this.numberFormatOf(index) ?? '');
  }

  /** The index of a cell format that looks so. */
  indexOf(format: string | undefined, style: CellStyle | undefined): number {
    const byFormat = this.known.get(style) ?? new Map<string | undefined, number>();
    this.known.set(style, byFormat);
    const index = byFormat.get(format) ?? this.add('cellXfs', this.cellFormat(format, style ?? {}));
    byFormat.set(format, index);
    return index;
  }

  /** The index of a conditional format that fills a cell. */
  shading(color: string): number {
    return this.add(
      'dxfs',
      `<dxf><fill><patternFill patternType="solid"><fgColor ${rgb(color)}/><bgColor ${rgb(color)}/></patternFill></fill></dxf>`,
    );
  }

  toXml(): string {
    return LISTS.reduce((xml, list, i) => {
      const items = this.added.get(list) ?? [];
      if (items.length === 0) return xml;
      const count = (this.counts.get(list) ?? 0) + items.length;
      const listed = firstOf(xml, list)
        ? xml
        : withChild(xml, `<${list}/>`, wordsIn(LISTS.slice(0, i).join(' ')));
      let isFirst = true;
      return withElements(listed, list, (element) => {
        if (!isFirst) return undefined;
        isFirst = false;
        const inner = element.inner + inNamespaceOf(element, items.join(''));
        return withInner(element, inner, withAttributes(element.opening, { count }));
      });
    }, this.xml);
  }

  private add(list: List, item: string): number {
    const items = this.added.get(list) ?? [];
    if (!items.includes(item)) items.push(item);
    return (this.counts.get(list) ?? 0) + items.indexOf(item);
  }

  private formatId(code: string): string {
    const known = [...this.codes].find(([, each]) => each === code)?.[0];
    if (known) return known;
    // Conditional formats have ids of their own.
    const taken = [...this.codes.keys(), ...elementsIn(this.xml, 'numFmt').map(({ numFmtId }) => numFmtId)];
    const id = String(
      taken.reduce((free, each) => Math.max(free, Number(each) + 1 || 0), FIRST_CUSTOM_FORMAT),
    );
    this.codes.set(id, code);
    this.add('numFmts', `<numFmt numFmtId="${id}" formatCode="${escaped(code)}"/>`);
    return id;
  }

  private cellFormat(format: string | undefined, style: CellStyle): string {
    const { bold, italic, size = FONT.size, color, fill, ruleBelow, align, indent, wrap } = style;
    const emphasis = (bold ? '<b/>' : '') + (italic ? '<i/>' : '');
    const font = `<font>${emphasis}<sz val="${size}"/>${color ? `<color ${rgb(color)}/>` : ''}<name val="${FONT.name}"/></font>`;
    const opening = withAttributes(
      '<xf xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">',
      {
        numFmtId: format ? this.formatId(format) : 0,
        fontId: this.add('fonts', font),
        fillId: fill
          ? this.add(
              'fills',
              `<fill><patternFill patternType="solid"><fgColor ${rgb(fill)}/></patternFill></fill>`,
            )
          : 0,
        borderId: ruleBelow
          ? this.add('borders', `<border><bottom style="thin"><color ${rgb(ruleBelow)}/></bottom></border>`)
          : 0,
      },
    );
    const alignment = withAttributes('<alignment/>', {
      horizontal: align,
      wrapText: wrap ? 1 : undefined,
      indent: indent ? 1 : undefined,
    });
    return `${opening}${alignment}</xf>`;
  }
}
