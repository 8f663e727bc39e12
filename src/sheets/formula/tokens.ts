import { parseArea } from '../address';

export interface Token {
  readonly kind: 'text' | 'number' | 'call' | 'area' | 'name' | 'symbol';
  /** As written; the tokens of a formula join to it again. A call's source ends with its "(". */
  readonly source: string;
  /** Without its sheet, quotes, "(" or "#". */
  readonly text: string;
  /** The sheet that an area or name is qualified with: "First:Last" for a run of sheets. */
  readonly sheet?: string;
  /** Set on D1#, the whole of what spills from D1. */
  readonly isSpill?: boolean;
}

const WORD = String.raw`[\p{L}_\\][\p{L}\p{N}_.\\?]*`;
const CELL = String.raw`\$?[a-z]{1,3}\$?\d+`;
const AREA = String.raw`${CELL}(?::${CELL})?|\$?[a-z]{1,3}:\$?[a-z]{1,3}|\$?\d+:\$?\d+`;
const SHEET = String.raw`'(?<quoted>(?:[^']|'')+)'|(?<bare>(?!${CELL}:)${WORD}(?::${WORD})?)`;
const TOKEN = new RegExp(
  [
    String.raw`"(?<text>(?:[^"]|"")*)"`,
    String.raw`(?<call>${WORD})\(`,
    String.raw`(?:(?:${SHEET})!)?(?:(?<area>${AREA})(?![\p{L}\p{N}_.(])|(?<name>${WORD}))(?<spill>#)?`,
    String.raw`(?<number>(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)`,
    // Error values and a table's [columns] are symbols too, so that no name is seen inside them.
    String.raw`#n/a|#[a-z/0_]+[!?]|\[(?:[^[\]]|\[[^[\]]*\])*\]|<=|>=|<>|[^]`,
  ].join('|'),
  'giu',
);

/** Splits any formula in English with commas. It never fails: what it does not know is a symbol. */
export function tokenize(formula: string): Token[] {
  return [...formula.matchAll(TOKEN)].map(({ 0: source, groups = {} }): Token => {
    const { text, call, area, name, number, quoted, bare, spill } = groups;
    if (text !== undefined) return { kind: 'text', source, text: text.replaceAll('""', '"') };
    if (call) return { kind: 'call', source, text: call };
    if (!area && !name) return { kind: number ? 'number' : 'symbol', source, text: source };
    return {
      kind: area && parseArea(area) ? 'area' : 'name',
      source,
      text: area ?? name,
      sheet: quoted?.replaceAll("''", "'") ?? bare,
      isSpill: spill !== undefined,
    };
  });
}

/** A constant as a formula spells it. */
export const literal = (value: number | string | boolean): string =>
  typeof value === 'string' ? `"${value.replaceAll('"', '""')}"` : String(value).toUpperCase();
