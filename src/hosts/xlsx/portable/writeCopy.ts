// Puts a conversion into the file's parts.
import type { Work } from '../../../engine/work';
import type { DefinedName } from '../../contents';
import { storedFormula } from '../storedFormula';
import { addSheet } from './addSheet';
import { patchesOfCall, patchesOfOthers } from './cellPatches';
import type { Conversion } from './conversion';
import { coverSheet, FROZEN_FILL } from './coverSheet';
import { rewriteNames, rewriteTables, withRulesFixed } from './otherFormulas';
import { addPart, removePart } from './packageEdits';
import { withCells, withShading, type CellPatch } from './patchSheet';
import { spillFixer } from './spillReferences';
import type { StoredBook } from './storedBook';
import { withAttributes, withElements } from './xml';

/** `lostNames` call the add-in and cannot be live. */
export function* writeCopy(
  book: StoredBook,
  conversion: Conversion,
  lostNames: readonly DefinedName[],
): Work<void> {
  const { file, styles } = book;
  const { working, live, frozen, names } = conversion;
  const calls = [...live, ...frozen];
  const calling = new Set(calls.map(([{ source }]) => source));
  const fixSpills = spillFixer(
    book,
    new Set(calls.flatMap(([{ source }, { mayResize }]) => (mayResize ? [] : [source]))),
  );

  for (const sheet of book.sheets) {
    const patches: CellPatch[][] = [patchesOfOthers(book, sheet, calling, fixSpills)];
    for (const [cell, replacement] of calls.filter(([each]) => each.sheet === sheet)) {
      patches.push(patchesOfCall(cell, replacement, fixSpills));
      yield;
    }
    let xml = withRulesFixed(yield* withCells(sheet.xml, patches.flat()), sheet, fixSpills);
    const shaded = [...frozen.keys()].filter((cell) => cell.sheet === sheet).map(({ source }) => source.area);
    if (shaded.length > 0) xml = withShading(xml, shaded, styles.shading(FROZEN_FILL));
    if (xml !== sheet.xml) file.write(sheet.path, xml);
    rewriteTables(book, sheet, fixSpills);
  }
  rewriteNames(book, new Map([...names, ...lostNames.map((name) => [name, 'NA()'] as const)]), fixSpills);

  const spelled = (formula: string): string =>
    formula.includes('#') ? storedFormula(fixSpills(formula, { row: 0, column: 0 })) : formula;
  if (calls.length > 0) yield* addSheet(book, coverSheet(conversion, book.taken), spelled);
  if (working && calls.length + names.size > 0) yield* addSheet(book, working.sheet.plan(), spelled);

  const stylesPath = book.partOf('styles');
  if (stylesPath) file.write(stylesPath, styles.toXml());
  else addPart(file, book.path, 'styles', 'styles', styles.toXml());
  // It lists the cells that had formulas, and Excel builds it afresh.
  const chain = book.partOf('calcChain');
  if (chain) removePart(file, book.path, 'calcChain', chain);
  // Left manual, the copy would show old figures beside new inputs.
  if (working && book.isCalculatedManually)
    file.rewrite(book.path, (xml) =>
      withElements(
        xml,
        'calcPr',
        ({ opening, start, end }) =>
          withAttributes(opening, { calcMode: undefined, fullCalcOnLoad: 1 }) +
          xml.slice(start + opening.length, end),
      ),
    );
}
