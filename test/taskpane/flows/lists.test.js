import { describeWithChromium } from '../../support/programs';
import { selectionOf } from '../support/cells';
import { useScriptedPane } from '../support/pane';

const FIRMS = [
  ['Ticker', 'MarketCap', 'Equity vol', 'TotalLiabilities', 'Debt', 'Sector'],
  ['ALD', 3e9, 0.8, 12e9, 10e9, 'Timber'],
  ['BIR', 5e9, 0.3, 4e9, null, 'Paper'],
];

describeWithChromium('lists in the other wizards', () => {
  const open = useScriptedPane();

  test("a firm is chosen from a list, and a blank does not keep another firm's figure", async () => {
    const pane = await open({ selection: selectionOf(FIRMS, 'Sheet1!A1:F3') });
    await pane.start('A firm from its equity');
    await pane.sees('Which firm is meant?');
    expect(await pane.button('Next').isDisabled()).toBe(true);
    await pane.select('Firm', 'ALD');
    await pane.sees('Not read: TotalLiabilities (D2).');
    // Hull's firm, in billions.
    await pane.sees('12.697%');
    await pane.select('Firm', 'BIR');
    expect(await pane.field('Equity').inputValue()).toBe('5,000,000,000');
    await pane.click('Next');
    expect(await pane.field('Debt').inputValue()).toBe('');
    await pane.click('Back', 'Example');
    expect(await pane.field('Equity').inputValue()).toBe('3');
  });

  test('a selected history of ratings gives a matrix and its default probabilities', async () => {
    const history = [
      ['Issuer', 'Date', 'Rating'],
      ['Alder', '2020-12-31', 'BBB'],
      ['Alder', '2021-06-30', 'BBB *-'],
      ['Alder', '2022-12-31', 'D'],
      ['Birch', '2020-12-31', 'BBB (high)'],
    ];
    const pane = await open({ selection: selectionOf(history, 'Sheet1!A1:C5') });
    await pane.start('Rating transitions');
    await pane.sees('4 ratings of 2 names.');
    await pane.click('Next');
    await pane.fill('Show defaults up to', '2Y');
    await pane.step('Preview');
    await pane.sees('Moves counted');
    await pane.sees(/^75(\.0+)?%$/);
    await pane.write();
  });

  test('a long list of bonds is read in steps, and one issuer is chosen from it', async () => {
    const rows = Array.from(
      { length: 20_000 },
      (_, i) => `Issuer ${i % 5_000},${1 + Math.floor(i / 5_000)}Y,5%,99`,
    );
    const buffer = Buffer.from(['Issuer,Maturity,Coupon,Price', ...rows].join('\n'));
    const pane = await open();
    await pane.start('Default from bonds');
    await pane.root
      .locator('.hz-sources:visible + input')
      .setInputFiles({ name: 'all.csv', mimeType: 'text/csv', buffer });
    await pane.sees('The bonds are of 5,000 issuers');
    await pane.select('Issuer', 'Issuer 7');
    await pane.sees('4 rows from all.csv');
    await pane.step('Preview');
    await pane.write();
  });
});
