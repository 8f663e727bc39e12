import type { Declaration } from '../../functions/runner/declaration';
import { addInFunction } from '../../sheets/formula/addIn';
import { tokenize, type Token } from '../../sheets/formula/tokens';

/** A call of one of our functions. An argument that is left out has no tokens. */
export interface Call {
  readonly declaration: Declaration;
  readonly args: readonly (readonly Token[])[];
}

export const tokensOf = (formula: string): Token[] =>
  tokenize(formula).filter(({ source }) => source.trim() !== '');

function nesting({ kind, source }: Token): number {
  if (kind === 'call' || source === '(' || source === '{') return 1;
  return source === ')' || source === '}' ? -1 : 0;
}

/** What stands between the bracket that opens at `start` and its partner, and the place after that. */
export function bracketAt(tokens: readonly Token[], start: number): { inner: Token[]; next: number } {
  let [next, depth] = [start + 1, 1];
  while (depth > 0 && next < tokens.length) depth += nesting(tokens[next++]);
  return { inner: tokens.slice(start + 1, depth > 0 ? next : next - 1), next };
}

/** Cuts at each separator that is in no bracket. */
export function splitAt(separator: string, tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += nesting(token);
    if (depth === 0 && token.source === separator) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts;
}

export function callAt(tokens: readonly Token[], start: number): Call | undefined {
  const declaration = tokens[start]?.kind === 'call' ? addInFunction(tokens[start].text) : undefined;
  return declaration && { declaration, args: splitAt(',', bracketAt(tokens, start).inner) };
}

/** From left to right, without those in another's arguments. */
export function outerCalls(tokens: readonly Token[]): Call[] {
  const start = tokens.findIndex((_, i) => callAt(tokens, i));
  const call = callAt(tokens, start);
  return call ? [call, ...outerCalls(tokens.slice(bracketAt(tokens, start).next))] : [];
}

/** The call that is the whole formula, but for brackets around it and the + that some type first. */
export function soleCall(tokens: readonly Token[]): Call | undefined {
  if (tokens[0]?.source === '+') return soleCall(tokens.slice(1));
  const { inner, next } = bracketAt(tokens, 0);
  if (next !== tokens.length) return undefined;
  return tokens[0].source === '(' ? soleCall(inner) : callAt(tokens, 0);
}
