import { seededRandom } from '../../../src/engine/math/random';
import { correlatedNormals } from '../../../src/engine/portfolio/correlatedNormals';
import { expectClose } from '../../support/worksheet';

test('each draw is the loadings times the next shocks of the stream', () => {
  const loadings = [[0.6, 0.8], [1], [0.2, -0.4, 0.5], [-0.6, -0.8]];
  const [draw, random] = [correlatedNormals(loadings, seededRandom(4)), seededRandom(4)];
  for (let path = 0; path < 20; path++) {
    const shocks = Array.from({ length: 3 }, random.normal);
    const expected = loadings.map((row) => row.reduce((sum, loading, k) => sum + loading * shocks[k], 0));
    expectClose([...draw()], expected, { abs: 1e-15 });
  }
});
