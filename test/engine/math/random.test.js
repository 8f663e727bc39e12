import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { seededRandom } from '../../../src/engine/math/random';

function streamOf(seed, count) {
  const generator = xoroshiro128plus(seed);
  return Array.from({ length: 32 + count }, () => ((generator.next() >>> 0) + 0.5) / 2 ** 32).slice(32);
}

test.each([0, 1, 2 ** 31 - 1])("seed %d gives pure-rand's stream", (seed) => {
  const random = seededRandom(seed);
  expect(Array.from({ length: 2_000 }, random.uniform)).toEqual(streamOf(seed, 2_000));
});

test('filling an array with normals draws what single calls would', () => {
  const [filling, single] = [seededRandom(9), seededRandom(9)];
  for (const length of [3, 200, 50]) {
    const normals = new Float64Array(length);
    filling.fillNormals(normals);
    expect([...normals, filling.uniform()]).toEqual([
      ...Array.from({ length }, single.normal),
      single.uniform(),
    ]);
  }
});

test.each([
  [0.07, 0.94],
  [0, 1],
  [0, 0],
  [0.5, 0.5],
  [1, 1],
])('sifting keeps the draws outside %d to %d, and uses up the others', (floor, ceiling) => {
  const [random, stream] = [seededRandom(5), streamOf(5, 501)];
  const [places, draws] = [new Int32Array(500), new Float64Array(500)];
  const kept = random.sift(500, floor, ceiling, places, draws);
  const outside = [...stream.slice(0, 500).entries()].filter(([, draw]) => draw < floor || draw >= ceiling);
  expect(Array.from({ length: kept }, (_, i) => [places[i], draws[i]])).toEqual(outside);
  expect(random.uniform()).toBe(stream[500]);
});
