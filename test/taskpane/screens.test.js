import { FORMS } from '../../src/taskpane/flows';
import { describeWithChromium } from '../support/programs';
import { selectionOf } from './support/cells';
import { DISNEY } from './support/disney';
import { faultsOf } from './support/faults';
import { useScriptedPane } from './support/pane';

/** Screens that between them show every component and colour. */
async function tour(pane, look) {
  await look();
  await pane.start('Build a CDS curve');
  await pane.paste(
    'Name,1Y (bp),5Y (bp)\nA name so long that it cannot possibly fit on one line,900,10\nBirch,20,x\nCedar,20,60',
  );
  await look();
  await pane.click('Next');
  await pane.fill('Recovery', '40');
  await look();
  await pane.fill('Recovery', '40%');
  await pane.click('Next');
  await pane.sees('The 5Y quote is so low');
  await look();
  await pane.click('Floor the rate at 0', 'Drop quote 1');
  await pane.field('Full table of Cedar').check();
  await pane.write();
  await look();
  await pane.click('All tasks');
  await pane.start('Rating transitions');
  await pane.step('Preview');
  await pane.sees('The matrix for the horizon');
  await look();
  await pane.click('Functions', /^CDS\.PARSPREAD/);
  await look();
}

describeWithChromium('the pane at 320 px', () => {
  const open = useScriptedPane();

  test.each([
    ['light', {}],
    ['dark', {}],
    ['contrast', {}],
    ['system', { colorScheme: 'dark', forcedColors: 'active' }],
  ])('has no accessibility faults in the %s theme, %j', async (theme, options) => {
    const pane = await open({}, options);
    await pane.page.evaluate((name) => window.pane.setTheme(name), theme);
    await tour(pane, async () => expect(await faultsOf(pane)).toEqual([]));
  });

  test.each(FORMS.map((flow) => [flow.title, flow]))(
    '%s previews and writes its example',
    async (title, flow) => {
      const pane = await open();
      await pane.start(title);
      await pane.button('Next').waitFor();
      const steps = await pane.root.getByRole('list', { name: 'Steps' }).getByRole('button').count();
      for (let step = 1; step < steps; step++) {
        expect(await faultsOf(pane)).toEqual([]);
        await pane.click('Next');
      }
      await pane.root.locator('canvas').first().waitFor();
      await pane.write();
      expect(await faultsOf(pane)).toEqual([]);
      expect((await pane.written()).map(({ name }) => name)).toEqual([flow.sheetName]);
    },
  );

  test('a flow reads the selection, asks for what is unclear, and follows what is typed', async () => {
    const pane = await open({
      selection: selectionOf(
        [
          ['Maturity', 'Coupon', 'Price'],
          [1, 0.5, 95],
        ],
        'Sheet1!A1:C2',
      ),
    });
    await pane.start('Default from bonds');
    await pane.sees('Numbers such as 0.5 in B2 have no unit');
    expect(await pane.button('Next').isDisabled()).toBe(true);
    await pane.select('Unit of Coupon', 'Percent: 0.61 is 0.61%');
    await pane.click('Next');
    await pane.select('Coupons a year', '1');
    await pane.fill('Recovery', 'x');
    await pane.step('Preview');
    await pane.sees('Recovery: "x" is not a number.');
    await pane.click('Go to Market');
    await pane.fill('Recovery', '0');
    await pane.fill('Interest rate', '0');
    // With no recovery and no interest, 95 = 100.5 × survival.
    await pane.sees('5.473%');
  });

  test('the wizard can be worked by keyboard alone', async () => {
    const pane = await open({ selection: selectionOf(DISNEY) });
    const { keyboard } = pane.page;
    const focused = () =>
      pane.page.evaluate(() => {
        const element = document.activeElement;
        return element.ariaLabel ?? (element.labels?.[0] ?? element).textContent;
      });
    async function tabTo(name) {
      for (let presses = 0; presses < 40; presses++) {
        await keyboard.press('Tab');
        if ((await focused()).startsWith(name)) return;
      }
      throw new Error(`Tab never reaches ${name}`);
    }
    async function enter(name, heading) {
      await tabTo(name);
      await keyboard.press('Enter');
      await pane.page.waitForFunction(
        (text) =>
          document.activeElement.matches('h1, h2, .hz-menu button') &&
          document.activeElement.textContent.startsWith(text),
        heading,
      );
    }
    await enter('Build a CDS curve', 'Build a CDS curve');
    await pane.sees('From Sheet1');
    await tabTo('Quote 1');
    await keyboard.type('10');
    await enter('Next', 'Step 2 of 4');
    await tabTo('Exact legs');
    await keyboard.press('ArrowUp');
    await enter('Next', 'Step 3 of 4');
    await tabTo('Write sheet');
    await keyboard.press('Space');
    await pane.sees('Wrote the sheet');
    expect(await focused()).toBe('Write sheet');
    expect((await pane.written())[0].cells.some(({ value }) => /quarter/i.test(value))).toBe(true);
    await enter('All tasks', 'Build a CDS curve Hazard rates');
  });

  test('a function is found and its example inserted', async () => {
    const pane = await open();
    await pane.click('Functions');
    await pane.fill('Search', 'cdsw');
    expect(await faultsOf(pane)).toEqual([]);
    await pane.click(/^CDS\.TICKET/);
    expect(await pane.root.getByRole('link', { name: 'Open the help page' }).getAttribute('href')).toBe(
      'help/cds-ticket.html',
    );
    await pane.write('Insert the example');
    await pane.click('All functions');
    expect(await pane.field('Search').inputValue()).toBe('cdsw');
    const [example] = await pane.written();
    expect(example.cells.some(({ formula }) => formula?.startsWith('CDS.TICKET('))).toBe(true);
  });

  test('About writes the self-check, above the credit that ISDA asks for', async () => {
    const pane = await open();
    await pane.click('About');
    await pane.write('Run the self-check');
    expect(await faultsOf(pane)).toEqual([]);
    expect((await pane.written())[0].name).toBe('Self-check');
    expect(await pane.root.getByRole('contentinfo').textContent()).toBe(
      'This application is based on the ISDA CDS Standard Model (version 1.8.3), developed and supported in collaboration with Markit Group Ltd.',
    );
  });

  test('its styles reach nothing outside it', async () => {
    const { page } = await open();
    const selectors = await page.evaluate(() => {
      const within = (rules) =>
        [...rules].flatMap((rule) => rule.selectorText ?? within(rule.cssRules ?? []));
      return within(document.styleSheets[0].cssRules);
    });
    const each = selectors.flatMap((list) => list.replace(/\(.*\)/g, '').split(','));
    expect(each.length).toBeGreaterThan(50);
    expect(each.filter((selector) => !/^\s*\.(hz-|uplot|u-)/.test(selector))).toEqual([]);
  });
});
