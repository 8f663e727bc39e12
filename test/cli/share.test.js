import { spawnSync } from 'node:child_process';
import {
  linkSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { excelFile, plain } from '../hosts/xlsx/portable/excelFile';
import { DIST, useBuild } from '../support/build';
import { valuesInFile } from '../support/workbookFiles';

const BOOK = Buffer.from(
  excelFile({
    Pool: {
      B1: plain('HAZARD.SURVIVAL(5,Secret!A1)', Math.exp(-0.1)),
      D1: plain('BOND.PRICE(5,6%,0.02,4%,40%)', 103),
    },
    Secret: { state: 'hidden', A1: 0.02 },
  }),
);

let folder;
const pathOf = (name) => join(folder, name);
useBuild('command');
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'hazardline-'));
  writeFileSync(pathOf('in.xlsx'), BOOK);
});
afterEach(() => {
  expect(readFileSync(pathOf('in.xlsx'))).toEqual(BOOK);
  rmSync(folder, { recursive: true });
});

const share = (args, input) =>
  spawnSync(process.execPath, [join(DIST, 'command/hazardline.js'), 'share', ...args.split(' ')], {
    cwd: folder,
    input,
    encoding: 'utf8',
  });

test('writes the copy, and prints a line for each frozen call', async () => {
  const { status, stdout, stderr } = share('in.xlsx --out out.xlsx');
  expect([status, stdout]).toEqual([0, 'frozen Pool!D1: BOND.PRICE (no live form)\n']);
  expect(stderr).toMatch(/hidden sheet Secret.*\nWrote out.xlsx: 1 formula live and 1 frozen\./);
  expect(await valuesInFile(readFileSync(pathOf('out.xlsx')))).toMatchObject({
    'Pool!D1': 103,
    'Working!A1': 'Working',
  });
});

test('writes values only, from standard input too', async () => {
  const { status, stderr } = share('- --values --out out.xlsx', BOOK);
  expect([status, stderr]).toEqual([
    0,
    'Wrote out.xlsx: 2 formulas replaced by values, which do not follow their inputs.\n',
  ]);
  expect(await valuesInFile(readFileSync(pathOf('out.xlsx')))).toMatchObject({
    'Pool!D1': 103,
    'Values copy!A1': 'Values copy',
  });
});

test('replaces a file only with --force', () => {
  writeFileSync(pathOf('out.xlsx'), 'older');
  expect(share('in.xlsx --out out.xlsx')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Add --force'),
  });
  expect(readFileSync(pathOf('out.xlsx'), 'utf8')).toBe('older');
  expect(share('in.xlsx --out out.xlsx --force').status).toBe(0);
});

test('never replaces the original, by whatever name', () => {
  symlinkSync('in.xlsx', pathOf('soft.xlsx'));
  linkSync(pathOf('in.xlsx'), pathOf('hard.xlsx'));
  for (const args of [
    'in.xlsx --out ./in.xlsx',
    'in.xlsx --out soft.xlsx',
    'soft.xlsx --out in.xlsx',
    'in.xlsx --out hard.xlsx',
  ])
    expect(share(`${args} --force`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is an input'),
    });
});

test('a refusal names each place with its remedy, and writes nothing', () => {
  const cells = {
    A1: plain('BOND.PRICE(TODAY()+900,6%,0.02,4%,40%)', 103),
    A2: plain('CDS.MATURITY(5,45000)', '#NAME?'),
  };
  writeFileSync(pathOf('odd.xlsx'), excelFile({ Deals: cells }));
  const { status, stdout, stderr } = share('odd.xlsx --out out.xlsx');
  expect([status, stdout, readdirSync(folder).sort()]).toEqual([2, '', ['in.xlsx', 'odd.xlsx']]);
  expect(stderr).toMatch(
    /Deals!A2 was saved as #NAME\?\. Open .*\n.*Deals!A1 .*TODAY.*\n.*nothing was written\. --values/,
  );
});

test.each([
  ['none.xlsx --out out.xlsx', 'none.xlsx: cannot be read: there is no such file'],
  ['- --out out.xlsx', '-: The file is damaged'],
  ['in.xlsx --out out.csv', 'out.csv must end in .xlsx'],
  ['in.xlsx', "required option '--out"],
])('share %s is refused', (args, message) => {
  expect(share(args, 'PK')).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(readdirSync(folder)).toEqual(['in.xlsx']);
});
