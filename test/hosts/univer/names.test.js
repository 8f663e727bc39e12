import { headlessSheet, planOf } from '../../support/headlessSheet';

const EXPECTED = {
  '-Rate': -3,
  '- Rate': -3,
  '--Rate': 3,
  '+Rate': 3,
  '2*-Rate': -6,
  '1-Rate': -2,
  'ABS(-Rate*2)': 6,
  'SUM(-Both)': -7,
  'Total*2': 8,
  '-Total': -4,
  '10-Total': 6,
  'Twice(Rate)': 6,
  'ROWS(Second)': 1,
  '-Missing': '#NAME?',
};

test('a defined name keeps its sign and its precedence, and follows its cell', async () => {
  const sheet = await headlessSheet(planOf('My inputs'));
  const names = {
    Rate: "'My inputs'!$A$1",
    Both: "'My inputs'!$A$1:$A$2",
    Total: 'Rate+1',
    Twice: 'LAMBDA(x,2*x)',
    Second: 'INDEX(Both,2)',
  };
  for (const [name, formula] of Object.entries(names)) sheet.spreadsheet.names.add({ name, formula });
  const formulas = Object.keys(EXPECTED);
  const address = `B1:B${formulas.length}`;
  await sheet.type({ A1: 1, A2: 4, [address]: formulas.map((formula) => [`=${formula}`]) });
  await sheet.type({ A1: 3 });
  expect(Object.fromEntries(sheet.values(address).map(([value], i) => [formulas[i], value]))).toEqual(
    EXPECTED,
  );
});
