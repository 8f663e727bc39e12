import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { dayOf } from '../../src/engine/dates/day';
import { functionNamed } from '../../src/functions/catalogue';
import { worksheetPaths } from '../../src/hosts/xlsx/parts';
import { portableCopy } from '../../src/hosts/xlsx/portable/portableCopy';
import { writeWorkbook } from '../../src/hosts/xlsx/writeWorkbook';
import { ZipPackage } from '../../src/read/files/zipPackage';
import { SheetBuilder } from '../../src/sheets/builder/sheetBuilder';
import { libreOfficePath } from '../../test/support/programs';
import { duration, printRow, verdict } from '../report.mjs';

const TRADES = 200;
const LIMIT_MS = 10_000;
const SWAPS = ['1M', '3M', '6M', ...[1, 2, 3, 4, 5, 7, 10, 12, 15, 20, 30].map((years) => `${years}Y`)];

/** Each trade has cells of its own for its tenor, coupon and spread, and so shares only the curve. */
function upfronts() {
  const sheet = new SheetBuilder('Trades');
  const tradeDate = sheet.input('Trade date', dayOf(2025, 10, 15), 'date');
  const recovery = sheet.input('Recovery', 0.4, 'rate');
  const discount = sheet.inputGrid([
    ['Tenor', 'SOFR'],
    ...SWAPS.map((tenor, i) => [tenor, 0.034 + 0.0003 * i]),
  ]);
  const trades = sheet.inputGrid(
    Array.from({ length: TRADES }, (_, i) => [`${1 + (i % 10)}Y`, i % 3 ? 0.01 : 0.05, 0.004 + 0.0002 * i]),
  );
  for (let row = 0; row < TRADES; row++) {
    const [maturity, coupon, quotedSpread, result] = [0, 1, 2, 3].map((column) => trades.cell(row, column));
    sheet
      .moveTo(result)
      .call(functionNamed('CDS.UPFRONT'), { maturity, coupon, quotedSpread, discount, recovery, tradeDate });
  }
  return writeWorkbook([sheet.plan()]);
}

async function timed(run) {
  const start = performance.now();
  const result = await run();
  return [performance.now() - start, result];
}

const printTime = (name, ms, ...notes) =>
  printRow(name, duration(ms), ...notes, verdict(ms <= LIMIT_MS, `under ${duration(LIMIT_MS)}`));

/** From starting the program to its exit, on a file without values. It prints the first sheet, which needs them all. */
async function recalculationMs(file) {
  for (const path of worksheetPaths(file).values())
    file.rewrite(path, (xml) => xml.replace(/<\/f><v>[^<]*<\/v>/g, '</f>'));
  const folder = mkdtempSync(join(tmpdir(), 'hazardline-'));
  const start = (...args) =>
    execFileSync(
      libreOfficePath,
      [`-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`, '--headless', ...args],
      { cwd: folder },
    );
  try {
    writeFileSync(join(folder, 'copy.xlsx'), file.zipped());
    start('--terminate_after_init');
    return (await timed(() => start('--convert-to', 'csv', 'copy.xlsx')))[0];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function report() {
  const bytes = await upfronts();
  const [ms, copy] = await timed(() => portableCopy(bytes));
  if (copy.live.length !== TRADES) throw new Error(`A call is frozen: ${copy.frozen[0].reason}.`);
  const file = new ZipPackage(copy.bytes);
  const cells = file.text(worksheetPaths(file).get('Working')).match(/<c /g).length;
  printTime(
    `${TRADES} upfronts on ${SWAPS.length} swaps, converted`,
    ms,
    `${cells.toLocaleString('en-US')} working cells`,
    `${(copy.bytes.length / 1e6).toFixed(1)} MB`,
  );
  if (libreOfficePath) printTime('Opened and recalculated by LibreOffice', await recalculationMs(file));
  else printRow('LibreOffice is not installed');
}

export default { title: 'The portable copy', report };
