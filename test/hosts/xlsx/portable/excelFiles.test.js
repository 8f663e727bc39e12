// Files as Excel spells them. The survival to t at a flat hazard rate h is exp(−h·t).
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { portableCopy } from '../../../../src/hosts/xlsx/portable/portableCopy';
import { ADD_IN_ID } from '../../../../src/hosts/xlsx/portable/webExtensions';
import { ZipPackage } from '../../../../src/read/files/zipPackage';
import { resaved } from '../../../support/libreOffice';
import { describeWithLibreOffice } from '../../../support/programs';
import { opened, valuesInFile } from '../../../support/workbookFiles';
import { valueOf } from '../../../support/worksheet';
import { dynamic, excelFile, links, part, plain, stored } from './excelFile';
import { misses, placesOf, reasonsOf, retypedFile, sheetXml } from './support';

const SLOW = 120_000;
const ODD_TEXT = '=1+1 <&> _x005F_x0041_';
const OFFICE = 'http://schemas.microsoft.com/office/2011/relationships';

const survival = (term, hazard) => Math.exp(-term * hazard);
const price = (term, hazard) => valueOf('BOND.PRICE', term, 0.06, hazard, 0.04, 0.4);

const sheetsAt = (h, t) => ({
  "Bob's & Co": {
    A1: t,
    A2: 2,
    A3: 3,
    B1: plain('HAZARD.SURVIVAL(A1,Secret!$A$1)', survival(t, h), ' t="shared" ref="B1:B3" si="0"'),
    B2: plain('', survival(2, h), ' t="shared" si="0"'),
    B3: plain('', survival(3, h), ' t="shared" si="0"'),
    C1: dynamic('HAZARD.SURVIVAL(A1:A3,Hazard)', survival(t, h), 'C1:C3'),
    C2: survival(2, h),
    C3: survival(3, h),
    D1: dynamic('SUM(_xlfn.ANCHORARRAY(C1))', survival(t, h) + survival(2, h) + survival(3, h)),
    E1: plain('INDEX(_xlfn.ANCHORARRAY($C$1),A2)', survival(2, h), ' t="shared" ref="E1:E2" si="1"'),
    E2: plain('', survival(3, h), ' t="shared" si="1"'),
    F1: dynamic('_xlfn.SINGLE(HAZARD.SURVIVAL(A1:A3,Hazard))', survival(t, h)),
    F2: plain('2*Alive', 2 * survival(t, h)),
    F3: plain('INDEX(Spilled,3)', survival(3, h)),
    G1: dynamic('HAZARD.SURVIVAL({1,2},-(-Hazard))', survival(1, h), 'G1:H1'),
    H1: survival(2, h),
    after:
      '<mergeCells count="1"><mergeCell ref="J1:K1"/></mergeCells>' +
      '<dataValidations count="1"><dataValidation type="list" sqref="J5"><formula1>_xlfn.ANCHORARRAY($C$1)</formula1></dataValidation></dataValidations>',
  },
  Secret: { state: 'hidden', A1: h },
  WORKING: {
    A1: 'Term',
    B1: 'Alive',
    A2: t,
    A3: 8,
    B2: plain('HAZARD.SURVIVAL(Terms[[#This Row],[Term]],Hazard)', survival(t, h)),
    B3: plain('HAZARD.SURVIVAL(Terms[[#This Row],[Term]],Hazard)', survival(8, h)),
    D1: plain('HAZARD.SURVIVAL(SUM(Terms[Term]),Hazard)', survival(t + 8, h)),
    after: '<tableParts count="1"><tablePart r:id="rId1"/></tableParts>',
  },
  Bonds: {
    A1: 5,
    A2: ODD_TEXT,
    B1: plain('BOND.PRICE(A1,6%,0.02,4%,40%)', price(5, 0.02)),
    B2: plain('A2&TEXT(BOND.PRICE(A1,6%,0.02,4%,40%),"0")', `${ODD_TEXT}103`),
    B3: dynamic('_xlfn.MAP(A1,_xlfn.LAMBDA(_xlpm.t,HAZARD.SURVIVAL(_xlpm.t,0.02)))', survival(5, 0.02)),
    B4: dynamic('Priced(A1)', price(5, 0.02)),
    B5: plain('Local+1', price(5, 0.02) + 1),
    B6: plain('HAZARD.SURVIVAL(-1,0.02)', '#VALUE!'),
    after:
      '<conditionalFormatting sqref="A1"><cfRule type="cellIs" priority="4" operator="equal"><formula>1</formula></cfRule></conditionalFormatting>' +
      '<pageMargins left="0.7" right="0.7" top="0.75" bottom="0.75" header="0.3" footer="0.3"/>',
  },
  Notes: { state: 'veryHidden', A1: 'Private', B1: plain('Local', 7) },
});

