import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, useBuild } from '../build';
import { Host } from './host';
import { openInJsdom } from './pages';
import { Range } from './range';

export const built = (name) => readFileSync(join(DIST, name), 'utf8');

/** Office's code for #VALUE!, which shows a message. */
export const INVALID_VALUE = 7;

/** Calls by a function's name. */
export function callsOn(host) {
  /** As Excel calls: a matrix for each argument that functions.json declares, or null for one left out. */
  function invocationOf([name, ...args]) {
    const { id, parameters } = host.functions.find((each) => each.name === name);
    const asMatrix = (arg) => (arg === null || Array.isArray(arg) || arg instanceof Range ? arg : [[arg]]);
    return [id, parameters.map((_, i) => asMatrix(args[i] ?? null))];
  }
  return {
    call: (...call) => host.call(...invocationOf(call)),
    /** Each call is a name and its arguments. */
    callTogether: (calls) => Promise.all(host.callTogether(calls.map(invocationOf))),
  };
}

/** Gives the enclosing suite `load(traits, script)`: the built functions.js, after `script`, under office.js. */
export function useAddIn() {
  const windows = [];
  useBuild('addin');
  afterAll(() => windows.forEach((window) => window.close()));

  return async (traits = {}, script = '') => {
    const { functions } = JSON.parse(built('functions.json'));
    const host = new Host({ ...traits, functions });
    windows.push(await openInJsdom(host, `${script};${built('functions.js')}`));
    host.workbookRequests.length = 0;
    return { host, ...callsOn(host) };
  };
}
