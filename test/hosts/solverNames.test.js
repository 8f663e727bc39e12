import { ZipPackage } from '../../src/read/files/zipPackage';
import { IDefinedNamesService, IDescriptionService } from '@univerjs/engine-formula';
import { readWorkbook } from '../../src/hosts/xlsx/readWorkbook';
import { writeWorkbook } from '../../src/hosts/xlsx/writeWorkbook';
import { areaAddress } from '../../src/sheets/address';
import { NOTHING_TAKEN, takenAfter } from '../../src/sheets/names';
import { exerciseSheets } from '../../src/sheets/solver/exercise';
import { answersOf, cds, EXERCISES, merton, unsolvedOf } from '../sheets/solver/scenarios';
import { headlessSheet } from '../support/headlessSheet';
import { slowTest } from '../support/runs';
import { downloaded, opened } from '../support/workbookFiles';

const PLANS = exerciseSheets(cds(), NOTHING_TAKEN);

/** The hidden names of the sheet at `index`, read from the file's own text. */
function modelIn(bytes, index) {
  const xml = new ZipPackage(bytes).text('xl/workbook.xml');
  const tag = new RegExp(
    `<definedName name="solver_(\\w+)" localSheetId="${index}" hidden="1">([^<]*)<`,
    'g',
  );
  const found = [...xml.matchAll(tag)].map(([, key, text]) => [key, text.replaceAll('&apos;', "'")]);
  return Object.fromEntries(found);
}

const unquoted = (model) => JSON.parse(JSON.stringify(model).replaceAll("'Disney'", 'Disney'));

/** The codes are those of LibreOffice's SolverSettings.hxx. */
const DISNEY_MODEL = {
  opt: 'Disney!$B$8',
  typ: '2',
  adj: 'Disney!$C$14:$C$19',
  num: '2',
  lhs1: 'Disney!$E$14:$E$19',
  rel1: '2',
  rhs1: '0',
  lhs2: 'Disney!$C$14:$C$19',
  rel2: '3',
  rhs2: '0',
  eng: '1',
  neg: '1',
  pre: '0.0000001',
  ver: '3',
};

describe('in a file', () => {
  slowTest('the model is in hidden names of its own sheet', async () => {
    const bytes = await writeWorkbook([...PLANS, unsolvedOf(merton(), takenAfter(NOTHING_TAKEN, ...PLANS))]);
    expect(unquoted(modelIn(bytes, 0))).toMatchObject(DISNEY_MODEL);
    expect(modelIn(bytes, 1)).toEqual({});
    expect(modelIn(bytes, 2)).toMatchObject({ opt: "'Merton exercise'!$B$8", rhs2: '0.000001' });
    expect(new ZipPackage(bytes).text('xl/workbook.xml').match(/name="(?!solver_)[^>]*hidden/)).toBeNull();
    expect((await readWorkbook(bytes)).lost).toEqual([]);
  });

  test('where rates may be negative, nothing bounds them', async () => {
    const plan = unsolvedOf(cds({ terms: [1, 2], quotes: [0.02, 0.005], negative: 'allow' }));
    const { num, neg, lhs2 } = modelIn(await writeWorkbook([plan]), 0);
    expect([num, neg, lhs2]).toEqual(['1', '2', undefined]);
  });
});

describe('in the playground', () => {
  const modelOf = async (sheet, index = 1) => {
    await sheet.spreadsheet.calculated();
    return unquoted(modelIn((await downloaded(sheet)).bytes, index));
  };

  slowTest('the model survives a reload, a download and reopening, and the loss of the answers', async () => {
    const sheet = await headlessSheet(...PLANS);
    const { spreadsheet } = sheet;
    spreadsheet.book.deleteSheet(spreadsheet.book.getSheetByName('Disney answers'));
    spreadsheet.restore(JSON.parse(JSON.stringify(spreadsheet.snapshot())));
    const reopened = await opened((await downloaded(sheet)).bytes);
    expect(await modelOf(reopened)).toEqual(unquoted(modelIn(await writeWorkbook(PLANS), 0)));
    await reopened.type({ Changing_cells: answersOf(cds()).map((answer) => [answer]) });
    expect(reopened.value('Check')).toMatch(/^Solved/);
    expect(await reopened.errors()).toEqual([]);
  });

  slowTest('it follows a renamed sheet and an inserted row, and a copy has its own', async () => {
    const sheet = await headlessSheet(...PLANS);
    const { book } = sheet.spreadsheet;
    const exercise = book.getSheetByName('Disney');
    exercise.insertRowBefore(10);
    exercise.setName("Ann's week 3");
    expect(await modelOf(sheet)).toMatchObject({
      opt: "'Ann''s week 3'!$B$8",
      adj: "'Ann''s week 3'!$C$15:$C$20",
      lhs1: "'Ann''s week 3'!$E$15:$E$20",
    });
    exercise.setName('Week 3');
    await sheet.spreadsheet.calculated();
    const copy = book.duplicateSheet(exercise);
    expect(await modelOf(sheet, copy.getIndex())).toMatchObject({
      adj: `'${copy.getSheetName()}'!$C$15:$C$20`,
      eng: '1',
    });
  });

  slowTest("its names are in none of the user's lists", async () => {
    const { spreadsheet, workbook } = await headlessSheet(...PLANS);
    const own = PLANS[0].names.map(({ name }) => name);
    const service = spreadsheet.injector.get(IDefinedNamesService);
    const unit = spreadsheet.book.getId();
    expect((await workbook.readState()).definedNames).toEqual(own);
    expect(Object.values(service.getDefinedNameMap(unit)).map(({ name }) => name)).toEqual(own);
    const objective = spreadsheet.names.read().find(({ name }) => name === 'solver_opt').formula;
    expect(service.getDefinedNameByRefString(unit, objective)).toBeUndefined();
    spreadsheet.restore(spreadsheet.snapshot());
    expect(spreadsheet.injector.get(IDescriptionService).hasDescription('solver_opt')).toBe(false);
  });

  slowTest(
    "side by side, every check turns for the engine's answer",
    async () => {
      const plans = [];
      for (const [, exercise] of EXERCISES)
        plans.push(unsolvedOf(exercise, takenAfter(NOTHING_TAKEN, ...plans)));
      const sheet = await headlessSheet(...plans);
      const verdicts = () => plans.map(({ name }) => sheet.value(`'${name}'!A2`).split(':')[0]);
      expect(verdicts()).toEqual(plans.map(() => 'Not solved yet'));
      const typed = plans.map(({ name, solver }, i) => [
        `'${name}'!${areaAddress(solver.changing)}`,
        answersOf(EXERCISES[i][1]).map((answer) => [answer]),
      ]);
      await sheet.type(Object.fromEntries(typed));
      expect(verdicts()).toEqual(plans.map(() => 'Solved'));
    },
    120_000,
  );
});
