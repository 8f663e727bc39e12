// A formula written against a release works in every later one. functions.json is only ever added to:
// FREEZE=1 npx jest test/releases/functions adds what is new, and changes nothing that is there.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cellsOf, expectClose } from '../support/worksheet';
import { currentSurface } from './surface';

const FILE = join(__dirname, 'functions.json');
const current = currentSurface();
const released = JSON.parse(readFileSync(FILE, 'utf8'));

if (process.env.FREEZE) {
  for (const [name, now] of Object.entries(current)) {
    const before = released[name] ?? now;
    const labels = [...new Set([...before.labels, ...now.labels])];
    released[name] = { ...before, options: { ...now.options, ...before.options }, labels };
  }
  const lines = Object.entries(released).map((entry) => entry.map((part) => JSON.stringify(part)).join(': '));
  writeFileSync(FILE, `{\n${lines.join(',\n')}\n}\n`);
}

test('every function is on record', () =>
  expect(Object.keys(released).sort()).toEqual(Object.keys(current).sort()));

test.each(Object.entries(released))(
  '%s is as released',
  (name, { id, parameters, shape, spilled, options, labels, call }) => {
    const now = current[name];
    expect([now.id, now.parameters, now.shape, now.spilled]).toEqual([id, parameters, shape, spilled]);
    expect(now.labels).toEqual(expect.arrayContaining(labels));
    for (const [option, was] of Object.entries(options)) {
      expect([option, now.options[option]]).toEqual([
        option,
        {
          default: was.default,
          words: expect.arrayContaining(was.words),
          shorthands: expect.arrayContaining(was.shorthands),
        },
      ]);
    }
    const cells = cellsOf(name, ...call.args);
    expect([cells.length, cells[0].length]).toEqual(call.size);
    expectClose(cells.slice(0, 3), call.firstRows, { rel: 1e-6, abs: 1e-9 });
  },
);
