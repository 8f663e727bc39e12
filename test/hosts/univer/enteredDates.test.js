import { dateOrderOf, EnteredDates } from '../../../src/hosts/univer/enteredDates';

const ORDERS = ['day-first', 'month-first'];

test.each(ORDERS)('a date with one reading is read so, where %s is usual', (order) => {
  for (const text of ['20/12/2030', '12/20/2030', '20/12/30', '20.12.2030', '20-Dec-30', ' Dec 20, 2030'])
    expect(new EnteredDates(order).respell([text])).toEqual({ texts: ['2030-12-20'] });
});

test('what is no whole date stays as it is', () => {
  const texts = [
    'Jun-30',
    '5Y',
    '20301220',
    '45720',
    '3-7',
    '31/31/2030',
    'May',
    '=1/2/30',
    '2030-12-20',
    '',
  ];
  expect(new EnteredDates('day-first').respell(texts)).toEqual({ texts });
});

test.each([
  ['en-US', '2026-03-04 14:30', 'month-first, as 2026-03-04. If you meant 2026-04-03'],
  ['en-GB', '2026-04-03 14:30', 'day-first, as 2026-04-03. If you meant 2026-03-04'],
])('in %s, a date with two readings follows the language and says so', (language, text, said) => {
  expect(new EnteredDates(dateOrderOf(language)).respell(['03/04/2026 14:30'])).toEqual({
    texts: [text],
    guess: expect.stringContaining(said),
  });
});

test.each(ORDERS)('pasted dates settle each other and those typed next, where %s is usual', (order) => {
  const dates = new EnteredDates(order);
  expect(dates.respell(['03/04/2026', '13/04/2026'])).toEqual({ texts: ['2026-04-03', '2026-04-13'] });
  expect(dates.respell(['05/04/2026'])).toEqual({ texts: ['2026-04-05'], guess: expect.any(String) });
  expect(dates.respell(['03/04/2026', '03/14/2026'])).toEqual({ texts: ['2026-03-04', '2026-03-14'] });
});

test('dates that contradict each other settle nothing', () => {
  expect(new EnteredDates('day-first').respell(['13/04/2026', '04/13/2026', '03/04/2026'])).toEqual({
    texts: ['2026-04-13', '2026-04-13', '2026-04-03'],
    guess: expect.stringContaining('03/04/2026 was read day-first'),
  });
});
