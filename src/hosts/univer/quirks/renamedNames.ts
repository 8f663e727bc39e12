// When a defined name is renamed, Univer respells that word on every sheet, even where it means the sheet's own name,
// and misses it after a sign or inside other names. When one is deleted, it writes #REF! over the word.
import {
  IUniverInstanceService,
  ObjectMatrix,
  type ICellData,
  type IMutationInfo,
  type Injector,
  type Workbook,
} from '@univerjs/core';
import {
  IDefinedNamesService,
  SetDefinedNameMutation,
  type IDefinedNamesServiceParam as Entry,
} from '@univerjs/engine-formula';
import {
  RemoveDefinedNameCommand,
  SCOPE_WORKBOOK_VALUE_DEFINED_NAME as WORKBOOK,
  SetDefinedNameCommand,
  SetRangeValuesMutation,
  SheetInterceptorService,
} from '@univerjs/sheets';
import { tokenize } from '../../../sheets/formula/tokens';
import { rewrittenFormulas } from './renamedSheets';

interface Consequences {
  readonly redos: IMutationInfo[];
  readonly undos: IMutationInfo[];
}

const scopeOf = (entry: Entry): string => entry.localSheetId ?? WORKBOOK;

function renaming(book: Workbook, all: readonly Entry[], before: Entry, name: string): Consequences {
  const unitId = book.getUnitId();
  const isTheWord = (text: string): boolean => text.toUpperCase() === before.name.toUpperCase();
  // Otherwise RATE( is the built-in function, and not the name Rate.
  const isFunction = /^=\s*LAMBDA\(/i.test(before.formulaOrRefString);
  const namesakes = all.filter((entry) => isTheWord(entry.name));
  const meantIn = (scope: string | undefined): Entry | undefined =>
    namesakes.find((each) => scopeOf(each) === scope) ?? namesakes.find((each) => scopeOf(each) === WORKBOOK);
  const followed = (formula: string, scope: string): string =>
    tokenize(formula)
      .map(({ kind, source, text, sheet }) => {
        const isUse = kind === 'name' || (kind === 'call' && isFunction);
        if (!isUse || !isTheWord(text)) return source;
        if (meantIn(sheet ? book.getSheetBySheetName(sheet)?.getSheetId() : scope) !== before) return source;
        const start = source.lastIndexOf(text);
        return source.slice(0, start) + name + source.slice(start + text.length);
      })
      .join('');

  const { redos, undos }: Consequences = { redos: [], undos: [] };
  for (const sheet of book.getSheets()) {
    const subUnitId = sheet.getSheetId();
    const changed = rewrittenFormulas(sheet, (formula) => followed(formula, subUnitId));
    const unchanged = new ObjectMatrix<ICellData>();
    changed.forValue((row, column) =>
      unchanged.setValue(row, column, { f: sheet.getCellRaw(row, column)?.f }),
    );
    const writing = (cells: ObjectMatrix<ICellData>): IMutationInfo => ({
      id: SetRangeValuesMutation.id,
      params: { unitId, subUnitId, cellValue: cells.getMatrix() },
    });
    redos.push(writing(changed));
    undos.push(writing(unchanged));
  }
  for (const entry of all) {
    const formulaOrRefString = followed(entry.formulaOrRefString, scopeOf(entry));
    if (entry === before || formulaOrRefString === entry.formulaOrRefString) continue;
    redos.push({ id: SetDefinedNameMutation.id, params: { ...entry, unitId, formulaOrRefString } });
    undos.push({ id: SetDefinedNameMutation.id, params: { ...entry, unitId } });
  }
  return { redos, undos };
}

/** As in Excel, formulas keep the word of a deleted name, and work again once it is defined. */
export function followRenamedNames(injector: Injector): void {
  const interceptors = injector.get(SheetInterceptorService);
  const consequencesOf = interceptors.onCommandExecute.bind(interceptors);
  interceptors.onCommandExecute = (command) => {
    if (command.id !== SetDefinedNameCommand.id && command.id !== RemoveDefinedNameCommand.id)
      return consequencesOf(command);
    const { unitId, id, name } = command.params as Entry & { unitId: string };
    const book = injector.get(IUniverInstanceService).getUnit<Workbook>(unitId);
    const all = Object.values(injector.get(IDefinedNamesService).getDefinedNameMap(unitId) ?? {});
    const before = all.find((entry) => entry.id === id);
    return book && before && before.name !== name
      ? renaming(book, all, before, name)
      : { redos: [], undos: [] };
  };
}
