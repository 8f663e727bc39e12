import { InputError } from '../../../../src/engine/errors';
import { CopyRefusal, portableCopy } from '../../../../src/hosts/xlsx/portable/portableCopy';
import { ZipPackage } from '../../../../src/read/files/zipPackage';
import { valueOf } from '../../../support/worksheet';
import { slowTest } from '../../../support/runs';
import { dynamic, excelFile, part, plain, stored } from './excelFile';
import { placesOf, reasonsOf, sheetXml } from './support';

const ALIVE = plain('HAZARD.SURVIVAL(A1,0.02)', Math.exp(-0.1));
const bond = (term) => plain(`BOND.PRICE(${term},6%,0.02,4%,40%)`, 103);
const fileWith = (cells, extras) => excelFile({ Deals: { A1: 5, ...cells } }, extras);
const refusalOf = (bytes, options) =>
  portableCopy(bytes, options).then(
    () => undefined,
    (error) => error,
  );

async function faultsOf(bytes, options) {
  const refusal = await refusalOf(bytes, options);
  expect(refusal).toBeInstanceOf(CopyRefusal);
  for (const { remedy } of refusal.faults) expect(remedy).toMatch(/^[A-Z].{15,}\.$/);
  return refusal.faults.map(({ place, problem }) => `${place} ${problem}`);
}

test.each([
  ['INDIRECT("A1")', 'INDIRECT'],
  ['OFFSET(A2,-1,0)', 'OFFSET'],
  ['ROW()', 'ROW'],
  ['TODAY()+900', 'TODAY'],
  ['5*RAND()', 'RAND'],
  ['Moving', 'NOW'],
  ['[1]Terms!A1', 'another file'],
  ["'[1]All terms'!A1", 'another file'],
  ['_xldudf_FEED_TERM("X")', 'FEED_TERM'],
])('refuses to freeze a call on %s, which a copy of values takes', async (term, named) => {
  const bytes = fileWith({ B2: bond(term) }, { names: [['Moving', 'NOW()+900']] });
  expect(await faultsOf(bytes)).toEqual([
    expect.stringMatching(`^Deals!B2 must be frozen .* uses ${named},`),
  ]);
  expect(placesOf((await portableCopy(bytes, { asValues: true })).frozen)).toEqual(['Deals!B2']);
});

test.each([false, true])('lists every place at fault (values only: %p)', async (asValues) => {
  const call = stored('HAZARD.SURVIVAL(A1,0.02)');
  const bytes = fileWith(
    {
      B1: { ...ALIVE, value: '#NAME?' },
      B2: { ...ALIVE, value: '#BUSY!' },
      B3: { ...ALIVE, value: undefined },
      B4: { ...ALIVE, value: '#VALUE!', c: ' vm="1"' },
      after:
        `<conditionalFormatting sqref="C3:C9"><cfRule type="expression" priority="1"><formula>${call}</formula></cfRule></conditionalFormatting>` +
        '<dataValidations><dataValidation sqref="D4"><formula1>Alive</formula1></dataValidation></dataValidations>' +
        `<extLst><ext xmlns:x14="urn:a" xmlns:xm="urn:b"><x14:dataValidation><x14:formula1><xm:f>${call}</xm:f></x14:formula1><xm:sqref>E5</xm:sqref></x14:dataValidation></ext></extLst>`,
    },
    {
      names: [['Alive', 'HAZARD.SURVIVAL(1,0.02)']],
      bookLinks: [
        ['rdRichValue', 'values.xml'],
        ['rdRichValueStructure', 'structures.xml'],
      ],
      parts: {
        'xl/metadata.xml': part(
          'metadata',
          '<futureMetadata><bk><rvb i="0"/></bk></futureMetadata><valueMetadata><bk><rc t="1" v="0"/></bk></valueMetadata>',
        ),
        'xl/values.xml': part('rvData', '<rv s="0"><v>14</v><v>1</v></rv>'),
        'xl/structures.xml': part(
          'rvStructures',
          '<s t="_error"><k n="errorType" t="i"/><k n="subType" t="i"/></s>',
        ),
      },
    },
  );
  expect(await faultsOf(bytes, { asValues })).toEqual([
    'Deals!C3:C9 has a conditional format that calls HAZARD.SURVIVAL',
    'Deals!D4 has a validation rule that calls HAZARD.SURVIVAL',
    'Deals!E5 has a validation rule that calls HAZARD.SURVIVAL',
    'Deals!B1 was saved as #NAME?',
    'Deals!B2 was saved as #BUSY!',
    'Deals!B3 was saved without its value',
    'Deals!B4 was saved before the add-in had answered',
  ]);
});

test.each([
  ['The workbook counts dates from 1904', { B1: ALIVE }, { properties: ' date1904="1"' }],
  ['Deals!B1 reads Deals!A1, which was saved without', { A1: plain('2+3'), B1: ALIVE }],
  ['Deals!B2 must be frozen .* its own cell', { B2: bond('ROWS(B$1:B2)') }],
  [
    'Deals!B1 has too many references',
    { B1: bond(Array.from({ length: 400 }, (_, i) => `C${i + 1}`).join('+')) },
  ],
  ['Deals!B1 is out of date', { A1: 6, B1: ALIVE }, { calculation: ' calcMode="manual"' }],
  ['Deals!B1 is out of date', { B1: bond('A1') }, { calculation: ' calcMode="manual"' }],
  ['Deals!B1 may be out of date', { B1: bond('GEOMEAN(A1)') }, { calculation: ' calcMode="manual"' }],
  [
    'The name Prices calls the add-in for a chart',
    {},
    {
      names: [['Prices', bond('{1;2}').formula]],
      parts: { 'xl/charts/chart1.xml': part('chartSpace', '<f>[0]!Prices</f>') },
    },
  ],
])('refuses: %s', async (fault, cells, extras = {}) => {
  expect(await faultsOf(fileWith(cells, extras))).toEqual([expect.stringMatching(fault)]);
});

