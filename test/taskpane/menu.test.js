import { FORMS } from '../../src/taskpane/flows';
import { MENU } from '../../src/taskpane/menu';

test('the first screen offers every form', () =>
  expect(Object.values(MENU).map(({ title }) => title)).toEqual(
    expect.arrayContaining(FORMS.map(({ title }) => title)),
  ));
