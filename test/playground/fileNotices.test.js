import { readFile } from 'node:fs/promises';
import ExcelJS from 'exceljs';
import { useBrowser } from '../support/browser';
import { openPlayground, PLAYGROUND_BUILDS, typeInto, valueAt } from '../support/playground';
import { describeWithChromium } from '../support/programs';
import { foreignFile } from '../support/workbookFiles';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const notice = (page) => page.locator('#bar [role=alert]');

async function downloadBy(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return new ExcelJS.Workbook().xlsx.load(await readFile(await download.path()));
}

describeWithChromium('the notices on files', () => {
  const browser = useBrowser(...PLAYGROUND_BUILDS);
  let page;
  beforeAll(async () => (page = await openPlayground(browser, { viewport: { width: 1280, height: 720 } })));

  test('opening lists the cells that differ, leads to each, and offers the whole list', async () => {
    const prices = Array.from({ length: 250 }, (_, i) => [
      `B${i + 60}`,
      { formula: 'BDP("<b>","PX_LAST")', result: 100 + i / 8 },
    ]);
    const main = {
      A1: 10,
      A2: -40,
      A3: 20,
      C2: '=A1:A3*2',
      C3: '=SUM(A1:A3+A1:A3)',
      D1: { formula: 'A1/3', result: 3.33 },
    };
    const file = await foreignFile(
      { Main: main, Prices: Object.fromEntries(prices) },
      {
        prepare: (book) => (book.worksheets[0].getRow(2).outlineLevel = 1),
      },
    );
    await page
      .locator('#bar input[type=file]')
      .setInputFiles({ name: 'desk.xlsx', mimeType: 'application/octet-stream', buffer: Buffer.from(file) });
    await press(page, 'Replace the workbook');

    expect(await notice(page).textContent()).toMatch(
      /251 cells differ.*first 200.*desk\.xlsx is open without: the grouping/,
    );
    const cellsOf = (row) => notice(page).locator('tbody tr').nth(row).locator('td').allTextContents();
    expect(await cellsOf(0)).toEqual(['Main!D1', '3.33', '3.33333333333', '=A1/3']);
    expect(await cellsOf(2)).toEqual(['Prices!B61', '100.125', '#NAME?', '=BDP("<b>","PX_LAST")']);
    expect([await valueAt(page, 'C2'), await valueAt(page, 'C3')]).toEqual([-80, 40]);

    await press(page, 'Prices!B61');
    const selected = () => window.spreadsheet.book.getActiveRange().getA1Notation(true);
    expect(await page.evaluate(selected)).toBe('Prices!B61');

    const [list] = (await downloadBy(page, 'Download the list')).worksheets;
    expect([list.rowCount, list.getCell('A252').value, list.getCell('D2').value]).toEqual([
      252,
      'Prices!B309',
      '=A1/3',
    ]);
    await press(page, 'Dismiss');
  });

  test('downloading says what it changed, and keeps typed times and array formulas', async () => {
    await page.evaluate(() => void window.spreadsheet.book.getActiveSheet().setName('History'));
    await typeInto(page, 'A1', '12:30');
    await typeInto(page, 'A2', '=SUM(Main!A1:A3+Main!A1:A3)');
    await typeInto(page, 'A3', '=1+*2');
    const [, sheet] = (await downloadBy(page, 'Download .xlsx')).worksheets;
    expect(await valueAt(page, 'A1')).toBe(12.5 / 24);
    expect(sheet.getCell('A2').value).toMatchObject({ shareType: 'array', result: -20 });
    expect(await notice(page).locator('p').allTextContents()).toEqual([
      'Excel allows no sheet named "History", so in the file it is "History (2)".',
      'Formulas that Excel could not read are written as text: History (2)!A3.',
      'Unlike the file that was opened, the download is without: the grouping of rows and columns.',
    ]);
  });
});
