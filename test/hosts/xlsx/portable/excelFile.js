// A workbook in Excel's own spelling, written by hand.
import { strToU8, zipSync } from 'fflate';
import { parseArea } from '../../../../src/sheets/address';

const OPEN_XML = 'http://schemas.openxmlformats.org';
const MAIN = `${OPEN_XML}/spreadsheetml/2006/main`;
export const LINKS = `${OPEN_XML}/officeDocument/2006/relationships`;
const TYPES = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export const part = (root, inner, attributes = '') =>
  `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n<${root} xmlns="${MAIN}" xmlns:r="${LINKS}"${attributes}>${inner}</${root}>`;

export const links = (...targets) =>
  `<Relationships xmlns="${OPEN_XML}/package/2006/relationships">${targets
    .map(
      ([type, target], i) =>
        `<Relationship Id="rId${i + 1}" Type="${type.includes(':') ? type : `${LINKS}/${type}`}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

/** "CDS.UPFRONT(" as a file has it. */
export const stored = (formula) =>
  formula.replace(/\b(CDS|HAZARD|RATES|BOND|FIRM)\.(\w+)\(/g, '_xldudf_$1_$2(');

/** A formula with its saved value. `f` and `c` are attributes of its two elements. */
export const plain = (formula, value, f = '', c = '') => ({ formula, value, f, c });
export const dynamic = (formula, value, ref) => ({ formula, value, ref, c: ' cm="1"', isDynamic: true });

const STYLES = part(
  'styleSheet',
  '<fonts count="1"><font><sz val="11"/><name val="Aptos"/></font></fonts>' +
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
    '<cellXfs count="2"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/><xf numFmtId="10" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>' +
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles><dxfs count="0"/><tableStyles count="0"/>',
);

function cellXml(address, content, strings) {
  if (typeof content === 'string') return `<c r="${address}" t="s"><v>${strings.push(content) - 1}</v></c>`;
  if (typeof content === 'number') return `<c r="${address}"><v>${content}</v></c>`;
  const {
    formula,
    value,
    isDynamic,
    ref = address,
    f = isDynamic ? ` t="array" ref="${ref}"` : '',
    c,
  } = content;
  const type = typeof value === 'string' ? ` t="${value.startsWith('#') ? 'e' : 'str'}"` : '';
  const written = formula ? `<f${f}>${escaped(stored(formula))}</f>` : `<f${f}/>`;
  return `<c r="${address}" s="1"${type}${c}>${written}${value === undefined ? '' : `<v>${escaped(String(value))}</v>`}</c>`;
}

function sheetXml({ after = '', ...cells }, strings) {
  const rows = [];
  for (const [address, content] of Object.entries(cells)) {
    if (address === 'state') continue;
    const { row, column } = parseArea(address);
    (rows[row] ??= [])[column] = cellXml(address, content, strings);
  }
  const data = rows.map((line, i) => `<row r="${i + 1}" spans="1:9">${line.join('')}</row>`).join('');
  return part('worksheet', `<sheetData>${data}</sheetData>${after}`);
}

/**
 * `sheets` is { Name: { A1: 5, B1: plain(…), state: 'hidden', after: XML that follows the cells } }, and `names` is
 * [name, formula, sheet index?]. `parts` adds others, and `edit` may change each as it is zipped.
 */
export function excelFile(
  sheets,
  {
    names = [],
    properties = '',
    calculation = '',
    parts = {},
    bookLinks = [],
    rootLinks = [],
    edit = (xml) => xml,
  } = {},
) {
  const strings = [];
  const entries = Object.entries(sheets);
  const paths = entries.map((_, i) => `worksheets/sheet${i + 1}.xml`);
  const listed = entries.map(
    ([name, { state }], i) =>
      `<sheet name="${escaped(name)}" sheetId="${2 * i + 3}"${state ? ` state="${state}"` : ''} r:id="rId${i + 1}"/>`,
  );
  const defined = names.map(
    ([name, formula, sheet]) =>
      `<definedName name="${name}"${sheet === undefined ? '' : ` localSheetId="${sheet}"`}>${escaped(stored(formula))}</definedName>`,
  );
  const others = ['styles', 'sharedStrings', 'calcChain'].map((type) => [type, `${type}.xml`]);
  const linked = [...paths.map((path) => ['worksheet', path]), ...others, ['sheetMetadata', 'metadata.xml']];
  const overrides = [
    ...[['sheet.main', 'workbook.xml'], ...linked].map(([type, path]) => [
      `xl/${path}`,
      `${TYPES}.${type}+xml`,
    ]),
    ...Object.keys(parts)
      .filter((path) => path.endsWith('.xml'))
      .map((path) => [path, path.includes('/tables/') ? `${TYPES}.table+xml` : 'application/xml']),
  ];
  const all = {
    '[Content_Types].xml': `<Types xmlns="${OPEN_XML}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${overrides.map(([path, type]) => `<Override PartName="/${path}" ContentType="${type}"/>`).join('')}</Types>`,
    '_rels/.rels': links(['officeDocument', 'xl/workbook.xml'], ...rootLinks),
    'xl/_rels/workbook.xml.rels': links(...linked, ...bookLinks),
    'xl/workbook.xml': part(
      'workbook',
      `<workbookPr${properties}/><bookViews><workbookView/></bookViews><sheets>${listed.join('')}</sheets>` +
        `${defined.length > 0 ? `<definedNames>${defined.join('')}</definedNames>` : ''}<calcPr calcId="191029"${calculation}/>`,
    ),
    ...Object.fromEntries(entries.map(([, cells], i) => [`xl/${paths[i]}`, sheetXml(cells, strings)])),
    'xl/sharedStrings.xml': part('sst', strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join('')),
    'xl/styles.xml': STYLES,
    'xl/calcChain.xml': part('calcChain', '<c r="A1" i="3"/>'),
    'xl/metadata.xml': part(
      'metadata',
      '<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000"/></metadataTypes><cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata>',
    ),
    ...parts,
  };
  return zipSync(
    Object.fromEntries(Object.entries(all).map(([path, xml]) => [path, strToU8(edit(xml, path))])),
  );
}
