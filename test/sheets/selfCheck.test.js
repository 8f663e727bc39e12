import { CATALOGUE } from '../../src/functions/catalogue';
import { cellAddress } from '../../src/sheets/address';
import { NOTHING_TAKEN } from '../../src/sheets/names';
import { selfCheck } from '../../src/sheets/selfCheck';
import { headlessSheet } from '../support/headlessSheet';
import { recalculate } from '../support/libreOffice';
import { cellAt } from '../support/plans';
import { describeWithLibreOffice } from '../support/programs';

const plans = selfCheck(NOTHING_TAKEN);
const [plan, live] = plans;
const verdicts = plan.cells.filter(({ column, formula }) => column === 3 && formula);
const count = verdicts.length;

test('it calls every function', () => {
  const formulas = plan.cells.map(({ formula }) => formula).join(' ');
  expect(CATALOGUE.filter(({ name }) => !formulas.includes(`${name}(`))).toEqual([]);
});

test('as it is stored, every check fails', () => {
  expect(new Set(verdicts.map(({ value }) => value))).toEqual(new Set(['FAIL']));
  expect(cellAt(plan, 'A2').value).toBe(`FAIL: 0 of ${count} checks pass.`);
});

test('calculated with the functions, every check passes, and a wrong figure fails', async () => {
  const sheet = await headlessSheet(...plans);
  const failures = () => sheet.values(`A7:D${6 + count}`).filter((row) => row[3] !== 'Pass');
  expect(failures()).toEqual([]);
  expect(sheet.value('A2')).toBe(`All ${count} checks pass.`);

  await sheet.type({ C7: sheet.value('C7') * 1.00001 });
  expect(failures().map(([title]) => title)).toEqual(['An argument left out']);
  expect(sheet.value('A2')).toBe(`FAIL: ${count - 1} of ${count} checks pass.`);
});

test('a chart that left a note, and a live sheet that is wrong, each fail', async () => {
  const sheet = await headlessSheet(...plans);
  const recovery = live.names.find(({ name }) => name.startsWith('Recovery')).name;
  await sheet.type({ [`${live.name}!${cellAddress(live.charts[1].place)}`]: 'Refused', [recovery]: 0.41 });
  const failures = sheet.values(`A7:D${6 + count}`).filter((row) => row[3] !== 'Pass');
  expect(failures.map(([title]) => title)).toEqual([
    'A live sheet solves its curve',
    'Its charts were drawn',
  ]);
});

test('it can be run twice in a workbook', async () => {
  const sheet = await headlessSheet(...plans);
  await sheet.workbook.addSheets(selfCheck(await sheet.workbook.readState()));
  expect(sheet.value("'Self-check (2)'!A2")).toBe(`All ${count} checks pass.`);
});

describeWithLibreOffice('calculated without the add-in', () => {
  test('every check fails, but for the two of the live sheet', async () => {
    const [calculated] = await recalculate(plans);
    expect(cellAt(calculated, 'B7').value).toBe('#NAME?');
    expect(cellAt(calculated, 'A2').value).toBe(`FAIL: 2 of ${count} checks pass.`);
  });
});
