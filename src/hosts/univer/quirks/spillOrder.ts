// Univer does not see that a formula which reads spilled cells depends on the formula that spills them. It makes
// up for that with one more pass, which leaves a longer chain with stale numbers.
import type { Injector, IUnitRange } from '@univerjs/core';
import { FormulaDataModel, IDependencyManagerService } from '@univerjs/engine-formula';

export function orderBySpills(injector: Injector): void {
  const formulas = injector.get(FormulaDataModel);
  const dependencies = injector.get(IDependencyManagerService);
  const searchDependents = dependencies.searchDependency.bind(dependencies);

  const spillsFrom = ({ unitId, sheetId, range }: IUnitRange): IUnitRange[] => {
    const spill = formulas.getArrayFormulaRange()[unitId]?.[sheetId]?.[range.startRow]?.[range.startColumn];
    return spill ? [{ unitId, sheetId, range: spill }] : [];
  };
  dependencies.searchDependency = (cells, skipped) =>
    searchDependents([...cells, ...cells.flatMap(spillsFrom)], skipped);
}
