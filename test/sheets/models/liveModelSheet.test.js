import { finish } from '../../../src/engine/work';
import { cellAddress } from '../../../src/sheets/address';
import { mertonModel } from '../../../src/sheets/models/firm';
import { LiveModelSheet } from '../../../src/sheets/models/liveModelSheet';
import { runModel } from '../../../src/sheets/models/model';
import { headlessSheet } from '../../support/headlessSheet';
import { recordOf } from '../../support/worksheet';
import { cellBeside } from '../../taskpane/support/cells';

/** The model's live sheet in the playground's spreadsheet, with its cells by their labels. */
async function written(model, inputs) {
  const plan = finish(runModel(model, inputs, new LiveModelSheet('Live').title('Live'))).plan();
  expect(plan.cells.filter(({ spill }) => spill)).toEqual([]);
  const sheet = await headlessSheet(plan);
  const at = (label) => cellAddress(cellBeside(plan, label));
  return {
    at,
    figure: (label) => sheet.value(at(label)),
    banner: () => sheet.value('A2'),
    retype: (entries) =>
      sheet.type(Object.fromEntries(Object.entries(entries).map(([label, value]) => [at(label), value]))),
  };
}

test('a live Merton fit follows its inputs, and names one that it cannot read', async () => {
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
  await sheet.retype({ Debt: null });
  expect(sheet.figure('Default probability')).toBe('#N/A');
  expect(sheet.banner()).toMatch(`Check ${sheet.at('Debt')}:`);
});
