import { excelWorkbook } from '../../../src/hosts/excel/workbook';
import { NOTHING_TAKEN } from '../../../src/sheets/names';
import { exerciseSheets } from '../../../src/sheets/solver/exercise';
import { cds, merton } from '../../sheets/solver/scenarios';
import { useExcel } from '../../support/office/useExcel';

const excel = useExcel();

const modelOn = (sheet) =>
  Object.fromEntries(excel.host.sheet(sheet).names.items.map(({ name, formula }) => [name, formula]));

test("each exercise's Solver model is in hidden names of its own sheet", async () => {
  await excelWorkbook.addSheets(exerciseSheets(cds(), NOTHING_TAKEN, "Ann's"));
  await excelWorkbook.addSheets(exerciseSheets(merton(), await excelWorkbook.readState()));
  expect(modelOn("Ann's")).toMatchObject({
    solver_opt: "='Ann''s'!$B$8",
    solver_typ: '=2',
    solver_adj: "='Ann''s'!$C$14:$C$19",
    solver_lhs1: "='Ann''s'!$E$14:$E$19",
    solver_rel1: '=2',
    solver_rhs1: '=0',
    solver_eng: '=1',
  });
  expect(modelOn('Merton exercise').solver_adj).toBe("='Merton exercise'!$B$15:$B$16");
  expect(modelOn("Ann's answers")).toEqual({});
  expect(excel.host.sheet("Ann's").names.items.filter(({ visible }) => visible)).toEqual([]);
  expect(
    excel.host.workbook.names.items.filter(({ name, visible }) => !visible || /^solver/.test(name)),
  ).toEqual([]);
});
