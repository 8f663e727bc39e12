// Microsoft's validator uploads the manifest and no package ships its schema, so the rules are restated here.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { version } from '../../../package.json';
import { LOCAL_ADDRESS } from '../../../src/hosts/excel/address';

const root = join(__dirname, '../../..');
const { document } = new JSDOM(readFileSync(join(root, 'manifest.xml')), { contentType: 'application/xml' })
  .window;

const all = (name) => [...document.getElementsByTagName(name)];
const valueOf = (element) => element.getAttribute('DefaultValue');
const resourceOf = (element) => document.querySelector(`Resources [id="${element.getAttribute('resid')}"]`);

test.each([
  [
    'OfficeApp',
    'Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides',
  ],
  ['VersionOverrides', 'Hosts Resources'],
  ['VersionOverrides Host', 'Runtimes AllFormFactors DesktopFormFactor'],
  ['AllFormFactors ExtensionPoint', 'Script Page Metadata'],
  ['DesktopFormFactor', 'GetStarted FunctionFile ExtensionPoint'],
  ['GetStarted', 'Title Description LearnMoreUrl'],
  ['Group', 'Label Icon Control'],
  ['Control', 'Label Supertip Icon Action'],
  ['Action', 'SourceLocation'],
  ['Resources', 'Images Urls ShortStrings LongStrings'],
])("%s has its elements in the schema's order", (selector, names) => {
  expect([...document.querySelector(selector).children].map(({ localName }) => localName)).toEqual(
    names.split(' '),
  );
});

test('the id is the one that workbooks store, and the version is that of the package', () => {
  expect(all('Id')[0].textContent).toBe('ad71d335-241b-4124-8ef0-64e7b1dd945c');
  expect(all('Version')[0].textContent).toBe(`${version}.0`);
});

test('formulas get no prefix, and keep their dots', () => {
  expect([...all('Namespace'), ...all('EquivalentAddins')]).toEqual([]);
});

test('the functions, the ribbon and the pane share one long-lived runtime', () => {
  const users = document.querySelectorAll(
    'Runtime, Page SourceLocation, FunctionFile, Action SourceLocation',
  );
  expect([...users].map((each) => each.getAttribute('resid'))).toEqual(Array(4).fill('Taskpane.Url'));
  expect(all('Runtime')[0].getAttribute('lifetime')).toBe('long');
  expect(all('Set').map((set) => `${set.getAttribute('Name')} ${set.getAttribute('MinVersion')}`)).toEqual([
    'SharedRuntime 1.1',
    'ExcelApi 1.12',
  ]);
});

test('every resource is used, and every use finds one of the right kind', () => {
  const KINDS = { Image: 'Images', Label: 'ShortStrings', Title: 'ShortStrings', Description: 'LongStrings' };
  const uses = [...document.querySelectorAll('[resid]')];
  for (const use of uses)
    expect(resourceOf(use).parentElement.localName).toBe(KINDS[use.localName] ?? 'Urls');
  expect(new Set(uses.map(resourceOf)).size).toBe(document.querySelectorAll('Resources [id]').length);
});

test('ids and strings are within their limits', () => {
  for (const { id } of document.querySelectorAll('[id]')) expect(id).toMatch(/^[\w.]{1,32}$/);
  for (const each of [...all('bt:ShortStrings')[0].children, all('DisplayName')[0]])
    expect(valueOf(each)).toMatch(/^.{1,125}$/);
  for (const each of [...all('bt:LongStrings')[0].children, all('Description')[0]])
    expect(valueOf(each)).toMatch(/^.{1,250}$/);
});

test('every icon is a PNG of the size that Office asks for', () => {
  const sizeOf = (element) => {
    const png = readFileSync(join(root, valueOf(element).replace(LOCAL_ADDRESS, '')));
    return [png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)];
  };
  expect(sizeOf(all('IconUrl')[0])).toEqual(['PNG', 32, 32]);
  expect(sizeOf(all('HighResolutionIconUrl')[0])).toEqual(['PNG', 64, 64]);
  for (const icon of all('Icon')) {
    const sizes = [...icon.children].map((image) => Number(image.getAttribute('size')));
    expect(sizes).toEqual(expect.arrayContaining([16, 32, 80]));
    expect([...icon.children].map(resourceOf).map(sizeOf)).toEqual(sizes.map((size) => ['PNG', size, size]));
  }
});
