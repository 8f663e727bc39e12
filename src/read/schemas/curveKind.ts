// Bare ranges with a word that says what they hold.
import { contextOfRange, refusal, type ValueType } from '../context';
import { quoted } from '../grid';
import { parseHeader, type Header } from '../table/header';
import type { CellList } from '../table/list';

export interface CurveKind<Kind> {
  readonly kind: Kind;
  readonly header: Header;
}

/** One of `kinds`, written as a header would be. */
export function curveKind<Kind extends string>(
  kinds: readonly Kind[],
  kindOf: (header: Header) => Kind | undefined,
): ValueType<CurveKind<Kind>> {
  const accepts = kinds.join(', ');
  return {
    accepts,
    read(cell, context) {
      const header = parseHeader(String(cell));
      const kind = kindOf(header);
      if (kind === undefined) throw refusal(context, `${quoted(cell)} is not one of ${accepts}.`, cell);
      return { kind, header };
    },
  };
}

/** A kind such as "Zero rate (%, annual)" gives its unit and compounding as a header would. */
export function labelled(values: CellList, { header }: CurveKind<unknown>): CellList {
  const own = values.context.range?.header ?? header;
  const merged = {
    ...own,
    text: header.unit ? header.text : own.text,
    unit: header.unit ?? own.unit,
    compounding: header.compounding ?? own.compounding,
  };
  return { ...values, context: contextOfRange(values.context, values.cells, merged) };
}
