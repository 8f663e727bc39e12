// The other tests of Excel prove something only while the stand-in stays strict.
import { useExcel } from '../../support/office/useExcel';

useExcel();

test.each([
  ['an array of the wrong shape', 'InvalidArgument', (range) => (range.formulas = [[1, 2, 3]])],
  ['a value of the wrong type', 'InvalidArgument', (range) => (range.format.columnWidth = 'wide')],
  ['an unknown member', 'ApiNotFound', (range) => range.load('colour')],
  ['a member of ExcelApi 1.13', 'ApiNotFound', (range) => range.getExtendedRange('Down')],
  ['a property of ExcelApi 1.14', 'ApiNotFound', (range) => range.worksheet.load('tabId')],
  [
    'a word that is not in an enum',
    'InvalidArgument',
    (range) => range.worksheet.charts.add('Scatter', range),
  ],
  [
    'an unknown cell property',
    'InvalidArgument',
    (range) => range.setCellProperties([[{ format: { font: { weight: 1 } } }]]),
  ],
  [
    'a name that is an address',
    'InvalidArgument',
    (range) => range.context.workbook.names.add('CDS1', range),
  ],
])('the stand-in rejects %s', async (_, code, misuse) => {
  const run = globalThis.Excel.run(async (context) => {
    misuse(context.workbook.worksheets.getItem('Sheet1').getCell(0, 0));
    await context.sync();
  });
  await expect(run).rejects.toMatchObject({ code });
});
