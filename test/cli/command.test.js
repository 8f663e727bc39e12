import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import Papa from 'papaparse';
import { version } from '../../package.json';
import { DIST, useBuild } from '../support/build';
import { byColumn, cellsOf, expectClose } from '../support/worksheet';

const COMMAND = join(DIST, 'command/hazardline.js');
const DISNEY = 'Term,Spread\n1,9\n2,13\n3,20\n5,33\n7,47\n10,61\n';
const THREE = 'Name,1Y,5Y,Recovery\nAcme,40,70,25%\nInverted,900,20,\nBoreal,110,150,\n';

let folder;
useBuild('command');
beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'hazardline-'))));
afterEach(() => rmSync(folder, { recursive: true }));

const write = (name, content) => writeFileSync(join(folder, name), content);
const run = (args, input) =>
  spawnSync(process.execPath, [COMMAND, ...args], {
    cwd: folder,
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
const cellsIn = (csv) => Papa.parse(csv.trim(), { delimiter: ',', dynamicTyping: true }).data;

function bootstrap(quotes, ...flags) {
  write('quotes.csv', quotes);
  return run(['bootstrap', 'quotes.csv', ...flags]);
}

test('--help and --version succeed', () => {
  expect(run(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(run(['--help'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/bootstrap[^]*site/) });
});

test("prints the textbook's curve, and says on standard error how it read the file", () => {
  const { status, stdout, stderr } = bootstrap(DISNEY, '--rate', '5%', '--options', 'annual table');
  expect(status).toBe(0);
  const hazards = [0.00149888, 0.00286542, 0.00585052, 0.00921164, 0.0149603, 0.0175504];
  expectClose(
    byColumn(cellsIn(stdout)),
    { Name: Array(6).fill('quotes'), 'Hazard rate': hazards },
    { rel: 5e-6 },
  );
  expect(stderr).toMatch(/basis points, since their median is 26.5[^]*recovery of 40% is assumed/);
});

test('gives every digit that HAZARD.BOOTSTRAPALL does, on a table of market rates', () => {
  write('rates.csv', 'USD swaps\n\nTenor;SOFR (%)\n1Y;4,125\n2Y;#N/A\n5Y;3,8\n\nSource: a broker\n');
  const { stdout, stderr } = bootstrap(
    'Name,1Y,5Y\nAcme,40,70',
    '--rates',
    'rates.csv',
    '--trade-date',
    '2026-12-21',
    '--recovery',
    '0.3',
  );
  const table = [
    ['Name', '1Y', '5Y'],
    ['Acme', '40bp', '70bp'],
  ];
  const rates = [
    ['Tenor', 'SOFR (%)'],
    ['1Y', 4.125],
    ['5Y', 3.8],
  ];
  const [header, ...rows] = cellsOf('HAZARD.BOOTSTRAPALL', table, rates, 0.3, '2026-12-21');
  expect(stderr).toContain('Rows with no rate are skipped: B5.');
  const dated = rows.map((row, i) => row.with(header.indexOf('Date'), ['2027-12-20', '2031-12-20'][i]));
  expect(stdout).toBe(`${[header, ...dated].join('\n')}\n`);
});

test('upfronts take their coupon from the file or the options', () => {
  const fromFile = bootstrap('Tenor,Upfront (%),Coupon\n5Y,2.5,100', '--rate', '3%');
  const fromOptions = bootstrap(
    'Tenor,Quote\n5Y,2.5%',
    '--rate',
    '3%',
    '--options',
    'quote=upfront; coupon=1%',
  );
  expect(fromFile).toMatchObject({ status: 0, stdout: fromOptions.stdout });
  const [, [, hazard]] = cellsOf('HAZARD.BOOTSTRAP', 5, 0.025, 0.03, 0.4, null, 'quote=upfront; coupon=1%');
  expect(byColumn(cellsIn(fromFile.stdout))['Hazard rate']).toEqual([hazard]);
});

test('a name that fails is reported, and the others are written', () => {
  const { status, stdout, stderr } = run(['bootstrap', '-', '--rate', '3%', '--recovery', '35%'], THREE);
  const { Name, Recovery, Status } = byColumn(cellsIn(stdout));
  expect(status).toBe(1);
  expect(Name).toEqual(['Acme', 'Acme', 'Inverted', 'Boreal', 'Boreal']);
  expect(Recovery).toEqual([0.25, 0.25, null, 0.35, 0.35]);
  expect(Status[2]).toMatch(/5Y spread of 20 bp needs a negative hazard rate/);
  expect(stderr).toMatch(/Failed: Inverted[^]*Fitted 2 of 3 names/);
});

test('names stay text, in the result and on the terminal', () => {
  const names = ['=SUM(A1)', '+A', '-B', '@C', 'D;=1'];
  const quotes = `Name,5Y\n${names.map((name) => `${name},70`).join('\n')}\n\x1b[2JE,x1\nF,1x`;
  const { stdout, stderr } = bootstrap(quotes, '--rate', '3%');
  expect(byColumn(cellsIn(stdout)).Name.slice(0, 5)).toEqual(["'=SUM(A1)", "'+A", "'-B", "'@C", 'D;=1']);
  expect(stdout).toContain('"D;=1"');
  expect(stderr).toContain('[2JE');
  expect(stderr).not.toContain('\x1b');
});

test.each([
  ['Term,Spread\n1,0.35\n5,0.6', ['--rate', '3%'], /Add --unit bp, --unit percent or --unit decimal/],
  ['Date,A 5Y\n01/02/2026,50\n02/01/2026,60', ['--rate', '3%'], /--date-order day-first or/],
  ['hello', ['--rate', '3%'], /quotes.csv: No CDS quotes/],
  [DISNEY, [], /--rate: is missing/],
  [DISNEY, ['--rate', '5'], /--rate: 5 has no unit.*Write it as 5% or 0.05/],
  [DISNEY, ['--rate', '5%', '--rates', 'r.csv'], /cannot be used with/],
  [DISNEY, ['--rates', 'absent.csv'], /absent.csv: cannot be read: there is no such file/],
  [DISNEY, ['--rates', 'quotes.csv'], /quotes.csv: No column holds the rate/],
  [DISNEY, ['--rate', '5%', '--trade-date', '01/02/2026'], /--trade-date: .*day-first or month-first/],
  [DISNEY, ['--rate', '5%', '--options', 'leg=end'], /--options: "leg" is unknown/],
  [DISNEY, ['--rate', '5%', '--options', 'calendar=NYM'], /calendar needs a --trade-date/],
  [DISNEY, ['--rate', '5%', '--out', 'quotes.csv', '--force'], /is an input/],
  [DISNEY, ['--rate', '5%', '--out', 'absent/out.csv'], /folder that does not exist/],
  [DISNEY, ['--rate', '5%', '--out', '.', '--force'], /is not a file/],
])('refusal %#', (quotes, flags, message) => {
  const { status, stdout, stderr } = bootstrap(quotes, ...flags);
  expect({ status, stdout, files: readdirSync(folder) }).toEqual({
    status: 2,
    stdout: '',
    files: ['quotes.csv'],
  });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a mistyped command does not start the server', () => {
  expect(run(['bootstrp'])).toMatchObject({ status: 2, stderr: expect.stringMatching(/unknown command/) });
});

test('--out replaces a file only with --force, and only by a whole result', () => {
  const flags = ['--rate', '5%', '--out', 'out.csv'];
  const content = () => readFileSync(join(folder, 'out.csv'), 'utf8');
  write('out.csv', 'kept');
  expect(bootstrap(DISNEY, ...flags).stderr).toMatch(/exists. Add --force/);
  expect(bootstrap('hello', ...flags, '--force').status).toBe(2);
  expect(content()).toBe('kept');
  expect(bootstrap(DISNEY, ...flags, '--force')).toMatchObject({ status: 0, stdout: '' });
  expect(cellsIn(content())).toHaveLength(7);
  expect(readdirSync(folder).sort()).toEqual(['out.csv', 'quotes.csv']);
});

test('a workbook has a live sheet per name, after a summary if there are several', async () => {
  const sheetsOf = async (quotes) => {
    bootstrap(quotes, '--rate', '5%', '--out', 'out.xlsx', '--force');
    return (await new ExcelJS.Workbook().xlsx.readFile(join(folder, 'out.xlsx'))).worksheets;
  };
  const [only, ...others] = await sheetsOf(DISNEY);
  const formulas = only
    .getSheetValues()
    .flat()
    .flatMap((cell) => cell?.formula ?? []);
  expect([only.name, others.length, formulas.length > 100]).toEqual(['quotes', 0, true]);
  expect(formulas.join()).not.toMatch(/HAZARD[._]BOOTSTRAP/);
  expect((await sheetsOf(THREE)).map(({ name }) => name)).toEqual(['Summary', 'Acme', 'Boreal']);
});

describe('10,000 names', () => {
  const MANY = `Name,1Y,5Y\n${Array.from({ length: 10_000 }, (_, i) => `N${i},${20 + (i % 300)},400`).join('\n')}`;

  test('all arrive through a pipe', () => {
    const { status, stdout } = bootstrap(MANY, '--rate', '3%');
    expect([status, stdout.trim().split('\n').length]).toEqual([0, 20_001]);
  });

  test('a reader that stops early did not get it all, which the status says', async () => {
    write('quotes.csv', MANY);
    const child = spawn(process.execPath, [COMMAND, 'bootstrap', 'quotes.csv', '--rate', '3%'], {
      cwd: folder,
    });
    child.stdout.once('data', () => child.stdout.destroy());
    child.stderr.destroy();
    expect(await once(child, 'exit')).toEqual([2, null]);
  });
});

test('output that a full disk cuts short never exits 0', () => {
  write('quotes.csv', `Name,5Y\n${Array.from({ length: 200 }, (_, i) => `N${i},70`).join('\n')}`);
  const script = `trap '' XFSZ; ulimit -f 4; "$0" "$1" bootstrap quotes.csv --rate 3% > out.csv`;
  const { status, stderr } = spawnSync('sh', ['-c', script, process.execPath, COMMAND], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/not written in full/) });
});

test('--strict stops at a guess or an omission, and passes a file that leaves none', () => {
  const strict = (quotes, ...flags) => bootstrap(quotes, '--rate', '3%', '--strict', ...flags);
  expect(strict(DISNEY, '--recovery', '40%')).toMatchObject({ status: 2, stdout: '' });
  expect(strict(DISNEY, '--unit', 'bp')).toMatchObject({ status: 2, stdout: '' });
  expect(strict(`${DISNEY}15,#N/A`, '--unit', 'bp', '--recovery', '40%').status).toBe(2);
  expect(strict(DISNEY, '--unit', 'bp', '--recovery', '40%').status).toBe(0);
});

test('a question about the rates names their own flag, which answers it', () => {
  write('rates.csv', 'Term,Rate\n1,-0.52\n5,-0.48');
  const flags = ['--rates', 'rates.csv'];
  expect(bootstrap(DISNEY, ...flags).stderr).toMatch(/B2.*--rates-kind with one of .*"Zero rate"/);
  flags.push('--rates-kind', 'zero rate');
  expect(bootstrap(DISNEY, ...flags).stderr).toMatch(/B2.*--rates-unit percent/);
  const rates = [
    ['Term', 'Zero rate'],
    [1, -0.0052],
    [5, -0.0048],
  ];
  const [, [, hazard]] = cellsOf('HAZARD.BOOTSTRAP', 1, '9bp', rates, 0.4);
  expect(
    byColumn(cellsIn(bootstrap(DISNEY, ...flags, '--rates-unit', 'percent').stdout))['Hazard rate'][0],
  ).toBe(hazard);
});

describe('currencies', () => {
  const BOOK = 'Name,Ccy,5Y (bp)\nAlder,USD,100\nBirch,eur,100\nCedar,JPY,100';
  const hazardAt = (rate) => cellsOf('HAZARD.BOOTSTRAP', 5, 0.01, rate, 0.4)[1][1];

  test('each name is discounted on its own, and fails without one', () => {
    write('rates.csv', 'Currency,Term,Zero rate\nUSD,5,5%\nEUR,5,2%');
    const { status, stdout } = bootstrap(BOOK, '--rates', 'rates.csv');
    const { 'Hazard rate': hazards, Status } = byColumn(cellsIn(stdout));
    expectClose(hazards, [hazardAt(0.05), hazardAt(0.02), null], { rel: 1e-12 });
    expect([status, Status[2]]).toEqual([1, expect.stringMatching(/no JPY curve/)]);
    expect(bootstrap(DISNEY, '--rates', 'rates.csv').stderr).toMatch(
      /--rates-currency USD or --rates-currency EUR/,
    );
    expect(bootstrap(DISNEY, '--rates', 'rates.csv', '--rates-currency', 'eur').status).toBe(0);
  });

  test('one curve for several gets a notice', () =>
    expect(bootstrap(BOOK, '--rate', '3%').stderr).toMatch(
      /USD, EUR, JPY, but all are discounted on one curve/,
    ));
});

test('Status says which cells were blank, as HAZARD.BOOTSTRAPALL does', () => {
  const quotes = 'Name,1Y (bp),3Y (bp),5Y (bp),Recovery\nAcme,40,,0,0.4\nBoreal,40,50,70,0.4\nCedar,,,70,';
  const { status, stdout } = bootstrap(quotes, '--rate', '5%');
  const { Status: own } = byColumn(cellsOf('HAZARD.BOOTSTRAPALL', cellsIn(quotes).slice(0, 3), 0.05));
  expect(status).toBe(0);
  expect(own[0]).toMatch(/^Skipped 3Y, 5Y/);
  expect(byColumn(cellsIn(stdout)).Status).toEqual([
    ...own,
    'Skipped 1Y, 3Y: the quote is blank or 0. Recovery is blank, so 40% is used.',
  ]);
});
