import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { ResultError } from '../../hosts/result/errors';
import type { Report } from '../../hosts/result/formatResult';
import { Button } from '../components/Button';
import { Message } from '../components/Message';
import { Screen } from '../components/Screens';
import { FORMAT_RESULT } from '../menu';
import { usePane } from '../context';
import { counted } from '../figures';
import { useTask } from '../useTask';

const Explanation = ({ address, code, message, others }: ResultError): VNode => (
  <Message tone="error">
    <strong>
      {address} shows {code}
    </strong>
    <p>{message}</p>
    {others > 0 && (
      <p>This result has {counted(others, 'more error')}. To read one, select it and click again.</p>
    )}
  </Message>
);

/** Acts on the active cell as it opens, and again at each click. */
export function FormatResult({ isShown, onLeave }: { isShown: boolean; onLeave: () => void }): VNode {
  const { workbook } = usePane();
  const task = useTask<Report>();
  const format = (replacingAt?: string): void =>
    task.run(async () =>
      (await import('../../hosts/result/formatResult')).formatResult(workbook, replacingAt),
    );
  useEffect(() => {
    if (isShown) format();
  }, [isShown]);
  const { address, kept, obstacle, error } = task.value ?? {};

  return (
    <Screen
      title={FORMAT_RESULT}
      back={{ label: 'All tasks', go: onLeave }}
      actions={
        <Button look="primary" isUnavailable={task.isBusy} onClick={() => format()}>
          {FORMAT_RESULT}
        </Button>
      }
    >
      <p>
        Select any cell of a Hazardline formula’s result. Its dates, rates and amounts get their formats,
        narrow columns are widened, and an error is explained here.
      </p>
      {task.isBusy && <progress aria-label="Reading the result" />}
      {task.problem && <Message tone="error">{task.problem.text}</Message>}
      {error && <Explanation {...error} />}
      {obstacle && <Message tone="info">{obstacle}</Message>}
      {kept === 0 && <Message tone="success">Formatted {address}.</Message>}
      {kept !== undefined && kept > 0 && (
        <Message tone="warning">
          <p>
            Formatted {address}, except {counted(kept, 'figure')} that had another format already.
          </p>
          <div>
            <Button look="small" onClick={() => format(address)}>
              Replace {kept === 1 ? 'that format' : 'those formats'}
            </Button>
          </div>
        </Message>
      )}
    </Screen>
  );
}
