import { HostError } from './hostObject';
import { REQUIRED_SET } from './reference';
import { Request } from './request';
import { Workbook } from './workbook';

/** Excel on the web's limit on a request, and on its answer. */
const MOST_BYTES = 5 * 2 ** 20;

const MESSAGE = { response: 2, event: 3 };
const FUNCTION_EVENT = { category: 1, invoke: 1000, cancel: 1001 };
const CANCELABLE = 1;
const WAITS_FOR_CELL_EDIT = 64;

const refusal = (Code) => ({ Error: { Code, Message: Code, ActionIndex: 0 } });

/**
 * Stands in for Excel under Microsoft's own office.js. It proves what the client sends, and that the reference
 * allows it; how it answers is our imitation of Excel, and it calculates nothing.
 */
export class Host {
  workbook = new Workbook();
  references = [];
  /** The size in bytes of each request so far. */
  requestSizes = [];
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
        for (const [id, isOk, value, code] of results)
          this.#calls[id](isOk ? { value } : { code, message: value });
      },
    },
  };

  /** `theme` has Office's colours, such as `bodyBackgroundColor`, as numbers. */
  constructor({ theme } = {}) {
    this.traits = {
      theme,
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
    const body = await this.#answer(message.body, flags, Buffer.byteLength(text));
    await this.send(
      JSON.stringify({ id, type: MESSAGE.response, message: { statusCode: 200, headers: {}, body } }),
    );
  }

  async #answer(body, flags, size) {
    if (size > MOST_BYTES) return refusal('RequestPayloadSizeLimitExceeded');
    if (this.#cellEdit && !(flags & WAITS_FOR_CELL_EDIT)) return refusal('InvalidOperationInCellEditMode');
    await this.#cellEdit;
    const answer = new Request(this, body).answer();
    return Buffer.byteLength(JSON.stringify(answer)) > MOST_BYTES
      ? refusal('ResponsePayloadSizeLimitExceeded')
      : answer;
  }

  #raise(type, payload) {
    const entries = [[FUNCTION_EVENT.category, type, '', JSON.stringify(payload)]];
    return this.send(JSON.stringify({ type: MESSAGE.event, message: { entries } }));
  }

  /** Calls a custom function by its id. The promise gives `{ value }` or `{ code, message }`, and can `cancel`. */
  call(functionId, args) {
    const invocationId = this.#calls.length;
    const result = new Promise((resolve) => this.#calls.push(resolve));
    this.#raise(FUNCTION_EVENT.invoke, [invocationId, functionId, args, 'Sheet1!A1', CANCELABLE]);
    return Object.assign(result, { cancel: () => this.#raise(FUNCTION_EVENT.cancel, { invocationId }) });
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
