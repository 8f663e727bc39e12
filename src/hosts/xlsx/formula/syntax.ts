// Excel's grammar, for finding the parts of a formula and respelling them. Nothing is calculated from these trees,
// so operators between values are all ranked alike.
import { tokenize, type Token } from '../../../sheets/formula/tokens';

export interface Expression {
  /** A `bracket` is a table's [column], or an optional parameter of a LAMBDA. */
  readonly kind:
    'constant' | 'array' | 'omitted' | 'area' | 'name' | 'bracket' | 'call' | 'group' | 'operation';
  /** The word itself, or the operator: "(" where the result of a call is called in its turn. */
  readonly token: Token;
  /** A call's arguments, or an array's rows with their constants. */
  readonly operands: readonly Expression[];
  /** Where it lies in the formula. */
  readonly start: number;
  readonly end: number;
}

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

interface Placed {
  readonly token: Token;
  readonly start: number;
  readonly end: number;
}

/** Excel nests 64 functions; the rest of this allowance is for brackets and signs. */
const DEEPEST = 250;
const OPERATOR = /^([-+*/^&=<>]|<=|>=|<>)$/;
const ERROR_VALUE = /^#(n\/a|(null|div\/0|value|ref|num|spill|calc)!|name\?)$/i;
const SPACE: Token = { kind: 'symbol', source: ' ', text: ' ' };
const MALFORMED = new SyntaxError('Not a formula.');

export const isReferenceOperation = ({ kind, token }: Expression): boolean =>
  kind === 'operation' && ': ,'.includes(token.source);

const mayBeReference = (node: Expression): boolean =>
  ['area', 'name', 'bracket', 'call', 'group'].includes(node.kind) ||
  isReferenceOperation(node) ||
  /#REF!$/i.test(node.token.source);

const isConstant = ({ kind, source }: Token): boolean =>
  kind === 'text' || kind === 'number' || /^(true|false)$|!#REF!$/i.test(source) || ERROR_VALUE.test(source);

/** Spreading the word would double the time that a live sheet takes to write. */
const nodeAt = (
  word: Placed,
  kind: Expression['kind'],
  operands: Expression[] = [],
  end = word.end,
): Expression => ({
  kind,
  token: word.token,
  operands,
  start: word.start,
  end,
});

class Parser {
  private readonly words: Placed[] = [];
  private at = 0;
  private depth = 0;

  constructor(formula: string) {
    let start = 0;
    for (const token of tokenize(formula)) {
      const end = start + token.source.length;
      if (token.source.trim() !== '') this.words.push({ token, start, end });
      start = end;
    }
  }

  whole(isName: boolean): Expression {
    const root = isName ? this.union() : this.value();
    if (this.next) throw MALFORMED;
    return root;
  }

  private get next(): Placed | undefined {
    return this.words.at(this.at);
  }

  private take(...sources: string[]): Placed | undefined {
    return this.next && sources.includes(this.next.token.source) ? this.words[this.at++] : undefined;
  }

  private demand(source: string): Placed {
    const word = this.take(source);
    if (!word) throw MALFORMED;
    return word;
  }

  private operation(token: Token, operands: Expression[]): Expression {
    const [{ start }, { end }] = [operands[0], operands[operands.length - 1]];
    const node: Expression = { kind: 'operation', token, operands, start, end };
    if (isReferenceOperation(node) && !operands.every(mayBeReference)) throw MALFORMED;
    return node;
  }

  private union(): Expression {
    let node = this.value();
    for (let comma; (comma = this.take(','));) node = this.operation(comma.token, [node, this.value()]);
    return node;
  }

  private value(): Expression {
    const operands = [this.signed()];
    const operator = this.next?.token;
    while (OPERATOR.test(this.next?.token.source ?? '')) {
      this.at++;
      operands.push(this.signed());
    }
    return operator && operands.length > 1 ? this.operation(operator, operands) : operands[0];
  }

