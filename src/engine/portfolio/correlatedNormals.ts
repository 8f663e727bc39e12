import type { RandomSource } from '../math/random';

/** Draws are made this many at a time, so that each loading is read once for all. */
const BLOCK = 8;

/** Fills `normals` from `shocks`. In both, the BLOCK draws lie one after another. */
function mix(rows: readonly Float64Array[], shocks: Float64Array, normals: Float64Array): void {
  const [size, count] = [rows.length, (shocks.length / BLOCK) | 0];
  for (let i = 0; i < size; i++) {
    const row = rows[i];
    // prettier-ignore
    let sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0, sum4 = 0, sum5 = 0, sum6 = 0, sum7 = 0;
    for (let k = 0; k < row.length; k++) {
      const loading = row[k];
      sum0 += loading * shocks[k];
      sum1 += loading * shocks[k + count];
      sum2 += loading * shocks[k + 2 * count];
      sum3 += loading * shocks[k + 3 * count];
      sum4 += loading * shocks[k + 4 * count];
      sum5 += loading * shocks[k + 5 * count];
      sum6 += loading * shocks[k + 6 * count];
      sum7 += loading * shocks[k + 7 * count];
    }
    normals[i] = sum0;
    normals[i + size] = sum1;
    normals[i + 2 * size] = sum2;
    normals[i + 3 * size] = sum3;
    normals[i + 4 * size] = sum4;
    normals[i + 5 * size] = sum5;
    normals[i + 6 * size] = sum6;
    normals[i + 7 * size] = sum7;
  }
}

/** Draws normal variables that have these loadings. It runs ahead in `random`, and reuses the arrays that it gives. */
export function correlatedNormals(
  loadings: readonly (readonly number[])[],
  random: RandomSource,
): () => Float64Array {
  const rows = loadings.map((row) => Float64Array.from(row));
  const shocks = new Float64Array(BLOCK * Math.max(...rows.map((row) => row.length)));
  const normals = new Float64Array(BLOCK * rows.length);
  const draws = Array.from({ length: BLOCK }, (_, k) =>
    normals.subarray(k * rows.length, (k + 1) * rows.length),
  );
  let next = BLOCK;
  return () => {
    if (next === BLOCK) {
      random.fillNormals(shocks);
      mix(rows, shocks, normals);
      next = 0;
    }
    return draws[next++];
  };
}