const extension = (id, token) =>
  `<we:webextension xmlns:we="urn:we"><we:reference id="${id}"/><we:customFunctionIds>${token}</we:customFunctionIds></we:webextension>`;
const pane = (id) =>
  `<wetp:taskpane dockstate="right"><wetp:webextensionref xmlns:r="urn:r" r:id="${id}"/></wetp:taskpane>`;
const extensionParts = (...extensions) => ({
  'xl/webextensions/taskpanes.xml': `<wetp:taskpanes xmlns:wetp="urn:wetp">${extensions.map((_, i) => pane(`rId${i + 1}`)).join('')}</wetp:taskpanes>`,
  'xl/webextensions/_rels/taskpanes.xml.rels': links(
    ...extensions.map((_, i) => [`${OFFICE}/webextension`, `webextension${i + 1}.xml`]),
  ),
  ...Object.fromEntries(extensions.map((xml, i) => [`xl/webextensions/webextension${i + 1}.xml`, xml])),
});
const PANES = [[`${OFFICE}/webextensiontaskpanes`, 'xl/webextensions/taskpanes.xml']];

const fileAt = (h, t, edit) =>
  excelFile(sheetsAt(h, t), {
    names: [
      ['Alive', "HAZARD.SURVIVAL('Bob''s & Co'!$A$1,Hazard)"],
      ['Hazard', 'Secret!$A$1'],
      ['Local', 'BOND.PRICE(Bonds!$A$1,6%,0.02,4%,40%)', 3],
      ['Local', '7'],
      ['Priced', '_xlfn.LAMBDA(_xlpm.t,BOND.PRICE(_xlpm.t,6%,0.02,4%,40%))'],
      ['Spilled', "_xlfn.ANCHORARRAY('Bob''s & Co'!$C$1)"],
    ],
    rootLinks: PANES,
    parts: {
      ...extensionParts(extension(ADD_IN_ID, ''), extension('other', '_xldudf_OTHER_F')),
      'xl/worksheets/_rels/sheet3.xml.rels': links(['table', '../tables/table1.xml']),
      'xl/tables/table1.xml': part(
        'table',
        `<tableColumns count="2"><tableColumn id="1" name="Term"/><tableColumn id="2" name="Alive"><calculatedColumnFormula>${stored('HAZARD.SURVIVAL(Terms[[#This Row],[Term]],Hazard)')}</calculatedColumnFormula></tableColumn></tableColumns>`,
        ' id="1" name="Terms" displayName="Terms" ref="A1:B3"',
      ),
    },
    edit,
  });

/** As the Open XML SDK writes it. */
const prefixed = (xml) =>
  xml.includes('spreadsheetml/2006/main')
    ? xml.replace(/<(\/?)(?=\w)/g, '<$1x:').replace(' xmlns=', ' xmlns:x=')
    : xml;

const { DOMParser } = new JSDOM().window;
const rootOf = (xml) => new DOMParser().parseFromString(xml, 'text/xml').documentElement;
const childrenOf = (xml) => [...rootOf(xml).children].map(({ localName }) => localName);
const BOBS = ['B1', 'C1', 'F1', 'G1', 'B2', 'F2', 'B3'].map((cell) => `Bob's & Co!${cell}`);

