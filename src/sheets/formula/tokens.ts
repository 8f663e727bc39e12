import { parseArea } from '../address';
import type { Area } from '../plan';

export interface Token {
  readonly kind: 'text' | 'number' | 'call' | 'area' | 'name' | 'symbol';
  /** As written; the tokens of a formula join to it again. A call's source ends with its "(". */
  readonly source: string;
  /** Without its sheet, quotes, "(" or "#". */
  readonly text: string;
  readonly area?: Area;
  /** The sheet that an area or name is qualified with: "First:Last" for a run of sheets. */
  readonly sheet?: string;
  /** Set on D1#, the whole of what spills from D1. */
  readonly isSpill?: boolean;
}

const WORD = String.raw`[\p{L}_\\][\p{L}\p{N}_.\\?]*`;
const CELL = String.raw`\$?[a-z]{1,3}\$?\d+`;
const AREA = String.raw`${CELL}(?::${CELL})?|\$?[a-z]{1,3}:\$?[a-z]{1,3}|\$?\d+:\$?\d+`;
const SHEET = String.raw`'((?:[^']|'')+)'|((?!${CELL}:)${WORD}(?::${WORD})?)`;
/** In a table's column name, an apostrophe escapes the next character. */
const IN_BRACKETS = String.raw`'[^]|[^[\]']`;
/** Its groups are the parameters of `tokenOf`; naming them here would double the time it takes. */
const TOKEN = new RegExp(
  [
    String.raw`"((?:[^"]|"")*)"`,
    String.raw`(${WORD})\(`,
    // Cells of another sheet that were deleted.
    String.raw`(?:'(?:[^']|'')+'|${WORD})!#ref!`,
    String.raw`(?:(?:${SHEET})!)?(?:(${AREA})(?![\p{L}\p{N}_.([])|(${WORD}))(#)?`,
    String.raw`((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)`,
    // Error values and a table's [columns] are symbols too, so that no name is seen inside them.
    String.raw`#n/a|#[a-z/0_]+[!?]|\[(?:${IN_BRACKETS}|\[(?:${IN_BRACKETS})*\])*\]|<=|>=|<>|[^]`,
  ].join('|'),
  'iuy',
);

function tokenOf([source, text, call, quoted, bare, address, name, spill, number]: RegExpMatchArray): Token {
  if (text !== undefined) return { kind: 'text', source, text: text.replaceAll('""', '"') };
  if (call) return { kind: 'call', source, text: call };
  if (!address && !name) return { kind: number ? 'number' : 'symbol', source, text: source };
  const area = address ? parseArea(address) : undefined;
  const sheet = quoted?.replaceAll("''", "'") ?? bare;
  return {
    kind: area ? 'area' : 'name',
    source,
    text: address ?? name,
    area,
    sheet,
    isSpill: spill !== undefined,
  };
}

/** Half of all tokens are one of these, which begin no longer token and so need no search. */
const PLAIN_SYMBOLS = new Map(
  [...'()+-*/^&,='].map((source): [string, Token] => [source, { kind: 'symbol', source, text: source }]),
);

/** The tokens that were met before, by their source. */
export type KnownWords = Map<string, Token>;

/** Past this many they are forgotten: a block of formulas repeats its own words, and few of any other's. */
const MOST_KNOWN = 4_096;

/** An address, a number or a function in capitals, which are all the other tokens of our own formulas. */
const PLAIN_WORD = /[A-Z]+\(|(?:\$?[A-Z]+\$?\d+(?::\$?[A-Z]+\$?\d+)?|[\d.]+)(?=[-+*/^&,=<>)]|$)/y;

function tokenAt(formula: string, at: number): Token {
  TOKEN.lastIndex = at;
  return tokenOf(TOKEN.exec(formula) as RegExpExecArray);
}

function knownAt(formula: string, at: number, known: KnownWords): Token {
  PLAIN_WORD.lastIndex = at;
  if (!PLAIN_WORD.test(formula)) return tokenAt(formula, at);
  const word = formula.slice(at, PLAIN_WORD.lastIndex);
  let token = known.get(word);
  if (!token) {
    if (known.size >= MOST_KNOWN) known.clear();
    known.set(word, (token = tokenAt(formula, at)));
  }
  return token;
}

/**
 * Splits any formula in English with commas. It never fails: what it does not know is a symbol. `known` saves time
 * over many formulas, which then share their tokens.
 */
export function tokenize(formula: string, known?: KnownWords): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < formula.length;) {
    const token =
      PLAIN_SYMBOLS.get(formula[at]) ?? (known ? knownAt(formula, at, known) : tokenAt(formula, at));
    tokens.push(token);
    at += token.source.length;
  }
  return tokens;
}
