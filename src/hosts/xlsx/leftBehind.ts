// What a file can have that the playground cannot hold, in the user's words.
import type { Sheet, Workbook } from 'hucre/xlsx';
import type { ZipPackage } from '../../read/files/zipPackage';
import type { SheetPlan } from '../../sheets/plan';
import { isSolverName } from '../solverNames';
import { elementsIn, hasElement, isOn, workbookPath, worksheetPaths } from './parts';
import { rowHeightsOf } from '../../sheets/builder/columnWidths';
import { FONT } from './worksheet';
import { SETTINGS_PROPERTY } from './writeWorkbook';

type Features<T> = Readonly<Record<string, (holder: T) => unknown>>;

const namesOf = <T>(features: Features<T>, holder: T): string[] =>
  Object.keys(features).filter((what) => features[what](holder));

interface SheetParts extends Sheet {
  readonly xml: string;
  /** The XML without the cells. */
  readonly outline: string;
  readonly plan: SheetPlan;
}

const element =
  (tags: string) =>
  (sheet: SheetParts): boolean =>
    hasElement(sheet.outline, tags);

function hasOwnHeights({ rowDefs = new Map(), plan }: SheetParts): boolean {
  const fitted = rowHeightsOf(plan);
  return [...rowDefs].some(([row, { height }]) => height !== undefined && height !== fitted.get(row));
}

const SHEET_FEATURES: Features<SheetParts> = {
  'merged cells': ({ merges }) => merges?.length,
  'the hiding of rows and sheets': ({ hidden, veryHidden, rowDefs = [] }) =>
    hidden || veryHidden || [...rowDefs].some(([, row]) => row.hidden),
  'the grouping of rows and columns': ({ rowDefs, columns = [] }) =>
    [...(rowDefs?.values() ?? []), ...columns].some(({ outlineLevel }) => outlineLevel),
  'row heights': hasOwnHeights,
  'formats of empty rows and columns': ({ xml, outline }) =>
    /\scustomFormat=["'](1|true)/.test(xml) || elementsIn(outline, 'col').some(({ style }) => Number(style)),
  'frozen columns': ({ freezePane }) => freezePane?.columns,
  'tab colours': element('tabColor'),
  'zoom and other view settings': ({ view = {}, splitPane, outline }) =>
    (view.zoomScale ?? 100) !== 100 ||
    view.rightToLeft ||
    view.showRowColHeaders === false ||
    splitPane ||
    /\sshow(Zeros=["'](0|false)|Formulas=["'](1|true))/.test(outline) ||
    hasElement(outline, 'customSheetView'),
  'page breaks': element('brk'),
  'conditional formats': element('cfRule'),
  'data validation': element('dataValidation'),
  'tables (their cells are kept, and references to them become cell addresses)': element('tablePart'),
  filters: element('autoFilter'),
  'what-if data tables (their values are kept)': ({ xml }) => /<[\w:]+\s[^<>]*t=["']dataTable/.test(xml),
  scenarios: element('scenario'),
  'pivot tables (their values are kept)': ({ pivotTables }) => pivotTables?.length,
  'pictures, shapes and text boxes': element('picture|legacyDrawingHF'),
  sparklines: element('sparkline'),
  comments: ({ threadedComments }) => threadedComments?.length,
  protection: ({ protection }) => protection?.sheet,
};

export function leftOfSheet(sheet: Sheet, xml: string, plan: SheetPlan): string[] {
  const outline = xml.replace(/<((?:\w+:)?sheetData)>[^]*<\/\1>/, '');
  return namesOf(SHEET_FEATURES, { ...sheet, xml, outline, plan });
}

interface BookParts extends Workbook {
  readonly file: ZipPackage;
  readonly xml: string;
}

const part =
  (path: RegExp) =>
  (book: BookParts): boolean =>
    book.file.paths.some((each) => path.test(each));

const BOOK_FEATURES: Features<BookParts> = {
  'chart sheets and macro sheets': ({ file, xml }) =>
    elementsIn(xml, 'sheet').length > worksheetPaths(file).size,
  'charts other than scatter charts of their own sheet': part(/\/chartEx\d*\.xml$/),
  'pictures, shapes and text boxes': ({ file }) =>
    file.paths.some(
      (path) => /^xl\/drawings\/[^/]+\.xml$/.test(path) && hasElement(file.text(path) ?? '', 'pic|sp|cxnSp'),
    ),
  'pictures and data types in cells': part(/^xl\/(richData\/|cellimages)/),
  macros: part(/vbaProject\.bin$/),
  'buttons and other controls': part(/^xl\/(ctrlProps|activeX|slicers|timelines)\//),
  'embedded files': part(/^xl\/embeddings\//),
  'queries and data connections': part(/^xl\/(connections\.xml|queryTables\/|model\/)/),
  'links to add-ins, with their settings': part(/^xl\/webextensions\//),
  typefaces: ({ defaultFont }) => (defaultFont?.name ?? FONT.name) !== FONT.name,
  protection: ({ workbookProtection }) => workbookProtection,
  'manual calculation': ({ xml }) => elementsIn(xml, 'calcPr')[0]?.calcMode === 'manual',
  'precision as displayed': ({ xml }) => !isOn(elementsIn(xml, 'calcPr')[0]?.fullPrecision ?? '1'),
  'the hiding of names, and comments on them': ({ xml }) =>
    elementsIn(xml, 'definedName').some(
      ({ name = '', localSheetId, hidden, comment }) =>
        !name.startsWith('_xl') &&
        ((isOn(hidden) && !isSolverName(name, localSheetId !== undefined)) || comment),
    ),
  'document properties, such as a title or a sensitivity label': ({ file, properties = {} }) =>
    [properties.title, properties.subject, properties.keywords, properties.description].some(Boolean) ||
    Object.keys(properties.custom ?? {}).some((name) => name !== SETTINGS_PROPERTY) ||
    file.paths.includes('docMetadata/LabelInfo.xml'),
};

export const leftOfWorkbook = (book: Workbook, file: ZipPackage): string[] =>
  namesOf(BOOK_FEATURES, { ...book, file, xml: file.text(workbookPath(file)) ?? '' });
