import { dayOf } from '../../../src/engine/dates/day';
import { finish } from '../../../src/engine/work';
import { areaAddress, cellAddress } from '../../../src/sheets/address';
import { mertonModel } from '../../../src/sheets/models/firm';
import { LiveModelSheet } from '../../../src/sheets/models/liveModelSheet';
import { runModel } from '../../../src/sheets/models/model';
import { ticketModel } from '../../../src/sheets/models/ticket';
import { headlessSheet } from '../../support/headlessSheet';
import { slowTest } from '../../support/runs';
import { columnsOf, recordOf } from '../../support/worksheet';
import { cellBeside, cellsUnder, near } from '../../taskpane/support/cells';

/** The model's live sheet in the playground's spreadsheet, with its cells by their labels. */
async function written(model, inputs) {
  const plan = finish(runModel(model, inputs, new LiveModelSheet('Live').title('Live'))).plan();
  expect(plan.cells.filter(({ spill }) => spill)).toEqual([]);
  const sheet = await headlessSheet(plan);
  const at = (label) => cellAddress(cellBeside(plan, label));
  return {
    at,
    under: (header) =>
      sheet
        .values(areaAddress({ ...cellsUnder(plan, header)[0], rows: 42, columns: 1 }))
        .flat()
        .filter((cell) => cell !== ''),
    figure: (label) => sheet.value(at(label)),
    banner: () => sheet.value('A2'),
    retype: (entries) =>
      sheet.type(Object.fromEntries(Object.entries(entries).map(([label, value]) => [at(label), value]))),
  };
}

slowTest('a live Merton fit follows its inputs, and names one that it cannot read', async () => {
  const sheet = await written(mertonModel, {
    equity: 3,
    equityVolatility: 0.8,
    debt: 10,
    maturity: 1,
    rate: 0.05,
  });
  // Hull's example.
  expect([sheet.figure('Default probability'), sheet.banner()]).toEqual([expect.closeTo(0.127, 3), '']);
  await sheet.retype({ Equity: 7, Maturity: '18M' });
  const expected = recordOf('FIRM.FITMERTON', 7, 10, 1.5, 0.8, 0.05);
  expect(sheet.figure('Assets')).toBeCloseTo(expected.Assets, 9);
  await sheet.retype({ 'Debt (face value)': null });
  expect(sheet.figure('Default probability')).toBe('#N/A');
  expect(sheet.banner()).toMatch(`Check ${sheet.at('Debt (face value)')}:`);
});

slowTest(
  'a live ticket and its cash flows follow the maturity, the trade date and a spread typed with its unit',
  async () => {
    const sheet = await written(ticketModel, {
      side: 'sell',
      notional: 1e7,
      tradeDate: dayOf(2026, 10, 14),
      maturity: 5,
      coupon: 0.01,
      quote: { kind: 'quoted', value: 0.016 },
      calendar: 'NYM',
      discount: 0.04,
      recovery: 0.4,
    });
    const day = dayOf(2027, 3, 19);
    await sheet.retype({ Maturity: '7Y', 'Trade date': day, 'Quoted spread (bp)': '250bp' });
    const options = 'side=sell; calendar=NYM';
    const ticket = recordOf('CDS.TICKET', 1e7, '7Y', 0.01, 0.025, 0.04, 0.4, day, options);
    expect(sheet.figure('Cash settlement')).toBeCloseTo(ticket['Cash settlement'], 4);
    const flows = columnsOf('CDS.CASHFLOWS', '7Y', 0.01, ticket['Hazard rate'], 0.04, 0.4, day, options);
    expect(sheet.under('Value')).toEqual(near(flows.Value, 11));
    await sheet.retype({ 'Quoted spread (bp)': 0.025 });
    expect(sheet.banner()).toMatch(`Check ${sheet.at('Quoted spread (bp)')}:`);
  },
);
