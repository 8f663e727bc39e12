import type { NamedRange } from 'hucre';
import { writeXlsx } from 'hucre/xlsx';
import { ZipPackage } from '../../read/files/zipPackage';
import { addressOnSheet, cellAddress } from '../../sheets/address';
import type { SheetPlan } from '../../sheets/plan';
import type { WorkbookContents } from '../contents';
import { storedFormula } from './storedFormula';
import { FONT, worksheet } from './worksheet';

/** The custom document property that holds the settings. */
export const SETTINGS_PROPERTY = 'hazardline.settings';

interface Extras extends Omit<WorkbookContents, 'plans'> {
  /** The index of the sheet that the file opens on. */
  readonly activeSheet?: number;
}

type Correction = (xml: string) => string;

/** hucre asks for a full calculation on opening, which would wipe cached values where the add-in is missing. */
const keepCachedValues: Correction = (xml) => xml.replace(/<calcPr [^>]*\/>/, '<calcPr calcId="191029"/>');

const LIGHT_LINE =
  '<c:spPr><a:ln w="6350"><a:solidFill><a:srgbClr val="E3E3E3"/></a:solidFill></a:ln></c:spPr>';

/** Unless told not to, spreadsheets round off the corners of a stepped line and rule the plot in black. */
const straightenChart: Correction = (xml) =>
  xml
    .replaceAll('<c:smooth val="1"/>', '<c:smooth val="0"/>')
    .replaceAll('<c:majorGridlines/>', `<c:majorGridlines>${LIGHT_LINE}</c:majorGridlines>`);

/** hucre caches a formula's error as text. */
function errorCorrection({ cells }: SheetPlan): Correction | undefined {
  const failed = new Set(cells.filter(({ isError }) => isError).map((cell) => cellAddress(cell)));
  if (failed.size === 0) return undefined;
  return (xml) =>
    xml.replace(/(<c r="(\w+)"[^>]*) t="str"/g, (whole, start, address) =>
      failed.has(address) ? `${start} t="e"` : whole,
    );
}

function correctionFor(path: string, plans: readonly SheetPlan[]): Correction | undefined {
  const sheetNumber = /^xl\/worksheets\/sheet(\d+)\.xml$/.exec(path)?.[1];
  if (sheetNumber) return errorCorrection(plans[Number(sheetNumber) - 1]);
  if (/^xl\/charts\/chart\d+\.xml$/.test(path)) return straightenChart;
  if (path !== 'xl/workbook.xml') return undefined;
  const isCached = plans.every(({ cells }) =>
    cells.every(({ formula, value }) => !formula || value !== undefined),
  );
  return isCached ? keepCachedValues : undefined;
}

function namesOf({ name: sheet, names, cells, charts, printedColumns }: SheetPlan): NamedRange[] {
  const ranges = names.map(({ name, area }) => ({ name, range: addressOnSheet(sheet, area) }));
  if (printedColumns === undefined) return ranges;
  const lastRows = [
    cells.reduce((last, { row, column }) => (column < printedColumns ? Math.max(last, row) : last), 0),
    ...charts.map(({ place }) => place.row + place.rows),
  ];
  const printed = { row: 0, column: 0, rows: Math.max(...lastRows) + 1, columns: printedColumns };
  return [...ranges, { name: '_xlnm.Print_Area', range: addressOnSheet(sheet, printed), scope: sheet }];
}

/** An .xlsx file of the plans, with each formula's value cached and the add-in's calls as Excel stores them. */
export async function writeWorkbook(
  plans: readonly SheetPlan[],
  { settings, names = [], activeSheet }: Extras = {},
): Promise<Uint8Array> {
  const file = new ZipPackage(
    await writeXlsx({
      sheets: plans.map(worksheet),
      activeSheet,
      defaultFont: FONT,
      properties: settings === undefined ? undefined : { custom: { [SETTINGS_PROPERTY]: settings } },
      namedRanges: [
        ...plans.flatMap(namesOf),
        ...names.map(({ name, formula, sheet }) => ({ name, range: storedFormula(formula), scope: sheet })),
      ],
    }),
  );
  for (const path of file.paths) {
    const correction = correctionFor(path, plans);
    if (correction) file.rewrite(path, correction);
  }
  return file.zipped();
}
