// Takes out what would prompt a colleague to install the add-in.
import type { ZipPackage } from '../../../read/files/zipPackage';
import { addInFunction } from '../../../sheets/formula/addIn';
import { elementsIn, linkedParts } from '../parts';
import { removePart } from './packageEdits';
import { elementsOf, firstOf, withElements } from './xml';

/** As in manifest.xml. */
export const ADD_IN_ID = 'ad71d335-241b-4124-8ef0-64e7b1dd945c';

/** A store gives an add-in an id of its own, so its functions tell it too. */
const isOurs = (xml: string): boolean =>
  elementsIn(xml, 'reference').some(({ id }) => id?.toLowerCase().includes(ADD_IN_ID)) ||
  [...elementsOf(xml, 'customFunctionIds')].some(({ inner }) => addInFunction(inner.trim())) ||
  elementsIn(xml, 'property').some(({ name }) => name?.startsWith('hazardline.'));

/** Says whether there was anything to take out. */
export function removeAddIn(file: ZipPackage, workbook: string): boolean {
  const count = file.paths.length;
  for (const owner of ['', workbook]) {
    for (const panes of linkedParts(file, owner, 'webextensiontaskpanes').values()) {
      for (const [id, path] of linkedParts(file, panes, 'webextension')) {
        if (!isOurs(file.text(path) ?? '')) continue;
        const shows = (pane: string): boolean =>
          elementsIn(pane, 'webextensionref|webextension').some((link) => link.id === id);
        file.rewrite(panes, (xml) =>
          withElements(xml, 'taskpane', ({ inner }) => (shows(inner) ? '' : undefined)),
        );
        removePart(file, panes, 'webextension', path);
        if (
          !firstOf(file.text(panes) ?? '', 'taskpane') &&
          linkedParts(file, panes, 'webextension').size === 0
        )
          removePart(file, owner, 'webextensiontaskpanes', panes);
      }
    }
    for (const path of linkedParts(file, owner, 'webextension').values())
      if (isOurs(file.text(path) ?? '')) removePart(file, owner, 'webextension', path);
  }
  return file.paths.length < count;
}