describe.each([
  ['as Excel writes it', undefined],
  ['with prefixed namespaces', prefixed],
])('a file %s', (_, edit) => {
  const bytes = fileAt(0.02, 1, edit);
  const before = new ZipPackage(bytes);
  let copy, after;
  beforeAll(async () => {
    copy = await portableCopy(bytes);
    after = new ZipPackage(copy.bytes);
  });

  test('has each call found, and live where it can be', () => {
    expect(placesOf(copy.live)).toEqual([...BOBS, 'WORKING!D1', 'WORKING!B2', 'WORKING!B3']);
    expect(reasonsOf(copy)).toEqual({
      'Bonds!B1': 'it needs the add-in',
      'Bonds!B2': 'it needs the add-in',
      'Bonds!B3': 'it needs the add-in inside LET or LAMBDA',
      'Bonds!B4': 'it needs the add-in',
      'Bonds!B5': 'it needs the add-in',
      'Bonds!B6': 'it gives an error',
    });
    expect(copy.errors).toEqual([{ sheet: 'Bonds', address: 'B6', functions: ['HAZARD.SURVIVAL'] }]);
    expect(copy.hiddenSheets).toEqual(['Secret']);
  });

  test('keeps every other part byte for byte', () => {
    const changed = before.paths.filter((path) => after.text(path) !== before.text(path));
    expect(changed.map((path) => path.replace(/.*\//, '')).sort()).toEqual(
      `[Content_Types].xml calcChain.xml sheet1.xml sheet3.xml sheet4.xml styles.xml table1.xml taskpanes.xml
      taskpanes.xml.rels webextension1.xml workbook.xml workbook.xml.rels`.split(/\s+/),
    );
  });

  test("leaves nothing of the add-in, and another's pane as it was", () => {
    const leftOver = new RegExp(`_xldudf_(?!OTHER)|ANCHORARRAY|calcChain|webextension1|${ADD_IN_ID}|Private`);
    const paths = after.paths.filter((path) => !path.endsWith('sharedStrings.xml'));
    expect(paths.filter((path) => leftOver.test(path + after.text(path)))).toEqual([]);
    expect(after.text('xl/webextensions/taskpanes.xml')).toContain(`"urn:wetp">${pane('rId2')}</`);
    expect(sheetXml(copy.bytes, "Bob's & Co")).not.toMatch(/ cm=|t="(array|shared)"/);
  });

  test('stays XML that Excel can read', () => {
    for (const path of after.paths) {
      const root = rootOf(after.text(path));
      const all = [...root.querySelectorAll('*')];
      expect([path, root.localName]).not.toEqual([path, 'parsererror']);
      expect(all.filter(({ namespaceURI }) => namespaceURI !== root.namespaceURI)).toEqual([]);
      for (const list of all.filter((element) => element.hasAttribute('count')))
        expect([list.localName, Number(list.getAttribute('count'))]).toEqual([
          list.localName,
          list.children.length,
        ]);
    }
    expect(childrenOf(sheetXml(copy.bytes, 'Bonds'))).toEqual([
      'sheetData',
      'conditionalFormatting',
      'conditionalFormatting',
      'pageMargins',
    ]);
    expect(sheetXml(copy.bytes, 'Bonds')).toMatch(/sqref="B1:B6">.*? priority="5"/);
    expect(childrenOf(after.text('xl/styles.xml'))).toEqual([
      'numFmts',
      ...childrenOf(before.text('xl/styles.xml')),
    ]);
    const sheets = [...rootOf(after.text('xl/workbook.xml')).querySelectorAll('[sheetId]')];
    expect(sheets.slice(-2).map((sheet) => sheet.getAttribute('name'))).toEqual([
      'Portable copy',
      'Working (2)',
    ]);
    expect(new Set(sheets.map((sheet) => sheet.getAttribute('sheetId'))).size).toBe(7);
    expect(sheetXml(copy.bytes, 'Working (2)')).not.toContain('t="array"');
  });

  describeWithLibreOffice('in LibreOffice', () => {
    test(
      'follows retyped inputs, and keeps text as text',
      async () => {
        const retyped = retypedFile(copy.bytes, {
          Secret: { A1: 0.07 },
          "Bob's & Co": { A1: 4 },
          WORKING: { A2: 4 },
        });
        const values = await valuesInFile(await resaved(retyped));
        const expected = await valuesInFile(fileAt(0.07, 4));
        for (const place of ['Bonds!A2', 'Bonds!B2'])
          expected[place] = expect.stringContaining('=1+1 <&> _x');
        expect(values).toMatchObject({ 'Bonds!A2': expected['Bonds!A2'], 'Bonds!B2': expected['Bonds!B2'] });
        delete expected['Bonds!A2'];
        delete expected['Bonds!B2'];
        expect(misses(values, expected)).toEqual([]);
      },
      SLOW,
    );
  });
});

test(
  'the playground opens a copy, and follows its inputs',
  async () => {
    const sheet = await opened((await portableCopy(fileAt(0.02, 1))).bytes);
    expect(sheet.differences ?? []).toEqual([]);
    await sheet.type({ 'Secret!A1': 0.05, 'Bonds!A1': 6 });
    expect(sheet.values("'Bob''s & Co'!C1:C3").flat()).toEqual(
      [1, 2, 3].map((term) => expect.closeTo(survival(term, 0.05), 12)),
    );
    expect(sheet.value('Bonds!B1')).toBe('#N/A');
    await sheet.type({ 'Bonds!A1': 5 });
    expect(sheet.value('Bonds!B1')).toBe(price(5, 0.02));
  },
  SLOW,
);

test('a copy of values holds the value of every call, says so, and shows nothing hidden', async () => {
  const sheets = sheetsAt(0.02, 1);
  sheets.Notes.C1 = plain('HAZARD.SURVIVAL(TODAY()-123456,0)', 1);
  const bytes = fileAt(0.02, 1, (xml, path) =>
    path.endsWith('sheet5.xml')
      ? xml.replace('</row>', `<c r="C1"><f>${stored(sheets.Notes.C1.formula)}</f><v>1</v></c></row>`)
      : xml,
  );
  const copy = await portableCopy(bytes, { asValues: true });
  const file = new ZipPackage(copy.bytes);
  expect([copy.live, copy.frozen.length, copy.hiddenSheets]).toEqual([[], 17, []]);
  const [before, after] = [await valuesInFile(bytes), await valuesInFile(copy.bytes)];
  delete before['Bonds!B2'];
  expect(after).toMatchObject(before);
  expect(after['Values copy!A2']).toContain('do not follow their inputs');
  expect(sheetXml(copy.bytes, 'Values copy')).not.toMatch(/123456|Notes/);
  expect(sheetXml(copy.bytes, 'Bonds')).not.toMatch(/<f[ >]/);
  expect(sheetXml(copy.bytes, "Bob's & Co")).toContain('<f>SUM(C1:C3)</f>');
  expect(file.text('xl/workbook.xml').match(/<sheet /g)).toHaveLength(6);
  expect(file.text('xl/workbook.xml')).toMatch(/state="hidden".*state="veryHidden"/);
  expect(file.paths.filter((path) => /_xldudf_(?!OTHER)/.test(file.text(path)))).toEqual([]);
});

test('a workbook without calls is copied as it is, but for the pane', async () => {
  const sheets = { Plain: { A1: 1, B1: plain('NORM.S.DIST(A1,TRUE)+LEN("CDS.UPFRONT(")', 12.84) } };
  expect(await portableCopy(excelFile(sheets))).toEqual({
    bytes: excelFile(sheets),
    live: [],
    frozen: [],
    hiddenSheets: [],
    errors: [],
  });
  const fromStore = excelFile(sheets, {
    rootLinks: PANES,
    parts: extensionParts(extension('wa1', '_xldudf_CDS_UPFRONT')),
  });
  const file = new ZipPackage((await portableCopy(fromStore)).bytes);
  expect(file.paths.filter((path) => /webextension/i.test(path + file.text(path)))).toEqual([]);
});

test('knows the add-in by the id of its manifest', () => {
  expect(readFileSync(join(__dirname, '../../../../manifest.xml'), 'utf8')).toContain(
    `<Id>${ADD_IN_ID}</Id>`,
  );
});

test('fills in the cells of a spill that a file leaves out, also where it gives no addresses', async () => {
  const bytes = excelFile(
    { Gaps: { A1: 1, B1: dynamic('BOND.PRICE({1;"";""},6%,0.02,4%,40%)', price(1, 0.02), 'B1:B3') } },
    { edit: (xml, path) => (path.includes('worksheets/') ? xml.replace(/ r="\w+"/g, '') : xml) },
  );
  const xml = sheetXml((await portableCopy(bytes)).bytes, 'Gaps');
  expect([...rootOf(xml).querySelectorAll('c')].map((cell) => cell.getAttribute('r'))).toEqual([
    'A1',
    'B1',
    'B2',
    'B3',
  ]);
});
