import type { ComponentChildren, VNode } from 'preact';
import { Button } from '../components/Button';
import { Message } from '../components/Message';
import type { Task } from '../useTask';
import type { Written } from './writing';

const MOST_NAMED = 3;

function wrote(names: readonly string[]): string {
  if (names.length > MOST_NAMED) return `Wrote "${names[0]}" and ${names.length - 1} more sheets.`;
  return `Wrote the sheet${names.length > 1 ? 's' : ''} ${names.map((name) => `"${name}"`).join(', ')}.`;
}

/** How a write went. `children` add to the news of success. */
export function WriteStatus({
  task,
  children,
}: {
  task: Task<Written>;
  children?: ComponentChildren;
}): VNode {
  const { value, problem } = task;
  return (
    <>
      {problem && <Message tone="error">{problem.text}</Message>}
      {value && (
        <Message tone="success">
          <p>
            {wrote(value.sheetNames)} {children}
          </p>
        </Message>
      )}
      {value?.warnings.map((warning) => (
        <Message tone="warning">{warning}</Message>
      ))}
    </>
  );
}

interface WriteButtonProps {
  readonly task: Task<Written>;
  readonly write: () => Promise<Written>;
  readonly isUnavailable?: boolean;
  readonly reasonId?: string;
  readonly children: ComponentChildren;
}

export const WriteButton = ({ task, write, isUnavailable, reasonId, children }: WriteButtonProps): VNode => (
  <Button
    look="primary"
    isUnavailable={isUnavailable || task.isBusy}
    reasonId={reasonId}
    onClick={() => task.run(write)}
  >
    {task.isBusy ? 'Writing…' : children}
  </Button>
);
