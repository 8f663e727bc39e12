import { CATALOGUE } from '../../src/functions/catalogue';
import { cellsOf } from '../support/worksheet';

/** What a workbook can depend on, for each function: its signature, options, labels and the cells of one call. */
export const currentSurface = () =>
  Object.fromEntries(
    CATALOGUE.map(({ name, id, parameters, options, result, example }) => {
      const cells = cellsOf(name, ...example.args);
      const entry = {
        id,
        parameters: parameters.map((each) => (each.omitted ? `[${each.name}]` : each.name)),
        options: Object.fromEntries(
          options.map((each) => [
            each.name,
            {
              default: each.fallback ?? null,
              words: each.kind.words ?? [],
              shorthands: Object.keys(each.shorthands ?? {}),
            },
          ]),
        ),
        shape: result.shape,
        spilled: Object.keys(result.fields).filter((label) => !result.fields[label].onRequest),
        labels: Object.entries(result.fields).flatMap(([label, { synonyms = [] }]) => [label, ...synonyms]),
        call: { args: example.args, size: [cells.length, cells[0].length], firstRows: cells.slice(0, 3) },
      };
      return [name, entry];
    }),
  );
