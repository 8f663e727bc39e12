// Adds and removes a file's parts, with their relationships and content types.
import type { ZipPackage } from '../../../read/files/zipPackage';
import { firstFree } from '../../../sheets/names';
import { attributesIn, elementsIn, linkedParts } from '../parts';
import { withChild, withElements } from './xml';

const TYPES = '[Content_Types].xml';

const linksPathOf = (part: string): string => part.replace(/[^/]*$/, '_rels/$&.rels');

/** Removes a part of one type that `from` links to. */
export function removePart(file: ZipPackage, from: string, type: string, path: string): void {
  const links = linkedParts(file, from, type);
  file.rewrite(linksPathOf(from), (xml) =>
    withElements(xml, 'Relationship', ({ opening }) =>
      links.get(attributesIn(opening).Id) === path ? '' : undefined,
    ),
  );
  const isItsType = (opening: string): boolean =>
    attributesIn(opening).PartName?.toLowerCase() === `/${path.toLowerCase()}`;
  file.rewrite(TYPES, (xml) =>
    withElements(xml, 'Override', ({ opening }) => (isItsType(opening) ? '' : undefined)),
  );
  file.remove(path);
  file.remove(linksPathOf(path));
}

/** Adds a part beside the workbook's, at `stem` and a free number, and gives its path and the id of the link to it. */
export function addPart(
  file: ZipPackage,
  workbook: string,
  type: 'worksheet' | 'styles',
  stem: string,
  xml: string,
): { id: string; path: string } {
  const folder = workbook.replace(/[^/]*$/, '');
  const links = elementsIn(file.text(linksPathOf(workbook)) ?? '', 'Relationship');
  const id = firstFree(
    links.map(({ Id = '' }) => Id),
    (count) => `rId${count}`,
  );
  const path = firstFree(file.paths, (count) => `${folder}${stem}${count}.xml`);
  // Strict files name their types differently.
  const linkType = links.find(({ Type }) => Type?.endsWith('/worksheet'))?.Type?.replace(/worksheet$/, type);
  const contentType = `application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml`;
  file.write(path, xml);
  file.rewrite(linksPathOf(workbook), (text) =>
    withChild(text, `<Relationship Id="${id}" Type="${linkType}" Target="${path.slice(folder.length)}"/>`),
  );
  file.rewrite(TYPES, (text) =>
    withChild(text, `<Override PartName="/${path}" ContentType="${contentType}"/>`),
  );
  return { id, path };
}
