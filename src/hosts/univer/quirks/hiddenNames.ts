// Univer has no hidden names: its name box, name manager and suggestions would list a sheet's whole Solver model.
import type { Injector } from '@univerjs/core';
import { IDefinedNamesService, IDescriptionService } from '@univerjs/engine-formula';
import { SheetInterceptorService } from '@univerjs/sheets';
import { isSolverName } from '../../solverNames';
import { allNames, isHidden } from '../names';

/** Install it after all else that wraps `onCommandExecute`, as those must see every name too. */
export function hideSolverNames(injector: Injector): void {
  const names = injector.get(IDefinedNamesService);
  const interceptors = injector.get(SheetInterceptorService);
  const descriptions = injector.get(IDescriptionService);
  let isFollowingCells = false;

  names.getDefinedNameMap = (unitId) => {
    const all = allNames(injector, unitId);
    if (isFollowingCells || !Object.values(all).some(isHidden)) return all;
    const shown = Object.fromEntries(Object.entries(all).filter(([, entry]) => !isHidden(entry)));
    // Univer saves a workbook's names as this map's JSON.
    return Object.defineProperty(shown, 'toJSON', { value: () => all });
  };

  const nameOfRange = names.getDefinedNameByRefString.bind(names);
  names.getDefinedNameByRefString = (unitId, reference) => {
    const entry = nameOfRange(unitId, reference);
    return entry && isHidden(entry) ? undefined : entry;
  };

  const suggest = descriptions.registerDescriptions.bind(descriptions);
  descriptions.registerDescriptions = (all) =>
    suggest(all.filter(({ functionName }) => !isSolverName(functionName, true)));

  const consequencesOf = interceptors.onCommandExecute.bind(interceptors);
  interceptors.onCommandExecute = (command) => {
    const outer = isFollowingCells;
    isFollowingCells = true;
    try {
      return consequencesOf(command);
    } finally {
      isFollowingCells = outer;
    }
  };
}
