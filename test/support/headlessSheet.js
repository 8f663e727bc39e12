import { IUniverInstanceService, LocaleType, LogLevel, Univer, UniverInstanceType } from '@univerjs/core';
import { FUniver } from '@univerjs/core/facade';
import { UniverFormulaEnginePlugin } from '@univerjs/engine-formula';
import '@univerjs/engine-formula/facade';
import { UniverSheetsPlugin } from '@univerjs/sheets';
import { CalculationMode, UniverSheetsFormulaPlugin } from '@univerjs/sheets-formula';
import '@univerjs/sheets-formula/facade';
import { UniverSheetsNumfmtPlugin } from '@univerjs/sheets-numfmt';
import '@univerjs/sheets-numfmt/facade';
import '@univerjs/sheets/facade';
import { areaOf } from '../../src/hosts/univer/geometry';
import { Spreadsheet } from '../../src/hosts/univer/spreadsheet';
import { UniverWorkbook } from '../../src/hosts/univer/workbook';
import { planOf } from './plans';

export { planOf };

const running = [];
afterAll(() => running.forEach((univer) => univer.dispose()));

function startUniver() {
  const locale = LocaleType.EN_US;
  const univer = new Univer({ locale, locales: { [locale]: {} }, logLevel: LogLevel.ERROR });
  univer.registerPlugin(UniverFormulaEnginePlugin);
  univer.registerPlugin(UniverSheetsPlugin);
  univer.registerPlugin(UniverSheetsNumfmtPlugin);
  univer.registerPlugin(UniverSheetsFormulaPlugin, {
    initialFormulaComputing: CalculationMode.NO_CALCULATION,
  });
  running.push(univer);
  // Undo works on the workbook that has the focus, which only a page would give it.
  const units = univer.__getInjector().get(IUniverInstanceService);
  units
    .getTypeOfUnitAdded$(UniverInstanceType.UNIVER_SHEET)
    .subscribe(({ unit }) => units.focusUnit(unit.getUnitId()));
  return new Spreadsheet(univer, FUniver.newAPI(univer));
}

/**
 * The playground's spreadsheet without a page: an empty Sheet1, then `plans`, written as the pane writes them
 * and calculated. An address is "B2" or "B2:C5" on the active sheet (the first plan), "Other!B2", or a defined name.
 */
export async function headlessSheet(...plans) {
  const spreadsheet = startUniver();
  spreadsheet.open({ plans: [planOf('Sheet1')] });
  const workbook = new UniverWorkbook(spreadsheet);
  await workbook.addSheets(plans);

  function rangeAt(address) {
    const { book } = spreadsheet;
    const reference = book.getDefinedName(address)?.getFormulaOrRefString() ?? address;
    const [, sheetName, cells] = /^(?:'?(.*?)'?!)?([^!]+)$/.exec(reference);
    const sheet = sheetName ? book.getSheetByName(sheetName.replaceAll("''", "'")) : book.getActiveSheet();
    return sheet.getRange(cells);
  }

  function locate(address) {
    const range = rangeAt(address);
    const view = spreadsheet.view(spreadsheet.book.getSheetBySheetId(range.getSheetId()).getSheet());
    return { view, area: areaOf(range.getRange()) };
  }

  function values(address) {
    const { view, area } = locate(address);
    return view.valuesIn(area);
  }

  return {
    spreadsheet,
    workbook,
    rangeAt,
    /** A sheet as a download would have it. */
    readSheet: async (name) => (await spreadsheet.contents()).plans.find((plan) => plan.name === name),
    /** At full precision, row by row. A blank is null, and an error its text. */
    values,
    value: (address) => values(address)[0][0],
    /** The message of one of our functions' errors. */
    message(address) {
      const { view, area } = locate(address);
      return view.messageAt(area.row, area.column);
    },
    /** Types into cells and waits for the results: { B2: 0.01, C2: '=B2*2', 'A1:B1': [[1, 2]], D1: null }. */
    async type(entries) {
      for (const [address, typed] of Object.entries(entries)) {
        if (typed === null) rangeAt(address).clearContent();
        else rangeAt(address).setValues(Array.isArray(typed) ? typed : [[typed]]);
      }
      await spreadsheet.calculated();
    },
    /** Drags the fill handle of `from` until the selection is `to`, and waits for the results. */
    async fill(from, to) {
      await rangeAt(from).autoFill(rangeAt(to));
      await spreadsheet.calculated();
    },
    /** As a download would have it, with its formula, format and style. */
    cell(address) {
      const { view, area } = locate(address);
      return view.cellAt(area.row, area.column);
    },
    /** Every cell of the workbook that shows an error, with its sheet's name. */
    async errors() {
      const { plans } = await spreadsheet.contents();
      return plans.flatMap(({ name, cells }) =>
        cells.filter(({ isError }) => isError).map((cell) => ({ sheet: name, ...cell })),
      );
    },
  };
}
