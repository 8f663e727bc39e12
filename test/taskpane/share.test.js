// Share, in the playground and under Microsoft's office.js against the stand-in host.
import { readFileSync } from 'node:fs';
import { useBrowser } from '../support/browser';
import { headlessSheet } from '../support/headlessSheet';
import { Host } from '../support/office/host';
import { openInChromium } from '../support/office/pages';
import { openPlayground, PLAYGROUND_BUILDS, typeInto, valueAt } from '../support/playground';
import { describeWithChromium } from '../support/programs';
import { downloaded, opened } from '../support/workbookFiles';
import { faultsOf } from './support/faults';
import { paneOn } from './support/pane';

const fileOf = (name, bytes) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });

async function download(pane) {
  const [file] = await Promise.all([pane.page.waitForEvent('download'), pane.click('Download the copy')]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

async function workbookOf(entries) {
  const sheet = await headlessSheet();
  await sheet.type(entries);
  return (await downloaded(sheet)).bytes;
}

const SURVIVAL = { A1: 0.02, B1: '=HAZARD.SURVIVAL(5,A1)', C1: '=HAZARD.RATE(5,A1)' };

describeWithChromium('Share', () => {
  const browser = useBrowser(...PLAYGROUND_BUILDS);

  test('the playground downloads a copy, which it opens and recalculates', async () => {
    const page = await openPlayground(browser);
    const pane = paneOn(page);
    await pane.click('Share');
    await pane.sees('Live: 2 formulas');

    // The report goes as soon as the workbook may have changed.
    await typeInto(page, 'M1', '=HAZARD.RATE(4,D1#)');
    expect(await pane.root.getByText('Live: 2 formulas').count()).toBe(0);
    await pane.click('Check the workbook');
    await pane.sees('Frozen: 1 formula');
    const { name, bytes } = await download(pane);
    expect(name).toBe('hazardline portable.xlsx');

    await typeInto(page, 'B5', '40');
    const expected = await valueAt(page, 'K1');
    await page.context().close();
    const copy = await opened(new Uint8Array(bytes));
    expect(copy.differences).toEqual([]);
    await copy.type({ B5: 40 });
    expect([copy.value('K1'), copy.value('M1')]).toEqual([expect.closeTo(expected, 11), '#N/A']);
  });

  async function inExcel(bytes) {
    const host = new Host();
    host.files.bytes = bytes;
    const pane = paneOn(await openInChromium(host, browser));
    await pane.click('Share');
    return { host, pane };
  }

  test('Excel opens the copy as a new workbook, unless the workbook has changed since the report', async () => {
    const { host, pane } = await inExcel(await workbookOf({ A1: 0.02, B1: SURVIVAL.B1 }));
    await pane.sees('Live: 1 formula');
    host.files.bytes = await workbookOf(SURVIVAL);
    await pane.click('Open the copy');
    await pane.sees('The workbook has changed.');
    await pane.sees('Frozen: 1 formula');
    expect(await faultsOf(pane)).toEqual([]);
    expect(host.workbook.opened).toEqual([]);
    await pane.click('Open the copy');
    await pane.sees('The copy is open');
    const copy = await opened(new Uint8Array(host.workbook.opened[0]));
    await copy.type({ A1: 0.05 });
    expect(copy.value('B1')).toBeCloseTo(Math.exp(-0.25), 14);
    expect(host.files.open.size).toBe(0);
    await pane.page.context().close();
  });

  test('where Excel will not give the workbook, a chosen file is converted, also to values', async () => {
    const { pane } = await inExcel(undefined);
    await pane.sees('Save it as an .xlsx file');
    const choose = (name, bytes) =>
      pane.root.locator('input[accept=".xlsx"]').setInputFiles(fileOf(name, bytes));
    await choose('Broken.xlsx', 'no workbook');
    await pane.root.getByRole('alert').filter({ hasNotText: 'This Excel' }).waitFor();
    await choose('Plain.xlsx', await workbookOf({ A1: 1 }));
    await pane.sees('No cell needs the add-in.');
    await choose('Dated.xlsx', await workbookOf({ A1: '=HAZARD.RATE(5,RAND())' }));
    await pane.sees(/Sheet1!A1 must be frozen .* uses RAND/);
    await choose('Desk.xlsx', await workbookOf(SURVIVAL));
    await pane.pick('Values copy');
    await pane.sees('Values: 2 formulas');
    const { name, bytes } = await download(pane);
    const copy = await opened(new Uint8Array(bytes));
    expect([name, copy.cell('Sheet1!B1').formula]).toEqual(['Desk values.xlsx', undefined]);
    expect(copy.value('Sheet1!B1')).toBeCloseTo(Math.exp(-0.1), 14);
    await pane.page.context().close();
  });
});
