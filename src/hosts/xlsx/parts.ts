// What hucre does not report is read from the file's own XML.
import type { ZipPackage } from '../../read/files/zipPackage';

export type Attributes = Readonly<Partial<Record<string, string>>>;

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export const unescaped = (text: string): string =>
  text
    .replace(/&(?:#(x?[\da-f]{1,5})|(\w+));/gi, (whole, code, name) =>
      code ? String.fromCodePoint(Number(`0${code}`) || 0) : (ENTITIES[name] ?? whole),
    )
    .replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));

/** The attributes in a tag, without their prefixes. */
export const attributesIn = (tag: string): Attributes =>
  Object.fromEntries(
    [...tag.matchAll(/\s(?:\w+:)?(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g)].map(([, name, double, single]) => [
      name,
      unescaped(double ?? single),
    ]),
  );

const opening = (tags: string): RegExp =>
  new RegExp(String.raw`<(?:\w+:)?(?:${tags})(?=[\s/>])(?:[^>"']|"[^"]*"|'[^']*')*>`, 'g');

/** The attributes of each element of that name. */
export const elementsIn = (xml: string, tag: string): Attributes[] =>
  (xml.match(opening(tag)) ?? []).map(attributesIn);

/** `tags` are separated by "|". */
export const hasElement = (xml: string, tags: string): boolean => opening(tags).test(xml);

export const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

/** The paths of the parts of one type that a part links to, by id. The package itself is the part "". */
export function linkedParts(file: ZipPackage, from: string, type: string): Map<string | undefined, string> {
  const links = elementsIn(file.text(from.replace(/[^/]*$/, '_rels/$&.rels')) ?? '', 'Relationship');
  const pathOf = (target: string): string =>
    target
      .split('/')
      .reduce(
        (path, step) =>
          step === '' ? [] : step === '..' ? path.slice(0, -1) : step === '.' ? path : [...path, step],
        from.split('/').slice(0, -1),
      )
      .join('/');
  return new Map(
    links.filter(({ Type }) => Type?.endsWith(`/${type}`)).map(({ Id, Target = '' }) => [Id, pathOf(Target)]),
  );
}

export const workbookPath = (file: ZipPackage): string =>
  [...linkedParts(file, '', 'officeDocument').values()][0] ?? 'xl/workbook.xml';

/** The path of each worksheet, by its name. Chart sheets have none. */
export function worksheetPaths(file: ZipPackage): Map<string, string> {
  const paths = linkedParts(file, workbookPath(file), 'worksheet');
  return new Map(
    elementsIn(file.text(workbookPath(file)) ?? '', 'sheet').flatMap(({ name = '', id }) => {
      const path = paths.get(id);
      return path ? [[name, path] as const] : [];
    }),
  );
}
