import { normalCdf } from '../../../src/engine/math/normal';
import { studentT } from '../../../src/engine/math/studentT';
import { expectClose } from '../../support/worksheet';

test.each([-1e6, -40, -1.3, -1.2, -0.01, 0, 0.7, 3])(
  'matches the closed forms for 1 and 2 degrees at %d',
  (t) => {
    expectClose(studentT(1).cdf(t), Math.atan2(1, -t) / Math.PI, { rel: 1e-13 });
    expectClose(studentT(1).density(t), 1 / (Math.PI * (1 + t * t)), { rel: 1e-13 });
    const root = Math.sqrt(2 + t * t);
    expectClose(studentT(2).cdf(t), 1 / (root * (root - t)), { rel: 1e-13 });
  },
);

test('nears the normal law as the degrees grow', () =>
  [-2.5, -1.7, 0.4].forEach((t) => expectClose(studentT(1000).cdf(t), normalCdf(t), { abs: 2e-4 })));
