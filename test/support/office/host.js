import { FileService } from './files';
import { HostError } from './hostObject';
import { Range } from './range';
import { REQUIRED_SET } from './reference';
import { Request } from './request';
import { Workbook } from './workbook';

/** Excel on the web's limit on a request, and on its answer. */
const MOST_BYTES = 5 * 2 ** 20;

const MESSAGE = { response: 2, event: 3 };
const FUNCTION_EVENT = { category: 1, invoke: 1000, cancel: 1001 };
const CANCELABLE = 1;
const WAITS_FOR_CELL_EDIT = 64;

/** As "Troubleshooting Excel add-ins" lists them: what fails while another workbook is in front, and how. */
const NEEDS_FOCUS = {
  'Workbook.getActiveCell': 'InvalidSelection',
  'Workbook.getSelectedRanges': 'InvalidSelection',
  'Worksheet.activate': 'GeneralException',
  'Worksheet.delete': 'InvalidSelection',
  'Worksheet.showGridlines': 'GeneralException',
  'WorksheetCollection.add': 'GeneralException',
  'WorksheetFreezePanes.freezeRows': 'GeneralException',
  'WorksheetFreezePanes.getLocationOrNullObject': 'GeneralException',
};

const isSubnormal = (cell) => typeof cell === 'number' && cell !== 0 && Math.abs(cell) < 2 ** -1022;

/** As a function is told it: a sheet's name is quoted unless it is all letters and digits, and a whole column has no rows. */
function parameterAddress(range) {
  const { name } = range.worksheet;
  const cells = range.address.slice(name.length + 1);
  const sheet = /^[a-z\d]+$/i.test(name) ? name : `'${name.replaceAll("'", "''")}'`;
  return `${sheet}!${range.isEntireColumn ? cells.replace(/\d+/g, '') : cells}`;
}

/** Such as a function's result, which office.js sends by itself. */
const isForAService = ({ ObjectPaths }) =>
  Object.values(ObjectPaths).some(({ Name }) => Name?.startsWith('Microsoft.'));

const refusal = (Code) => ({ Error: { Code, Message: Code, ActionIndex: 0 } });

/**
 * Stands in for Excel under Microsoft's own office.js. It proves what the client sends, and that the reference
 * allows it; how it answers is our imitation of Excel, and it calculates nothing.
 */
