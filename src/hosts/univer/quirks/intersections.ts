// Only "@" should cut many values to one. Univer also does it unasked: SUM(A1:A4+B1:B4) adds the formula's own row,
// and LINEST gives only its slope. And it cannot parse "@" after a sign or before a {constant}.
import type { Injector } from '@univerjs/core';
import { IFunctionService, LexerTreeBuilder } from '@univerjs/engine-formula';
import { edited, insertion, parseFormula, partsOf, type Expression } from '../../xlsx/formula/syntax';

const unchanged = <T>(value: T): T => value;

/** Each "@" and its operand in brackets, unless that is a plain area. */
export function withBracketedIntersections(formula: string): string {
  const text = formula.replace(/^=/, ' ');
  const root = formula.includes('@') ? parseFormula(text) : undefined;
  if (!root) return formula;
  const bracketed = partsOf(root)
    .filter(({ token, operands }) => token.source === '@' && operands[0].kind !== 'area')
    .flatMap((node): Expression[] => [node, node.operands[0]]);
  return edited(
    formula,
    bracketed.flatMap(({ start, end }) => [insertion(start, '('), insertion(end, ')')]),
  );
}

export function intersectOnlyWhenAsked(injector: Injector): void {
  for (const executor of injector.get(IFunctionService).getExecutors().values()) {
    Object.assign(executor, {
      _legacyImplicitDerivedArray: unchanged,
      _legacyImplicitDerivedCriteria: unchanged,
      returnsLegacyArrayAsScalar: false,
    });
  }
  const lexer = injector.get(LexerTreeBuilder);
  const buildTree = lexer.treeBuilder.bind(lexer);
  lexer.treeBuilder = (formula, isForCalculation = true, names) =>
    buildTree(isForCalculation ? withBracketedIntersections(formula) : formula, isForCalculation, names);
}
