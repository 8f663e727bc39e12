import { CATALOGUE } from '../../functions/catalogue';
import { helpOf, HELP_INDEX_PATH } from '../../functions/help';
import { functionPage } from '../../functions/help/functionPage';
import { indexPage } from '../../functions/help/indexPage';
import type { Declaration } from '../../functions/runner/declaration';
import { LOCAL_ADDRESS } from './address';

const ANY_MATRIX = { type: 'any', dimensionality: 'matrix' };

/** Excel converts nothing for us: every argument arrives as the cells hold it, and our readers judge it. */
function metadataOf(declaration: Declaration): object {
  const help = helpOf(declaration);
  return {
    id: declaration.id,
    name: help.name,
    description: help.summary,
    helpUrl: LOCAL_ADDRESS + help.path,
    parameters: help.arguments.map(({ name, help: description, isOptional }) => ({
      name,
      description,
      ...ANY_MATRIX,
      ...(isOptional && { optional: true }),
    })),
    result: ANY_MATRIX,
    // The addresses let a blank be told from a zero. They need a matrix result and CustomFunctionsRuntime 1.3.
    // Microsoft's reference and its metadata generator allow them beside `cancelable`; only `stream` excludes either.
    options: { cancelable: true, requiresParameterAddresses: true },
  };
}

/** The text of the files that the build makes from the declarations, by their path in dist/. */
export const generatedFiles = (): Record<string, string> => ({
  'functions.json': JSON.stringify({ functions: CATALOGUE.map(metadataOf) }, undefined, 2),
  [HELP_INDEX_PATH]: indexPage(),
  ...Object.fromEntries(CATALOGUE.map((each) => [helpOf(each).path, functionPage(each)])),
});
