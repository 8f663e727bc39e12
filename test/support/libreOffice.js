import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import ExcelJS from 'exceljs';
import { dayOf } from '../../src/engine/dates/day';
import { writeWorkbook } from '../../src/hosts/xlsx/writeWorkbook';
import { ZipPackage } from '../../src/read/files/zipPackage';
import { withoutCachedValues } from './plans';
import { libreOfficePath } from './programs';

const run = promisify(execFile);

/** Converts a workbook in a folder and a profile of its own, and gives `use` the path of the result. */
async function converted(bytes, format, use) {
  const folder = await mkdtemp(join(tmpdir(), 'hazardline-'));
  try {
    await writeFile(join(folder, 'book.xlsx'), bytes);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    const args = [profile, '--headless', '--convert-to', format, '--outdir', 'out', 'book.xlsx'];
    await run(libreOfficePath, args, { cwd: folder });
    return await use(join(folder, 'out', `book.${format}`));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function withValuesFrom(sheet, plan) {
  const cells = plan.cells.map((cell) => {
    if (!cell.formula) return cell;
    const { result = '' } = sheet.getCell(cell.row + 1, cell.column + 1);
    // ExcelJS turns a number that is formatted as a date into a Date.
    if (result instanceof Date) return { ...cell, value: dayOf(1970, 1, 1) + result / 86_400_000 };
    return { ...cell, value: result.error ?? result, isError: result.error ? true : undefined };
  });
  return { ...plan, cells };
}

/** The plans with the values that LibreOffice calculates from a file without any. Pass many: starting it is slow. */
export async function recalculate(plans) {
  return converted(await writeWorkbook(plans.map(withoutCachedValues)), 'xlsx', async (path) => {
    const book = await new ExcelJS.Workbook().xlsx.readFile(path);
    return plans.map((plan) => withValuesFrom(book.getWorksheet(plan.name), plan));
  });
}

/** The file as LibreOffice saves it, with the values that it came with. */
export const savedAgain = (bytes) =>
  converted(bytes, 'xlsx', async (path) => new Uint8Array(await readFile(path)));

/** The file as LibreOffice saves it, having calculated every formula afresh. */
export function resaved(bytes) {
  const file = new ZipPackage(bytes);
  const forget = (xml) => xml.replace(/(<\/(\w+:)?f>|<(\w+:)?f [^>]*\/>)<(\w+:)?v>[^<]*<\/(\w+:)?v>/g, '$1');
  for (const path of file.paths.filter((each) => /worksheets\/[^/]+\.xml$/.test(each)))
    file.rewrite(path, forget);
  return savedAgain(file.zipped());
}

/** Prints the plans to pictures named `${prefix}-1.png` and so on, to look at. Needs pdftoppm. */
export async function renderToPng(plans, prefix, dotsPerInch = 110) {
  // LibreOffice would show #NAME? for the add-in's calls.
  const shown = plans.map((plan) => ({
    ...plan,
    cells: plan.cells.map((cell) => (cell.spill ? { ...cell, formula: undefined } : cell)),
  }));
  await converted(await writeWorkbook(shown), 'pdf', (path) =>
    run('pdftoppm', ['-png', '-r', String(dotsPerInch), path, prefix]),
  );
}
