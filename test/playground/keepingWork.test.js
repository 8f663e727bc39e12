import { readFile } from 'node:fs/promises';
import { useBrowser } from '../support/browser';
import {
  calculated,
  contentsOf,
  openPlayground,
  PLAYGROUND_BUILDS,
  typeInto,
  valueAt,
} from '../support/playground';
import { describeWithChromium } from '../support/programs';

const press = (page, name) => page.getByRole('button', { name }).click();
const saved = (page) => page.locator('#save-status', { hasText: /^Saved/ }).waitFor();
const notice = (page) => page.locator('#bar [role=alert]').textContent();

async function reload(page) {
  await page.reload();
  await calculated(page);
}

async function downloadBy(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return readFile(await download.path());
}

const pick = (page, name, buffer) =>
  page.locator('#bar input[type=file]').setInputFiles({ name, mimeType: 'application/octet-stream', buffer });

/** Reads the stored record, after replacing it if one is given. */
const storedRecord = (page, replacement) =>
  page.evaluate(async (record) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('hazardline'));
    const table = database.transaction('playground', 'readwrite').objectStore('playground');
    if (record) table.put(record, 'workbook');
    return done(table.get('workbook'));
  }, replacement);

describeWithChromium('keeping work in the playground', () => {
  const browser = useBrowser(...PLAYGROUND_BUILDS);
  let page;
  beforeAll(async () => (page = await openPlayground(browser)));

  test('it survives a reload', async () => {
    await typeInto(page, 'B2', '10');
    await typeInto(page, 'K2', '=ROWS(D1#)');
    await saved(page);
    const before = await contentsOf(page);
    await reload(page);
    expect(await contentsOf(page)).toEqual(before);
    expect(await valueAt(page, 'K2')).toBe(7);
  });

  test('a download opens again, after a fresh start, with nothing lost', async () => {
    const before = await contentsOf(page);
    const file = await downloadBy(page, 'Download .xlsx');

    await press(page, 'Start afresh');
    await press(page, 'Cancel');
    expect(await valueAt(page, 'B2')).toBe(10);
    await press(page, 'Start afresh');
    await press(page, 'Replace the workbook');
    await page.locator('dialog').waitFor({ state: 'detached' });
    expect(await valueAt(page, 'B2')).toBe(9);

    await pick(page, 'mine.xlsx', file);
    await press(page, 'Replace the workbook');
    await page.locator('dialog').waitFor({ state: 'detached' });
    expect(await contentsOf(page)).toEqual(before);
    expect(await page.locator('#bar [role=alert]').count()).toBe(0);

    await typeInto(page, 'B2', '11');
    expect(await valueAt(page, 'H2')).toBeCloseTo(0.0011, 12);
  });

  test('a file that is no workbook changes nothing', async () => {
    await pick(page, '<b>.xlsx', Buffer.from('Term,Spread'));
    expect(await notice(page)).toMatch(/^<b>\.xlsx was not opened\. The file is damaged/);
    expect(await valueAt(page, 'B2')).toBe(11);
    await press(page, 'Dismiss');
  });

  test('a download says what it leaves out', async () => {
    await page.evaluate(
      () => void window.spreadsheet.book.getActiveSheet().getRange('J5:K5').merge().setFontFamily('Georgia'),
    );
    await downloadBy(page, 'Download .xlsx');
    expect(await notice(page)).toMatch(/does not keep: merged cells; typefaces\./);
    await press(page, 'Dismiss');
  });

  test('a full store says so, keeps the last save, and is tried again', async () => {
    await saved(page);
    const before = await storedRecord(page);
    await page.evaluate(() => {
      const { put } = IDBObjectStore.prototype;
      window.makeRoom = () => (IDBObjectStore.prototype.put = put);
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('Full', 'QuotaExceededError');
      };
    });
    await typeInto(page, 'B2', '12');
    expect(await notice(page)).toMatch(/storage is full/);
    expect(await storedRecord(page)).toEqual(before);
    await page.evaluate(() => void window.makeRoom());
    await typeInto(page, 'B2', '8');
    await saved(page);
  });

  test('a second tab cannot silently save over the first', async () => {
    const other = await page.context().newPage();
    await other.goto(page.url());
    await calculated(other);
    await typeInto(page, 'B2', '7');
    await saved(page);
    const first = await storedRecord(page);

    await typeInto(other, 'B2', '6');
    expect(await notice(other)).toMatch(/Another tab/);
    expect(await storedRecord(page)).toEqual(first);
    await Promise.all([other.waitForEvent('load'), press(other, 'Load the other tab’s')]);
    expect(await valueAt(other, 'B2')).toBe(7);
    await other.close();
  });

  test.each([
    [/newer version/, { format: 2, revision: 'later', sheets: 'in some new form' }],
    [/cannot be read/, { format: 1, revision: 'torn', workbook: { sheetOrder: ['gone'] } }],
  ])('a store that says %s is left alone until the user decides', async (explanation, record) => {
    await storedRecord(page, record);
    await reload(page);
    expect(await notice(page)).toMatch(explanation);
    await typeInto(page, 'B2', '10');
    expect(JSON.parse(await downloadBy(page, 'Download the saved data'))).toEqual(record);
    expect(await storedRecord(page)).toEqual(record);
    await press(page, 'Save this one over it');
    await saved(page);
    expect((await storedRecord(page)).revision).not.toBe(record.revision);
  });
});
