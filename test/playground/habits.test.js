import { readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { DISNEY_SPREADS, DISNEY_TERMS } from '../../src/functions/examples';
import { useBrowser } from '../support/browser';
import {
  calculated,
  paste,
  PLAYGROUND_BUILDS,
  select,
  typeInto,
  valueAt,
  valuesAt,
} from '../support/playground';
import { describeWithChromium } from '../support/programs';
import { cellsOf, expectClose, valueOf } from '../support/worksheet';

/** The grid is a canvas, so this notes each text that is drawn on it. */
function noteDrawnText() {
  const { fillText } = CanvasRenderingContext2D.prototype;
  window.drawn = new Set();
  CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
    window.drawn.add(text);
    return fillText.call(this, text, ...rest);
  };
}

describeWithChromium('everyday habits in the playground, in a window of 1280 pixels', () => {
  const browser = useBrowser(...PLAYGROUND_BUILDS);
  let page;

  beforeAll(async () => {
    const viewport = { width: 1280, height: 800 };
    page = await browser.newPage({
      viewport,
      locale: 'en-US',
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    page.setDefaultTimeout(30_000);
    await page.addInitScript(noteDrawnText);
    await page.goto(browser.urlOf());
    await calculated(page);
  });

  const isDrawn = (text) => page.waitForFunction((wanted) => window.drawn.has(wanted), text);
  const clipboardText = () => page.evaluate(() => navigator.clipboard.readText());

  async function press(address, key) {
    await select(page, address);
    await page.keyboard.press(`ControlOrMeta+${key}`);
  }

  async function copy(from, to, { take = 'C', put = 'V' } = {}) {
    await page.evaluate(() => navigator.clipboard.writeText('nothing'));
    await press(from, take);
    while ((await clipboardText()) === 'nothing') await page.waitForTimeout(20);
    await press(to, put);
    await page.waitForFunction((at) => window.spreadsheet.book.getActiveRange().getA1Notation() !== at, to);
  }

  test('K1 is on show, also after its curve has failed and recovered', async () => {
    await typeInto(page, 'B4', '1');
    await typeInto(page, 'B4', '20');
    const right = await page.evaluate(
      () => window.spreadsheet.book.getActiveSheet().getRange('K1').getCellRect().right,
    );
    const scrollBar = 12;
    expect(right).toBeLessThan((await page.locator('#grid').boundingBox()).width - scrollBar);
  });

  test('the argument tip stays after a comma and a space', async () => {
    await select(page, 'J3');
    await page.keyboard.type('=CDS.PARSPREAD(');
    for (const [typed, help] of [
      ['4, ', 'hazard'],
      ['D1#, 5%,  ', 'recovery'],
      ['40%, , ', 'options'],
    ]) {
      await page.keyboard.type(typed);
      await page.locator('[class*="text-primary"]').getByText(help, { exact: true }).first().waitFor();
    }
    await page.keyboard.type('"annual table")');
    await page.keyboard.press('Enter');
    await page.waitForFunction(() => !window.spreadsheet.book.isCellEditing());
    expect(await valueAt(page, 'J3')).toBe(await valueAt(page, 'K1'));
  });

  test('the first cell of a result is refused with the way to write all of it', async () => {
    await typeInto(page, 'J3', '=CDS.PARSPREAD(4,D1,5%,40%)');
    await select(page, 'J3');
    expect(await page.getByText(/^hazard:/).textContent()).toContain('Write D1#');
  });

  test('a circular reference says that it is one', async () => {
    await typeInto(page, 'J4', '=J4+1');
    expect(await valueAt(page, 'J4')).toBe('#REF!');
    await select(page, 'J4');
    expect(await page.getByText(/^Circular reference/).textContent()).toContain('Disney!J4');
  });

  test('a formula filled down follows its quote in every row, and so does the download', async () => {
    await typeInto(page, 'M1', '=CDS.PARSPREAD(5,$D$1#,5%,40%)*10000');
    await press('M1:M20', 'D');
    expectClose(await valueAt(page, 'M20'), 33.12, { abs: 0.005 });
    await typeInto(page, 'B5', '40');
    const quotes = DISNEY_SPREADS.with(4, [40]);
    const curve = cellsOf('HAZARD.BOOTSTRAP', DISNEY_TERMS, quotes, 0.05, 0.4, null, 'annual table');
    const expected = new Array(20).fill(valueOf('CDS.PARSPREAD', 5, curve, 0.05, 0.4) * 10000);
    expectClose((await valuesAt(page, 'M1:M20')).flat(), expected, { abs: 1e-9 });

    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Download .xlsx' }).click();
    const file = await new ExcelJS.Workbook().xlsx.load(readFileSync(await (await download).path()));
    const stored = Array.from({ length: 20 }, (_, i) => file.worksheets[0].getCell(`M${i + 1}`).result);
    expectClose(stored, expected, { abs: 1e-9 });
  });

  test('a ticket and unformatted numbers are drawn without exponents or hashes', async () => {
    await typeInto(page, 'O1', '=CDS.TICKET(10000000,"5Y","100bp","200bp",3%,40%,"2025-10-15")');
    await typeInto(page, 'Q1', '=100/3');
    for (const text of ['446,113.63', '5,553,886.37', '2030-12-20', '33.333333']) await isDrawn(text);
    const drawn = await page.evaluate(() => [...window.drawn]);
    expect(drawn.filter((text) => /^##+$|\dE[+-]\d/.test(text))).toEqual([]);
  });

  test('typed and pasted dates are read in either order, say when that is a guess, and show in English', async () => {
    await typeInto(page, 'U1', '03/04/2025');
    await page.getByText('03/04/2025 was read month-first, as 2025-03-04').waitFor();
    await typeInto(page, 'U2', '20-Dec-30');
    await select(page, 'U3');
    await paste(page, [['03/04/2025'], ['13/04/2025'], ['Jun-30']]);
    expect((await valuesAt(page, 'U1:U5')).flat()).toEqual([45720, 47837, 45750, 45760, 'Jun-30']);
    await page.evaluate(
      () => void window.spreadsheet.book.getActiveSheet().getRange('U2').setNumberFormat('d mmm yy'),
    );
    await isDrawn('20 Dec 30');
  });

  test('fewer decimals start from a result’s format, which undo brings back', async () => {
    const shown = () => page.evaluate(() => window.spreadsheet.book.getActiveRange().getDisplayValue());
    await select(page, 'P2');
    await page.evaluate(() =>
      window.spreadsheet.api.executeCommand('sheet.command.numfmt.subtract.decimal.command'),
    );
    expect(await shown()).toBe('4.461%');
    await page.keyboard.press('ControlOrMeta+Z');
    expect(await shown()).toBe('4.4611%');
  });

  describe('cells of a spill', () => {
    test.each([
      ['copied', 'S1', 'S1:T6', {}],
      ['cut', 'S11', 'S11:T16', { take: 'X' }],
      ['pasted as values', 'S21', 'S21:T26', { put: 'Shift+V' }],
    ])('arrive in full when %s', async (_, to, pasted, keys) => {
      const values = await valuesAt(page, 'E2:F7');
      await copy('E2:F7', to, keys);
      expect([await valuesAt(page, pasted), await valuesAt(page, 'E2:F7')]).toEqual([values, values]);
      expect(await clipboardText()).toMatch(/^0\.1499%\t99\.8502%\n/);
    });

    test('reach other programs as shown, and spill anew when copied with their formula', async () => {
      await copy('O1:P16', 'V1');
      expect(await clipboardText()).toContain('\nMaturity\t2030-12-20\n');
      expect(await valuesAt(page, 'V1:W16')).toEqual(await valuesAt(page, 'O1:P16'));
    });

    test('can be filled into their neighbours', async () => {
      await press('P4:Q5', 'R');
      expect(await valuesAt(page, 'Q4:Q5')).toEqual(await valuesAt(page, 'P4:P5'));
    });
  });

  test('a reload keeps the sheet, the selection and the scrolling', async () => {
    const place = () =>
      page.evaluate(() => {
        const sheet = window.spreadsheet.book.getActiveSheet();
        return [
          sheet.getSheetName(),
          sheet.getActiveRange().getA1Notation(),
          sheet.getScrollState().sheetViewStartRow,
        ];
      });
    await page.evaluate(() => void window.spreadsheet.book.insertSheet('Mine').setFrozenRows(2).activate());
    await typeInto(page, 'F60', '1');
    await select(page, 'G61:H62');
    await page.getByText('Saved in this browser').waitFor();
    const before = await place();
    expect(before.slice(0, 2)).toEqual(['Mine', 'G61:H62']);
    await page.reload();
    await calculated(page);
    await page.waitForFunction(
      () => window.spreadsheet.book.getActiveSheet().getScrollState().sheetViewStartRow > 0,
    );
    expect(await place()).toEqual(before);
  });
});
