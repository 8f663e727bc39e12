import { cellAddress } from '../../src/sheets/address';
import { useBrowser } from '../support/browser';
import {
  contentsOf,
  openPlayground,
  PLAYGROUND_BUILDS,
  select,
  typeInto,
  valueAt,
} from '../support/playground';
import { describeWithChromium } from '../support/programs';
import { cellBeside, cellsUnder } from './support/cells';
import { firstHazard } from './support/disney';
import { paneOn } from './support/pane';

describeWithChromium('the wizards in the production build, beside a real grid', () => {
  const browser = useBrowser(...PLAYGROUND_BUILDS);
  let page, pane;
  const planNamed = async (sheetName) =>
    (await contentsOf(page)).plans.find(({ name }) => name === sheetName);

  beforeAll(async () => {
    page = await openPlayground(browser);
    pane = paneOn(page);
    await select(page, 'A1:B7');
    await pane.start('Build a CDS curve');
    await pane.sees('From Disney!A1:B7');
    await pane.click('Next');
    await pane.pick('Annual table');
    await pane.root.locator('canvas').first().waitFor();
    await pane.click('Next', 'Options');
  });

  /** Writes a sheet, and gives the addresses of its first quote and first hazard rate. */
  async function write(kind) {
    await pane.pick(kind);
    await pane.fill('Sheet name (optional)', kind);
    await pane.write();
    const plan = await planNamed(kind);
    const firstUnder = (header) => cellAddress(cellsUnder(plan, header)[0]);
    const [quote, hazard] = [kind === 'Unsolved' ? 'Market spread (bp)' : 'Spread (bp)', 'Hazard rate'].map(
      firstUnder,
    );
    return { plan, quote, hazard };
  }

  test.each(['Live', 'Add-in formulas'])(
    '%s: the curve follows a quote retyped in the grid',
    async (kind) => {
      const { quote, hazard } = await write(kind);
      expect(await valueAt(page, hazard)).toBeCloseTo(firstHazard(9), 12);
      await typeInto(page, quote, '12');
      expect(await valueAt(page, hazard)).toBeCloseTo(firstHazard(12), 12);
    },
  );

  test('Values: the figures stay as they were written', async () => {
    const { quote, hazard } = await write('Values');
    await typeInto(page, quote, '12');
    expect(await valueAt(page, hazard)).toBeCloseTo(firstHazard(9), 12);
  });

  test('Unsolved: the right hazard rate, typed in, prices the first quote', async () => {
    const { plan, hazard } = await write('Unsolved');
    const spread = cellAddress(cellsUnder(plan, 'Par spread (bp)')[0]);
    expect(await valueAt(page, spread)).not.toBeCloseTo(9, 2);
    await typeInto(page, hazard, `${(100 * firstHazard(9)).toFixed(10)}%`);
    expect(await valueAt(page, spread)).toBeCloseTo(9, 6);
  });

  test('a quote that is retyped in its source is there when the wizard reopens', async () => {
    await pane.click('All tasks');
    await page.getByRole('tab', { name: 'Disney' }).click();
    await typeInto(page, 'B2', '11');
    await pane.start('Build a CDS curve');
    await pane.sees('Disney!A1:B7 has changed, and was read again.');
    await pane.step('Quotes');
    expect(await pane.field('Quote 1').inputValue()).toBe('11');
  });

  test('a ticket follows its quote, and is then listed for sharing', async () => {
    await pane.click('All tasks');
    await pane.start('Price a standard CDS');
    await pane.step('Preview');
    await pane.write();
    const plan = await planNamed('CDS ticket');
    await typeInto(page, cellAddress(cellBeside(plan, 'Quoted spread (bp)')), '100');
    // A quote equal to the coupon has no upfront.
    expect(await valueAt(page, cellAddress(cellBeside(plan, 'Price')))).toBeCloseTo(100, 9);
  });
});
