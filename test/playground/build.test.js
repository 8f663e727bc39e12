import { ensureBuilt, useBuild } from '../support/build';
import { PLAYGROUND_BUILDS } from '../support/playground';

useBuild(...PLAYGROUND_BUILDS);

test('what is built is not built again', async () => {
  expect((await ensureBuilt(...PLAYGROUND_BUILDS)).stderr).toBe('');
});

test('an unknown build is refused, and the real ones are named', async () => {
  await expect(ensureBuilt('playgrund')).rejects.toThrow(/No build is named playgrund.*playground/);
});