test('a workbook that is calculated by hand gives a copy that calculates by itself', async () => {
  const copy = await portableCopy(
    fileWith(
      { B1: ALIVE, B2: { ...bond('A1*2'), value: valueOf('BOND.PRICE', 10, 0.06, 0.02, 0.04, 0.4) } },
      { calculation: ' calcMode="manual"' },
    ),
  );
  expect(new ZipPackage(copy.bytes).text('xl/workbook.xml')).toContain(
    '<calcPr fullCalcOnLoad="1" calcId="191029"/>',
  );
});

test('freezes what plain formulas cannot follow, and leaves no workings of it', async () => {
  const copy = await portableCopy(
    fileWith(
      {
        B1: { ...ALIVE, value: 0.5 },
        B2: plain('HAZARD.SURVIVAL(_xlfn.XLOOKUP(5,A1:A2,A1:A2,,-1),0.02)', ALIVE.value),
        B3: plain('HAZARD.SURVIVAL(A1,0.02,,"errors=text")', ALIVE.value),
        B4: dynamic('HAZARD.SURVIVAL(Loop,0.02)', '#VALUE!'),
        B5: ALIVE,
      },
      { names: [['Loop', 'Loop+1']] },
    ),
  );
  expect(reasonsOf(copy)).toEqual({
    'Deals!B1': 'its saved value is not what its inputs give',
    'Deals!B2': 'it needs the add-in for XLOOKUP in an argument',
    'Deals!B3': 'it needs the add-in for the option errors=text',
    'Deals!B4': 'it needs the add-in for the name Loop',
  });
  expect(sheetXml(copy.bytes, 'Working').match(/Deals!B\d: [^<]*/g)).toEqual([
    'Deals!B5: HAZARD.SURVIVAL',
    ...[1, 2, 3, 4].map((row) => `Deals!B${row}: HAZARD.SURVIVAL, frozen`),
  ]);
});

test('freezes the calls for which the workings have no room', async () => {
  const rows = [1, 2, 3].map((row) => [
    `B${row}`,
    plain(`CDS.UPFRONT(${row},1%,2%,3%,40%)`, valueOf('CDS.UPFRONT', row, 0.01, 0.02, 0.03, 0.4)),
  ]);
  const copy = await portableCopy(fileWith({ A2: ALIVE, ...Object.fromEntries(rows) }), {
    mostWorkingCells: 500,
  });
  expect(placesOf(copy.live)).toContain('Deals!B1');
  expect(reasonsOf(copy)['Deals!B3']).toBe('the workings would pass 500 cells');
});

test('keeps a call on TODAY live, whenever it was saved', async () => {
  const copy = await portableCopy(fileWith({ B1: plain('CDS.MATURITY("5Y",TODAY())', 47_837) }));
  expect(placesOf(copy.live)).toEqual(['Deals!B1']);
  expect(sheetXml(copy.bytes, 'Working')).toMatch(/<f>[^<]*TODAY\(\)/);
});

describe('a file that cannot be read', () => {
  const sound = fileWith({ B1: ALIVE, C1: 'Text' });
  const edited = (name, edit) =>
    fileWith({ B1: ALIVE, C1: 'Text' }, { edit: (xml, path) => (path.endsWith(name) ? edit(xml) : xml) });
  const without = (path) => {
    const file = new ZipPackage(sound);
    file.remove(path);
    return file.zipped();
  };

  test.each([
    ['empty', new Uint8Array(), /damaged/],
    ['text', new TextEncoder().encode('Term,Spread\n1,2\n'), /not an .xlsx/],
    ['cut off', sound.slice(0, sound.length / 2), /damaged/],
    ['cut off within a sheet', edited('sheet1.xml', (xml) => xml.slice(0, -30)), /damaged/],
    ['without a sheet', without('xl/worksheets/sheet1.xml'), /damaged/],
    ['without its strings', without('xl/sharedStrings.xml'), /damaged/],
    ['without its workbook', without('xl/workbook.xml'), /damaged/],
    ['under a password', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /password/],
    [
      'with macros',
      edited('Types].xml', (xml) => xml.replace('sheet.main', 'sheet.macroEnabled.main')),
      /macros/,
    ],
    ['too large', new Uint8Array(50_000_001), /limit of 50 MB/],
    ['too wide', fileWith({ XFD1000: 1 }), /10,000,000 cells/],
  ])('gets a clear error: %s', async (_, bytes, problem) => {
    const error = await refusalOf(bytes);
    expect(error).toBeInstanceOf(InputError);
    expect(error.problem).toMatch(problem);
  });
});

slowTest('stops when it is told to, and leaves the original as it was', async () => {
  const rows = Array.from({ length: 2_000 }, (_, i) => [
    `B${i + 1}`,
    plain(`HAZARD.SURVIVAL(A1,${i}/1E4)`, Math.exp(-i / 2e3)),
  ]);
  const bytes = fileWith(Object.fromEntries(rows));
  const [before, controller] = [bytes.slice(), new AbortController()];
  const pending = refusalOf(bytes, { signal: controller.signal });
  controller.abort();
  expect((await pending).name).toBe('AbortError');
  expect(bytes).toEqual(before);
});
