import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Remedy } from '../../engine/errors';
import { Button } from '../components/Button';
import { Message } from '../components/Message';
import { Screen } from '../components/Screens';
import { FixButtons } from '../inputs/FixButtons';

interface StepsProps {
  readonly title: string;
  readonly onLeave: () => void;
  readonly steps: readonly { readonly title: string; readonly content: ComponentChildren }[];
  readonly step: number;
  readonly onStep: (step: number) => void;
  /** In place of Next. */
  readonly finish?: ComponentChildren;
  /** Why the user cannot go on, shown beside the button that waits. */
  readonly obstacle?: string;
  readonly obstacleId: string;
  readonly status?: ComponentChildren;
}

/** Steps that can be visited in any order. All stay in the page, so that none loses what was typed. */
export function Steps(props: StepsProps): VNode {
  const { title, onLeave, steps, step, onStep, finish, obstacle, obstacleId, status } = props;
  const heading = useRef<HTMLHeadingElement>(null);
  const previous = useRef(step);
  useEffect(() => {
    if (previous.current === step) return;
    previous.current = step;
    heading.current?.closest('.hz-body')?.scrollTo(0, 0);
    heading.current?.focus();
  }, [step]);

  const actions = (
    <>
      {step > 0 && <Button onClick={() => onStep(step - 1)}>Back</Button>}
      {finish ?? (
        <Button
          look="primary"
          isUnavailable={obstacle !== undefined}
          reasonId={obstacleId}
          onClick={() => onStep(step + 1)}
        >
          Next
        </Button>
      )}
    </>
  );
  const foot = (
    <>
      {status}
      {obstacle && (
        <p id={obstacleId} class="hz-hint hz-obstacle">
          {obstacle}
        </p>
      )}
    </>
  );
  return (
    <Screen title={title} back={{ label: 'All tasks', go: onLeave }} status={foot} actions={actions}>
      <ol class="hz-steps" aria-label="Steps">
        {steps.map((each, i) => (
          <li key={each.title}>
            <button
              type="button"
              class={i <= step ? 'hz-reached' : undefined}
              aria-current={i === step && 'step'}
              onClick={() => onStep(i)}
            >
              {i + 1} {each.title}
            </button>
          </li>
        ))}
      </ol>
      <h2 ref={heading} class="hz-unseen" tabIndex={-1}>
        Step {step + 1} of {steps.length}: {steps[step].title}
      </h2>
      {steps.map((each, i) => (
        <div key={each.title} class="hz-stack" hidden={i !== step}>
          {each.content}
        </div>
      ))}
    </Screen>
  );
}

/** Says what an earlier step still needs, and leads there. */
export const Detour = (props: {
  step: string;
  onGo: () => void;
  remedy?: Remedy;
  children: ComponentChildren;
}): VNode => (
  <Message tone="error">
    <p>{props.children}</p>
    <FixButtons remedy={props.remedy} />
    <div>
      <Button look="small" onClick={props.onGo}>
        Go to {props.step}
      </Button>
    </div>
  </Message>
);