  private signed(): Expression {
    if (++this.depth > DEEPEST) throw MALFORMED;
    const sign = this.take('-', '+', '@');
    let node = sign?.token.source === '@' ? this.reference() : sign ? this.signed() : this.reference();
    if (sign) node = { ...this.operation(sign.token, [node]), start: sign.start };
    for (let percent; (percent = this.take('%'));)
      node = { ...this.operation(percent.token, [node]), end: percent.end };
    this.depth--;
    return node;
  }

  /** A:B spans two references, and a space between them is their overlap. */
  private reference(): Expression {
    let node = this.primary();
    for (let next; (next = this.next);) {
      const overlaps = next.start > node.end && ['area', 'name', 'call'].includes(next.token.kind);
      if (!overlaps && !this.take(':')) break;
      node = this.operation(overlaps ? SPACE : next.token, [node, this.primary()]);
    }
    return node;
  }

  private primary(): Expression {
    const word = this.words.at(this.at++);
    if (!word) throw MALFORMED;
    const { kind, source } = word.token;
    // Deleting the first cell of a spill turns D1# into #REF!#.
    const lostSpill = /#REF!$/i.test(source) ? this.take('#') : undefined;
    if (isConstant(word.token)) return nodeAt(word, 'constant', [], lostSpill?.end);
    if (kind === 'area' || kind === 'name') return nodeAt(word, kind);
    if (/^\[.+\]$/.test(source)) return nodeAt(word, 'bracket');
    if (source === '{') return this.array(word);
    if (kind !== 'call' && source !== '(') throw MALFORMED;
    let node: Expression =
      kind === 'call'
        ? nodeAt(word, kind, this.arguments(), this.demand(')').end)
        : nodeAt(word, 'group', [this.union()], this.demand(')').end);
    for (let open; node.kind !== 'group' && this.next?.start === node.end && (open = this.take('('));)
      node = { ...this.operation(open.token, [node, ...this.arguments()]), end: this.demand(')').end };
    return node;
  }

  private arguments(): Expression[] {
    const found: Expression[] = [];
    if (this.next?.token.source === ')') return found;
    do {
      const { next } = this;
      const isOmitted = next && [',', ')'].includes(next.token.source);
      found.push(isOmitted ? nodeAt(next, 'omitted', [], next.start) : this.value());
    } while (this.take(','));
    return found;
  }

  private array(open: Placed): Expression {
    const rows: Expression[] = [];
    do {
      const operands: Expression[] = [];
      do {
        const sign = this.take('-', '+');
        const item = this.next && isConstant(this.next.token) ? this.primary() : undefined;
        if (!item || (sign && item.token.kind !== 'number')) throw MALFORMED;
        operands.push(item);
      } while (this.take(','));
      if (rows.length > 0 && rows[0].operands.length !== operands.length) throw MALFORMED;
      rows.push(nodeAt(open, 'array', operands));
    } while (this.take(';'));
    return nodeAt(open, 'array', rows, this.demand('}').end);
  }
}

/**
 * Undefined where Excel could not parse the formula, or it reads a table or another workbook. Only a defined name's
 * formula may list areas without brackets.
 */
export function parseFormula(formula: string, { isName = false } = {}): Expression | undefined {
  try {
    return new Parser(formula).whole(isName);
  } catch (error) {
    if (error === MALFORMED) return undefined;
    throw error;
  }
}

/** The expression and everything inside it, outermost first. */
export function partsOf(root: Expression): Expression[] {
  const parts = [root];
  for (const { operands } of parts) parts.push(...operands);
  return parts;
}

/** The function that the expression calls, in upper case, or "". */
export const calledBy = ({ kind, token }: Expression): string =>
  kind === 'call' ? token.text.toUpperCase() : '';

export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** The edits must not overlap. */
export function edited(formula: string, edits: readonly Edit[]): string {
  let [result, at] = ['', 0];
  for (const { start, end, text } of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += formula.slice(at, start) + text;
    at = end;
  }
  return result + formula.slice(at);
}
