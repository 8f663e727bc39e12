// Works the playground as a user does. Only reading a cell goes behind the page, since the grid is a canvas.
import { parseArea } from '../../src/sheets/address';

/** The builds that the page needs; its icon and help pages come with the add-in. */
export const PLAYGROUND_BUILDS = ['addin', 'univer', 'playground'];

/** Waits until the grid is drawn and every formula has its result. */
export async function calculated(page) {
  await page.waitForFunction(() => window.spreadsheet?.api.getCurrentLifecycleStage() >= 2);
  await page.evaluate(() => window.spreadsheet.calculated());
}

/** `browser` is from `useBrowser(...PLAYGROUND_BUILDS)`. */
export async function openPlayground(browser, options) {
  const page = await browser.open('index.html', options);
  await calculated(page);
  return page;
}

/** Selects "B2" or "A1:B7" on the active sheet, through the name box. */
export async function select(page, address) {
  const nameBox = page.locator('[data-u-comp="defined-name"] input');
  await nameBox.fill(address);
  await nameBox.press('Enter');
  await page.waitForFunction(
    (wanted) => window.spreadsheet.book.getActiveRange()?.getA1Notation() === wanted,
    address,
  );
}

export async function typeInto(page, address, text) {
  await select(page, address);
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
  await page.waitForFunction(() => !window.spreadsheet.book.isCellEditing());
  await calculated(page);
}

/** The values of an area of the active sheet, at full precision. */
export async function valuesAt(page, address) {
  await calculated(page);
  return page.evaluate((area) => {
    const { spreadsheet } = window;
    return spreadsheet.view(spreadsheet.book.getActiveSheet().getSheet()).valuesIn(area);
  }, parseArea(address));
}

export const valueAt = async (page, address) => (await valuesAt(page, address))[0][0];

/** The whole workbook: { plans, names, settings }. */
export const contentsOf = (page) => page.evaluate(() => window.spreadsheet.contents());

/** Pastes rows at the selection. The page's context needs the clipboard permissions. */
export async function paste(page, rows) {
  const text = rows.map((row) => row.join('\t')).join('\n');
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+V');
  await page.waitForFunction(
    (height) => window.spreadsheet.book.getActiveRange().getHeight() === height,
    rows.length,
  );
}
