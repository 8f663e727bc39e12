import type { Area } from '../plan';
import { FUNCTIONS, OPERATORS, type Operand, type Operation } from './operations';
import { tokenize, type KnownWords } from './tokens';

type Expression = (read: (area: Area) => Operand) => Operand;

export interface Compiled {
  readonly evaluate: Expression;
  /** Every area that it refers to. */
  readonly precedents: readonly Area[];
}

/** From the loosest binding to the tightest. */
const PRECEDENCE = [['=', '<>', '<', '<=', '>', '>='], ['&'], ['+', '-'], ['*', '/'], ['^']];
const LEVELS = new Map(PRECEDENCE.flatMap((symbols, level) => symbols.map((symbol) => [symbol, level])));

const constant =
  (value: Operand): Expression =>
  () =>
    value;

function applied(operation: Operation, ...operands: Expression[]): Expression {
  const [first, second] = operands;
  if (operands.length === 1) return (read) => operation(first(read));
  if (operands.length === 2) return (read) => operation(first(read), second(read));
  return (read) => operation(...operands.map((operand) => operand(read)));
}

/** Skips the branch that is not taken, as a spreadsheet does. */
const chosen =
  ([test, yes, no = constant(false)]: Expression[]): Expression =>
  (read) => {
    const holds = test(read);
    return typeof holds === 'boolean' ? (holds ? yes : no)(read) : FUNCTIONS.IF(holds, yes(read), no(read));
  };

/**
 * Parses a formula that one of our sheets writes, so that its cell's value comes from the very formula that
 * the reader gets. Ours, as a spreadsheet engine would not fit in the pane. A mistake here is ours, so it throws.
 */
export function compile(formula: string, names: ReadonlyMap<string, Area>, known?: KnownWords): Compiled {
  const tokens = tokenize(formula, known).filter(({ source }) => source !== ' ');
  const precedents: Area[] = [];
  let next = 0;

  const unexpected = (source = 'the end'): Error => new Error(`Cannot calculate ${source} in =${formula}`);
  function take(symbol: string): boolean {
    const isNext = tokens[next]?.source === symbol;
    if (isNext) next++;
    return isNext;
  }

  function closed<T>(inner: T): T {
    if (!take(')')) throw unexpected(tokens[next]?.source);
    return inner;
  }

  function binary(loosest = 0): Expression {
    let left = unary();
    for (let level; (level = LEVELS.get(tokens[next]?.source) ?? -1) >= loosest;)
      left = applied(OPERATORS[tokens[next++].source], left, binary(level + 1));
    return left;
  }

  function unary(): Expression {
    if (take('-')) return applied(OPERATORS['-'], constant(0), unary());
    const operand = take('(') ? closed(binary()) : primary();
    return take('%') ? applied(OPERATORS['/'], operand, constant(100)) : operand;
  }

  function primary(): Expression {
    if (next === tokens.length) throw unexpected();
    const { kind, text, source, area: written, sheet, isSpill } = tokens[next++];
    if (kind === 'number') return constant(Number(text));
    if (kind === 'text') return constant(text);
    if (source === 'TRUE' || source === 'FALSE') return constant(source === 'TRUE');
    if (kind === 'call' && Object.hasOwn(FUNCTIONS, text)) {
      const operands = tokens[next]?.source === ')' ? [] : [binary()];
      while (take(',')) operands.push(binary());
      return closed(text === 'IF' ? chosen(operands) : applied(FUNCTIONS[text], ...operands));
    }
    const area = written ?? names.get(source);
    if (!area || sheet || isSpill) throw unexpected(source);
    if (!precedents.includes(area)) precedents.push(area);
    return (read) => read(area);
  }

  const evaluate = binary();
  if (next < tokens.length) throw unexpected(tokens[next].source);
  return { evaluate, precedents };
}
