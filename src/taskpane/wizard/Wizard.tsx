import type { VNode } from 'preact';
import { Button } from '../components/Button';
import { Message } from '../components/Message';
import { Notices } from '../components/Notices';
import type { Flow } from './flow';
import { SheetNameField } from './SheetNameField';
import { Detour, Steps } from './Steps';
import { useWizard, type WizardState } from './useWizard';
import { WriteButton, WriteStatus } from './WriteStatus';

/** How the first screen shows a task. */
export interface WizardHost {
  readonly title: string;
  /** Turns true each time that the user picks it. */
  readonly isShown: boolean;
  readonly onLeave: () => void;
}

function StepContent({ flow, wizard, index }: { flow: Flow; wizard: WizardState; index: number }): VNode {
  const { progress, opening, stepOf } = wizard;
  const step = flow.steps[index];
  const isInput = index < wizard.previewStep;
  const general = progress.problems.find((problem) => stepOf(problem) < 0);
  const earlier = isInput
    ? undefined
    : progress.problems.find((problem) => stepOf(problem) < index && problem.alsoAt !== step.title);
  const back = Math.max(earlier ? stepOf(earlier) : 0, 0);
  const label = flow.inputs[earlier?.argument ?? '']?.label;
  return (
    <>
      {index === 0 && opening.problem && <Message tone="error">{opening.problem}</Message>}
      {index === 0 && opening.note && <Message tone="info">{opening.note}</Message>}
      {index === 0 && <Notices notices={opening.notices} />}
      {earlier && (
        <Detour step={flow.steps[back].title} onGo={() => wizard.goTo(back)}>
          {label && `${label}: `}
          {earlier.text}
        </Detour>
      )}
      {step.content(progress, { isBlocked: earlier !== undefined })}
      {isInput && general && <Message tone="error">{general.text}</Message>}
      {index === flow.steps.length - 1 && (
        <SheetNameField value={wizard.sheetName} onChange={wizard.setSheetName} writing={wizard.writing} />
      )}
    </>
  );
}

const Outlook = ({ progress: { refusal, contents }, writing }: WizardState): VNode => (
  <>
    {refusal && <Message tone="error">{refusal}</Message>}
    <WriteStatus task={writing} />
    {contents && !writing.value && !writing.problem && <p class="hz-hint">{contents}</p>}
  </>
);

export function Wizard({ flow, title, isShown, onLeave }: WizardHost & { flow: Flow }): VNode {
  const wizard = useWizard(flow, isShown);
  const { step, goTo, progress, writing } = wizard;
  const last = flow.steps.length - 1;
  const canWrite = step >= wizard.previewStep;
  const finish = (
    <>
      {step < last && <Button onClick={() => goTo(last)}>Options</Button>}
      <WriteButton task={writing} write={wizard.write} isUnavailable={!progress.plans}>
        Write sheet{progress.writesSeveral && 's'}
      </WriteButton>
    </>
  );
  return (
    <Steps
      title={title}
      onLeave={onLeave}
      steps={flow.steps.map((each, index) => ({
        title: each.title,
        content: <StepContent flow={flow} wizard={wizard} index={index} />,
      }))}
      step={step}
      onStep={goTo}
      canGoOn={progress.problems.every((problem) => wizard.stepOf(problem) !== step)}
      status={
        <>
          {progress.busyWith && <progress class="hz-late" aria-label={progress.busyWith} />}
          {canWrite && <Outlook {...wizard} />}
        </>
      }
      finish={canWrite ? finish : undefined}
    />
  );
}
