import { curveFlow } from '../../src/taskpane/curve/curveFlow';
import { FORMS } from '../../src/taskpane/flows';
import { MENU } from '../../src/taskpane/menu';

test('the first screen offers every flow, and each of its entries leads somewhere', () =>
  expect(
    Object.values(MENU)
      .map(({ title }) => title)
      .sort(),
  ).toEqual([curveFlow, ...FORMS, MENU.examples].map(({ title }) => title).sort()));
