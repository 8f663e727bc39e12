import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Example } from '../../sheets/examples/example';
import type { ListedExercise } from '../../sheets/examples/exercises';
import { Button } from '../components/Button';
import { Menu } from '../components/Menu';
import { Message } from '../components/Message';
import { Screen } from '../components/Screens';
import { usePane } from '../context';
import { WHERE_SOLVER_IS } from '../wizard/sheetKinds';
import { useTask } from '../useTask';
import type { WizardHost } from '../wizard/Wizard';
import { WriteStatus } from '../wizard/WriteStatus';
import { writeSheets, type Written } from '../wizard/writing';

interface Shelves {
  readonly EXAMPLES: readonly Example[];
  readonly EXERCISES: readonly ListedExercise[];
}

/** The examples are a download of their own, which keeps the pane quick to open. */
const loadExamples = (): Promise<Shelves> => import('../../sheets/examples');

/** The worked examples. A click writes one to a new sheet. */
export function Gallery({ title, onLeave }: WizardHost): VNode {
  const { workbook } = usePane();
  const loading = useTask<Shelves>();
  const writing = useTask<Written & { readonly advice?: string }>();
  useEffect(() => loading.run(loadExamples), []);

  const examples = loading.value?.EXAMPLES ?? [];
  const groups = [...new Set(examples.map(({ group }) => group))];
  const write = ({ plan }: Example): void =>
    writing.run(() => writeSheets(workbook, (taken) => [plan(taken)]));
  const writeExercise = ({ plans }: ListedExercise): void =>
    writing.run(async () => ({ ...(await writeSheets(workbook, plans)), advice: WHERE_SOLVER_IS }));
  return (
    <Screen
      title={title}
      back={{ label: 'All tasks', go: onLeave }}
      status={
        writing.isBusy ? (
          <Message tone="info">Writing…</Message>
        ) : (
          <WriteStatus task={writing}>
            {writing.value?.advice ?? 'Retype a blue cell to see what moves.'}
          </WriteStatus>
        )
      }
      actions={<Button onClick={onLeave}>Done</Button>}
    >
      <p class="hz-hint">
        Pick one to write it to a new sheet, with its inputs, live formulas and any published figures.
      </p>
      {loading.isBusy && <Message tone="info">Loading the examples…</Message>}
      {loading.problem && (
        <Message tone="error">
          <p>The examples could not be loaded. Check your connection.</p>
          <Button look="small" onClick={() => loading.run(loadExamples)}>
            Try again
          </Button>
        </Message>
      )}
      {groups.map((group) => (
        <Menu
          key={group}
          heading={group}
          items={examples.filter((each) => each.group === group)}
          onPick={write}
        />
      ))}
      {loading.value && (
        <Menu heading="Exercises for Solver" items={loading.value.EXERCISES} onPick={writeExercise} />
      )}
    </Screen>
  );
}
