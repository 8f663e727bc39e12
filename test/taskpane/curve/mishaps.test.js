import { describeWithChromium } from '../../support/programs';
import { selectionOf } from '../support/cells';
import { DISNEY } from '../support/disney';
import { useScriptedPane } from '../support/pane';

const EDITING = 'A cell is being edited. Press Enter or Esc in the sheet, then try again.';
const HALFWAY = 'The sheet could not be written, and what was added has been removed.';

describeWithChromium('a mishap gets a clear message and loses nothing', () => {
  const open = useScriptedPane();
  async function atPreview(script) {
    const pane = await open({ selection: selectionOf(DISNEY), ...script });
    await pane.start('Build a CDS curve');
    await pane.sees(/^From Sheet1/);
    await pane.step('Preview');
    await pane.fill('Quote 1', '11');
    return pane;
  }

  test.each([
    ['a protected workbook', { state: { isProtected: true } }, 'Turn off Review > Protect Workbook'],
    ['a 1904 workbook', { state: { uses1904Dates: true } }, 'counts dates from 1904'],
    ['a cell being edited', { failures: { readState: EDITING } }, EDITING],
    ['a write that fails halfway', { failures: { addSheets: HALFWAY } }, HALFWAY],
  ])('%s', async (_, script, message) => {
    const pane = await atPreview(script);
    await pane.click('Write sheet');
    expect(await pane.root.getByRole('alert').textContent()).toContain(message);
    expect(await pane.written()).toEqual([]);
    expect(await pane.field('Quote 1').inputValue()).toBe('11');
    await pane.script({ state: {}, failures: {} });
    await pane.write();
    expect(await pane.written()).toHaveLength(1);
  });

  test('manual calculation, and settings that cannot be saved, do not stop the write', async () => {
    const pane = await atPreview({
      state: { calculatesManually: true },
      failures: { saveSettings: 'Read-only.' },
    });
    await pane.write();
    await pane.sees('Calculation is set to manual');
    await pane.sees(/were not saved.*Read-only/);
  });

  test('a taken or illegal sheet name', async () => {
    const pane = await atPreview();
    await pane.click('Options');
    for (const [name, message] of [
      ['sheet1', 'already has a sheet named'],
      ['a/b', 'cannot contain'],
    ]) {
      await pane.fill('Sheet name (optional)', name);
      await pane.click('Back', 'Write sheet');
      await pane.sees(message);
      expect(await pane.field('Sheet name (optional)').inputValue()).toBe(name);
    }
    await pane.fill('Sheet name (optional)', '');
    await pane.write();
    await pane.click('Write sheet');
    await pane.sees('Wrote the sheet "Hazard curve (2)".');
  });

  test('a term that is no whole number of periods', async () => {
    const pane = await atPreview();
    await pane.fill('Term 1', '6M');
    await pane.step('Market');
    await pane.pick('Annual table');
    await pane.click('Next');
    await pane.sees(/6M is not a whole number of periods.*quarterly/);
    expect(await pane.button('Write sheet').isDisabled()).toBe(true);
    await pane.click('Back');
    await pane.pick('Quarterly table');
    await pane.click('Next');
    await pane.write();
  });

  test('whole columns, which the host trims, are read; empty ones and a busy host leave the quotes alone', async () => {
    const pane = await atPreview({ selection: selectionOf([[null, null], ...DISNEY], 'Sheet1!A:B') });
    await pane.step('Quotes');
    await pane.script({ selection: selectionOf([[null]], 'Sheet1!F:G') });
    await pane.click('Selection');
    await pane.sees('Select the cells in the sheet first');
    await pane.script({ failures: { readSelection: EDITING } });
    await pane.click('Selection');
    await pane.sees(EDITING);
    expect([await pane.field('Quote 1').inputValue(), await pane.field('Quote 6').inputValue()]).toEqual([
      '11',
      '61',
    ]);
  });

  test('settings from a newer version', async () => {
    const settings = '{"version":2,"curve":{"recovery":{"value":0.3}}}';
    const pane = await atPreview({ settings });
    await pane.click('Back');
    await pane.sees('come from a newer Hazardline');
    await pane.fill('Recovery', '20%');
    await pane.click('Next');
    await pane.write();
    expect(await pane.page.evaluate(() => window.book.settings)).toBe(settings);
  });

  test('a rate without its unit is refused at its field, and later steps lead back to it', async () => {
    const pane = await atPreview();
    await pane.click('Back');
    await pane.fill('Interest rate', '5');
    await pane.sees('Add the unit: 5%.');
    await pane.step('Write');
    await pane.click('Go to Market');
    await pane.fill('Interest rate', '0.5');
    await pane.sees('Read as 50%.');
  });
});
