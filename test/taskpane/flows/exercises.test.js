import { EXERCISES } from '../../../src/sheets/examples';
import { NOTHING_TAKEN } from '../../../src/sheets/names';
import { checkOf, valuesIn } from '../../sheets/solver/scenarios';
import { describeWithChromium } from '../../support/programs';
import { expectClose } from '../../support/worksheet';
import { valuesUnder } from '../support/cells';
import { planOf } from '../support/forms';
import { useScriptedPane } from '../support/pane';

const answersUnder = (plan, header, count) => valuesUnder(plan, header).slice(0, count);

test.each([
  ['Annual CDS exercise', 'Hazard rate', [0.001499, 0.002865], 5e-7],
  ['Zero yield exercise', 'Default probability', [0.002497, 0.00995, 0.020781, 0.033428, 0.04639], 5e-7],
  ['Par yield exercise', 'Risky factor', [0.9259, 0.8249, 0.70527], 5e-5],
  ['Merton exercise', 'Value', [12.4, 0.2123], 5e-3],
  ['Lattice exercise', 'Lowest intensity', [0.01, 0.024, 0.03, 0.031, 0.031, 0.029], 1e-12],
])('the answers to the gallery’s %s are the published figures', (title, header, printed, abs) => {
  const [exercise, answers] = EXERCISES.find((each) => each.title === title).plans(NOTHING_TAKEN);
  expect([exercise.name, checkOf(exercise)]).toEqual([title, expect.stringMatching(/^Not solved yet/)]);
  expectClose(answersUnder(answers, header, printed.length), printed, { abs });
});

test('the lattice starts at the hazard rate of the first quote', () => {
  // With no interest, a spread is very nearly the hazard rate times the loss.
  const plan = planOf('CIR intensity', { model: 'lattice', rate: '0%' });
  expect(plan.name).toBe('Lattice');
  expectClose(answersUnder(plan, 'Level', 1), [0.0082 / 0.6], { rel: 1e-9 });
});

describeWithChromium('the wizards’ exercises for Solver', () => {
  const open = useScriptedPane();

  async function unsolved(title, prepare) {
    const pane = await open();
    await pane.start(title);
    await prepare?.(pane);
    await pane.step('Preview');
    await pane.pick('Unsolved');
    return pane;
  }

  async function expectWritten(pane, name, unknowns) {
    await pane.write();
    const [exercise, answers] = await pane.written();
    expect([exercise.name, answers.name]).toEqual([name, `${name} answers`]);
    expect(valuesIn(exercise, exercise.solver.changing)).toHaveLength(unknowns);
    expect(checkOf(exercise)).toMatch(/^Not solved yet/);
  }

  test('bonds: the pane says where Solver is, and another kind writes the usual sheet again', async () => {
    const pane = await unsolved(/bond/i);
    await pane.sees(/Excel for Windows and Mac. The playground has none/);
    await expectWritten(pane, 'Bond exercise', 4);
    await pane.pick('Add-in formulas');
    await pane.write('Write sheet');
    expect((await pane.written()).map(({ name }) => name).slice(2)).toEqual(['Bond defaults']);
  });

  test('a firm: KMV has none, and a button leads to Merton', async () => {
    const pane = await unsolved(/firm/i, ({ pick }) => pick('KMV From'));
    await pane.sees(/KMV has none/);
    expect(await pane.button('Write sheets').isDisabled()).toBe(true);
    await pane.click('Switch to Merton');
    await expectWritten(pane, 'Merton exercise', 2);
  });

  test('an intensity: CIR has none, and a button leads to the lattice', async () => {
    const pane = await unsolved('Fit a CIR intensity');
    await pane.sees(/no exact answer/);
    await pane.click('Switch to Lattice');
    await pane.fill('Sheet name (optional)', 'Week 3');
    await expectWritten(pane, 'Week 3', 10);
  });

  test('a curve: other contracts have none, and a button leads to a textbook table', async () => {
    const pane = await open();
    await pane.start('Build a CDS curve');
    await pane.click(/example/i, 'Next');
    await pane.pick('Exact legs');
    await pane.step('Write');
    await pane.pick('Unsolved');
    await pane.sees(/Only the annual or quarterly table/);
    await pane.click('Switch to Quarterly table');
    await expectWritten(pane, 'Disney', 6);
  });

  test('the gallery writes an exercise with its answers', async () => {
    const pane = await open();
    await pane.start('Open a worked example');
    await pane.start('Quarterly CDS exercise');
    await pane.sees('Wrote the sheets "Quarterly CDS exercise", "Quarterly CDS exercise answers".');
  });
});

describeWithChromium('a ticket and a Merton fit', () => {
  const open = useScriptedPane();
  const needsAddIn = ({ cells }) => cells.some(({ spill }) => spill);

  test.each([/standard CDS/, /firm/i])('%s is live unless add-in formulas are chosen', async (title) => {
    const pane = await open();
    await pane.start(title);
    await pane.step('Preview');
    await pane.write();
    await pane.pick('Add-in formulas');
    await pane.write();
    expect((await pane.written()).map(needsAddIn)).toEqual([false, true]);
  });

  test('rates that have no live form say so, with a button for add-in formulas', async () => {
    const pane = await open();
    await pane.start(/standard CDS/);
    await pane.click('Next');
    await pane.select('Discounting', 'A curve');
    await pane.paste('Tenor,SONIA\n1Y,4%\n5Y,4.2%');
    await pane.step('Preview');
    await pane.sees(
      /cannot be a live sheet. It needs the add-in for swaps that do not pay yearly on ACT\/360/,
    );
    await pane.click('Switch to Add-in formulas');
    await pane.write();
    expect((await pane.written()).map(needsAddIn)).toEqual([true]);
  });
});
