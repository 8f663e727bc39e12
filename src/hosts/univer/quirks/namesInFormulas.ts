// Univer pastes a defined name's text into the formula. It looks up "-Rate" with its sign, which gives #NAME?,
// and leaves out brackets, so that Total*2 is wrong when Total is 1+1.
import type { Injector } from '@univerjs/core';
import { LexerTreeBuilder, type IDefinedNamesServiceParam } from '@univerjs/engine-formula';

function pastedText(signs: string, { formulaOrRefString: text }: IDefinedNamesServiceParam): string {
  if (!text.startsWith('=')) return signs + text;
  // In brackets, a function could no longer be called.
  return /^=\s*LAMBDA\(/i.test(text) ? text : `=${signs}(${text.slice(1)})`;
}

export function correctNamesInFormulas(injector: Injector): void {
  const lexer = injector.get(LexerTreeBuilder);
  const buildTree = lexer.treeBuilder.bind(lexer);
  lexer.treeBuilder = (formula, transformSuffix, names) =>
    buildTree(
      formula,
      transformSuffix,
      names && {
        ...names,
        getValueByName(unitId, token, sheetId) {
          const name = token.replace(/^[-+\s]+/, '');
          const entry = names.getValueByName(unitId, name, sheetId);
          const signs = token.slice(0, -name.length).replace(/\s/g, '');
          return entry && { ...entry, formulaOrRefString: pastedText(signs, entry) };
        },
      },
    );
}
