import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Button } from '../components/Button';
import { Message } from '../components/Message';
import { FixButtons } from '../inputs/FixButtons';
import { InputForm } from '../inputs/InputForm';
import { fieldQueries } from '../plausibility/fields';
import type { Flow, StepProblem } from './flow';
import { Detour } from './Steps';
import type { WizardState } from './useWizard';

export const labelled = ({ inputs }: Flow, { argument = '', text }: StepProblem): string =>
  inputs[argument] ? `${inputs[argument].label}: ${text}` : text;

interface ConcernsProps {
  readonly flow: Flow;
  readonly wizard: WizardState;
  /** An earlier step's. */
  readonly problem?: StepProblem;
}

/** What is wrong or implausible so far, for the step on show. A field that would put it right is brought here. */
export function Concerns({ flow, wizard, problem }: ConcernsProps): VNode {
  const { progress, step, goTo } = wizard;
  const { given } = progress;
  const stepOf = (argument?: string): number => wizard.stepOf({ argument, text: '' });
  const queries = [...fieldQueries(given), ...progress.queries].filter(({ about }) =>
    about.every((key) => stepOf(key) <= step),
  );
  const isSingle = (key = ''): boolean => (given.inputs[key]?.kind ?? 'range') !== 'range';

  // A field stays while this step does, so that it does not vanish under the user's typing.
  const { current: brought } = useRef(new Set<string>());
  const needed = step < wizard.previewStep ? problem?.argument : undefined;
  for (const key of [needed, ...queries.filter(({ fixes }) => !fixes).map(({ about }) => about[0])])
    if (key && isSingle(key) && stepOf(key) !== step) brought.add(key);

  const back = Math.max(stepOf(problem?.argument), 0);
  return (
    <>
      {problem && !(needed && brought.has(needed)) && (
        <Detour step={flow.steps[back].title} onGo={() => goTo(back)} remedy={problem.remedy}>
          {labelled(flow, problem)}
        </Detour>
      )}
      {queries.map(({ text, about: [key], fixes }) => (
        <Message key={`${key} ${text.slice(0, 12)}`} tone="warning">
          <p>{text}</p>
          <FixButtons fixes={fixes} />
          {!isSingle(key) && stepOf(key) !== step && (
            <div>
              <Button look="small" onClick={() => goTo(stepOf(key))}>
                Go to {flow.steps[stepOf(key)].title}
              </Button>
            </div>
          )}
        </Message>
      ))}
      {brought.size > 0 && (
        <div key="brought" class="hz-brought">
          <InputForm
            inputs={Object.fromEntries([...brought].map((key) => [key, given.inputs[key]]))}
            given={given}
            problem={problem}
            onChange={progress.setAnswers}
          />
        </div>
      )}
    </>
  );
}