export class Host {
  workbook = new Workbook();
  files = new FileService();
  references = [];
  /** The size in bytes of each request so far. */
  requestSizes = [];
  /** The requests so far that concern the workbook, as office.js sent them. */
  workbookRequests = [];
  /** While set, those get no answer. */
  isStalled = false;
  isBehindAnotherWorkbook = false;
  #cellEdit;
  #traps = [];
  #calls = [];
  #ready = {};
  /** Settles once office.js has said that functions can be called. */
  whenReady = new Promise((resolve) => (this.#ready.resolve = resolve));
  services = {
    'Microsoft.InternalService.AddinInternalService': { notifyActionHandlerReady() {} },
    'Microsoft.ExcelServices.CustomFunctions': {
      _SetOsfControlContainerReadyForCustomFunctions: () => this.#ready.resolve(),
      setInvocationArrayResults: (results) => {
        for (const [id, isOk, value, code] of results) {
          if (isOk && value.flat().some(isSubnormal))
            this.#calls[id]({ message: 'Excel has no subnormal numbers.' });
          else this.#calls[id](isOk ? { value } : { code, message: value });
        }
      },
    },
  };

  /**
   * `theme` has Office's colours, such as `bodyBackgroundColor`, as numbers. `blank` is what a function gets for a
   * blank cell: 0 as on the desktop, or null. `functions` is the list in functions.json.
   */
  constructor({ theme, blank = 0, functions = [], isOnTheWeb = false } = {}) {
    Object.assign(this, { blank, functions });
    this.traits = {
      theme,
      isOnTheWeb,
      sets: {
        excelapi: `1.${REQUIRED_SET}`,
        customfunctions: '1.8',
        sharedruntime: '1.1',
        delayforcelledit: '1.1',
      },
    };
  }

  /** Runs `action` just before a member such as "Range.formulas" is next used, after `skipping` uses. */
  before(member, action, skipping = 0) {
    this.#traps.push({ member, action, skipping });
  }

  failAt(member, code, skipping) {
    this.before(
      member,
      () => {
        throw new HostError(code);
      },
      skipping,
    );
  }

  beforeUsing(member) {
    for (const trap of this.#traps) if (trap.member === member && trap.skipping-- === 0) trap.action();
    if (this.isBehindAnotherWorkbook && member in NEEDS_FOCUS) throw new HostError(NEEDS_FOCUS[member]);
  }

  /** The user starts to type in a cell; the function returned ends that. */
  editCell() {
    let end;
    this.#cellEdit = new Promise((resolve) => (end = resolve)).then(() => (this.#cellEdit = undefined));
    return end;
  }

  /** Takes a message from office.js, and answers through `this.send`, which whoever opens the page sets. */
  async receive(text) {
    const { id, flags, message } = JSON.parse(text);
    this.requestSizes.push(Buffer.byteLength(text));
    if (!isForAService(message.body)) {
      this.workbookRequests.push(message.body);
      if (this.isStalled) return;
    }
    const body = await this.#answer(message.body, flags, Buffer.byteLength(text));
    await this.send(
      JSON.stringify({ id, type: MESSAGE.response, message: { statusCode: 200, headers: {}, body } }),
    );
  }

  async #answer(body, flags, size) {
    const isCapped = this.traits.isOnTheWeb || !isForAService(body);
    if (isCapped && size > MOST_BYTES) return refusal('RequestPayloadSizeLimitExceeded');
    if (this.#cellEdit && !(flags & WAITS_FOR_CELL_EDIT)) return refusal('InvalidOperationInCellEditMode');
    await this.#cellEdit;
    const answer = new Request(this, body).answer();
    return Buffer.byteLength(JSON.stringify(answer)) > MOST_BYTES
      ? refusal('ResponsePayloadSizeLimitExceeded')
      : answer;
  }

  #raise(type, payloads) {
    const entries = payloads.map((payload) => [FUNCTION_EVENT.category, type, '', JSON.stringify(payload)]);
    return this.send(JSON.stringify({ type: MESSAGE.event, message: { entries } }));
  }

  /** Calls a custom function by its id. The promise gives `{ value }` or `{ code, message }`, and can `cancel`. */
  call(functionId, args, addresses) {
    return this.callTogether([[functionId, args, addresses]])[0];
  }

  /** Several calls in one message, as in a recalculation. An argument is a matrix, null or a `Range`. */
  callTogether(calls) {
    const payloads = calls.map(([functionId, args, addresses], i) => {
      const { options } = this.functions.find(({ id }) => id === functionId) ?? {};
      return [
        this.#calls.length + i,
        functionId,
        args.map((arg) => (arg instanceof Range ? arg.asArgument(this.blank) : arg)),
        'Sheet1!A1',
        CANCELABLE,
        options?.requiresParameterAddresses
          ? (addresses ?? args.map((arg) => (arg instanceof Range ? parameterAddress(arg) : '')))
          : null,
      ];
    });
    const results = payloads.map(([invocationId]) =>
      Object.assign(new Promise((resolve) => this.#calls.push(resolve)), {
        cancel: () => this.#raise(FUNCTION_EVENT.cancel, [{ invocationId }]),
      }),
    );
    this.#raise(FUNCTION_EVENT.invoke, payloads);
    return results;
  }

  sheet(name) {
    return this.workbook.worksheets.getItem(name);
  }

  /** Puts values on Sheet1, and gives their range. */
  fill(grid, row = 0, column = 0) {
    const sheet = this.sheet('Sheet1');
    grid.forEach((values, i) =>
      values.forEach((value, j) => value === null || sheet.put({ row: row + i, column: column + j, value })),
    );
    return sheet.getRangeByIndexes(row, column, grid.length, grid[0].length);
  }
}
