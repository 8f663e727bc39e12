import { commandProblem } from '../../src/cli/advice';
import { FLOOR_OR_ALLOW, InputError, using } from '../../src/engine/errors';
import { problemOf } from '../../src/taskpane/problem';

describe('a refusal with a remedy', () => {
  const error = new InputError('prices', 'it is too high. Check it.', { remedy: FLOOR_OR_ALLOW });

  test('names the option to a formula, once, whoever is blamed', () => {
    expect(error.blamedOn('bonds').message).toBe(
      'bonds: it is too high. Check it, or add negative=zero or negative=allow.',
    );
    expect(new InputError('terms', 'is odd.', { remedy: using('frequency', '2') }).problem).toBe(
      'is odd. Use frequency=2.',
    );
  });

  test('names the flag to the command', () => {
    expect(commandProblem(error)).toBe(
      'it is too high. Check it, or add --options negative=zero or --options negative=allow.',
    );
  });

  test('gives the pane plain words, and the remedy as data', () => {
    expect(problemOf(error)).toMatchObject({
      text: 'It is too high. Check it.',
      remedy: { option: 'negative', values: ['zero', 'allow'] },
    });
  });
});
