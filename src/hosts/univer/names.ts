import { generateRandomId, ICommandService, type Injector, type Workbook } from '@univerjs/core';
import {
  IDefinedNamesService,
  isReferenceString,
  type IDefinedNamesServiceParam,
} from '@univerjs/engine-formula';
import {
  InsertDefinedNameCommand,
  RemoveDefinedNameCommand,
  SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
} from '@univerjs/sheets';
import { addressOnSheet } from '../../sheets/address';
import type { SheetPlan } from '../../sheets/plan';
import type { DefinedName } from '../contents';

export const namesOfPlan = (plan: SheetPlan): DefinedName[] =>
  plan.names.map(({ name, area }) => ({
    name,
    formula: addressOnSheet(plan.name, area),
  }));

/** A workbook's defined names. */
export class DefinedNames {
  constructor(
    private readonly injector: Injector,
    private readonly book: Workbook,
  ) {}

  private get entries(): IDefinedNamesServiceParam[] {
    return Object.values(
      this.injector.get(IDefinedNamesService).getDefinedNameMap(this.book.getUnitId()) ?? {},
    );
  }

  private run(command: { id: string }, entry: IDefinedNamesServiceParam): boolean {
    const params = { ...entry, unitId: this.book.getUnitId() };
    return this.injector.get(ICommandService).syncExecuteCommand(command.id, params);
  }

  list(): string[] {
    return this.entries.map(({ name }) => name);
  }

  /** By command, as Univer's facade refuses names that Excel allows, such as that of a sheet. Gives its undoing. */
  add({ name, formula, sheet }: DefinedName): () => void {
    const entry = {
      id: generateRandomId(),
      name,
      formulaOrRefString: isReferenceString(formula) ? formula : `=${formula}`,
      localSheetId:
        (sheet && this.book.getSheetBySheetName(sheet)?.getSheetId()) || SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
    };
    // SetDefinedNameCommand would parse every formula in the workbook again, for each name.
    if (!this.run(InsertDefinedNameCommand, entry)) throw new Error(`the name ${name} was refused`);
    return () => this.run(RemoveDefinedNameCommand, entry);
  }

  read(): DefinedName[] {
    return this.entries.map(({ name, formulaOrRefString, localSheetId = '' }) => ({
      name,
      formula: formulaOrRefString.replace(/^=/, ''),
      sheet: this.book.getSheetBySheetId(localSheetId)?.getName(),
    }));
  }
}
