import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { Button } from '../components/Button';
import { Message } from '../components/Message';
import { Notices } from '../components/Notices';
import { FixButtons, FixContext } from '../inputs/FixButtons';
import { Concerns, labelled } from './Concerns';
import type { Flow, StepProblem } from './flow';
import { LinkField } from './LinkField';
import { SheetNameField } from './SheetNameField';
import { Steps } from './Steps';
import type { Outdated } from './useSourceCells';
import { useWizard, type WizardState } from './useWizard';
import { WriteButton, WriteStatus } from './WriteStatus';

/** How the first screen shows a task. */
export interface WizardHost {
  readonly title: string;
  /** Turns true each time that the user picks it. */
  readonly isShown: boolean;
  readonly onLeave: () => void;
}

function Opening({ opening, restored }: WizardState): VNode {
  return (
    <>
      {opening.problem && <Message tone="error">{opening.problem}</Message>}
      {opening.note && <Message tone="info">{opening.note}</Message>}
      <Notices notices={opening.notices} />
      {restored && (
        <Message tone={restored.losses.length > 0 ? 'warning' : 'info'}>
          <p>{['This is what you entered before the pane was reloaded.', ...restored.losses].join(' ')}</p>
          <div>
            <Button look="small" onClick={restored.startAgain}>
              Start again
            </Button>
          </div>
        </Message>
      )}
    </>
  );
}

const OutdatedCells = ({ text, readAgain }: Outdated): VNode => (
  <Message tone="warning">
    <p>{text}</p>
    {readAgain && (
      <div>
        <Button look="small" onClick={readAgain}>
          Read it again
        </Button>
      </div>
    )}
  </Message>
);

function StepContent({ flow, wizard, index }: { flow: Flow; wizard: WizardState; index: number }): VNode {
  const { progress, stepOf } = wizard;
  const step = flow.steps[index];
  const [isInput, isShown] = [index < wizard.previewStep, index === wizard.step];
  const general = progress.problems.find((problem) => stepOf(problem) < 0);
  const earlier = progress.problems.find(
    (problem) =>
      stepOf(problem) < index && problem.alsoAt !== step.title && !(isInput && problem === general),
  );
  const concerns = isShown && <Concerns flow={flow} wizard={wizard} problem={earlier} />;
  return (
    <>
      {index === 0 && <Opening {...wizard} />}
      {isShown && wizard.cells.outdated.map((each) => <OutdatedCells {...each} />)}
      {!isInput && concerns}
      {step.content(progress, { isBlocked: earlier !== undefined })}
      {isInput && concerns}
      {isInput && general && (
        <Message tone="error">
          <p>{general.text}</p>
          <FixButtons remedy={general.remedy} />
        </Message>
      )}
      {index === flow.steps.length - 1 && progress.sourceRanges.length > 0 && (
        <LinkField value={wizard.isLinked} onChange={wizard.setLinked} />
      )}
      {index === flow.steps.length - 1 && (
        <SheetNameField value={wizard.sheetName} onChange={wizard.setSheetName} writing={wizard.writing} />
      )}
    </>
  );
}

/** What keeps Next, or from the preview on the write, waiting. */
function obstacleOf({ progress, step, previewStep, stepOf }: WizardState): StepProblem | undefined {
  if (step >= previewStep) return progress.plans ? undefined : progress.problems[0];
  return progress.problems.find((problem) => {
    const at = stepOf(problem);
    if (problem.isProvisional) return step === previewStep - 1;
    return at === step || (at >= 0 && at < step && !problem.alsoAt);
  });
}

const Outlook = ({ progress: { refusal, refusalRemedy, contents }, writing }: WizardState): VNode => (
  <>
    {refusal && (
      <Message tone="error">
        <p>{refusal}</p>
        <FixButtons remedy={refusalRemedy} />
      </Message>
    )}
    <WriteStatus task={writing} />
    {contents && !writing.value && !writing.problem && <p class="hz-hint">{contents}</p>}
  </>
);

export function Wizard({ flow, title, isShown, onLeave }: WizardHost & { flow: Flow }): VNode {
  const wizard = useWizard(flow, isShown);
  const { step, goTo, progress, writing } = wizard;
  const last = flow.steps.length - 1;
  const canWrite = step >= wizard.previewStep;
  const obstacle = obstacleOf(wizard);
  const obstacleId = useId();
  const finish = (
    <>
      {step < last && <Button onClick={() => goTo(last)}>Options</Button>}
      <WriteButton
        task={writing}
        write={wizard.write}
        isUnavailable={!progress.plans}
        reasonId={obstacle && obstacleId}
      >
        Write sheet{progress.writesSeveral && 's'}
      </WriteButton>
    </>
  );
  return (
    <FixContext.Provider value={{ inputs: flow.inputs, apply: wizard.apply }}>
      <Steps
        title={title}
        onLeave={onLeave}
        steps={flow.steps.map((each, index) => ({
          title: each.title,
          content: <StepContent flow={flow} wizard={wizard} index={index} />,
        }))}
        step={step}
        onStep={goTo}
        obstacle={obstacle && labelled(flow, obstacle)}
        obstacleId={obstacleId}
        status={
          <>
            {progress.busyWith && <progress class="hz-late" aria-label={progress.busyWith} />}
            {wizard.change && (
              <div class="hz-change">
                <p role="status">{wizard.change}</p>
                <Button look="small" onClick={wizard.undo}>
                  Undo
                </Button>
              </div>
            )}
            {canWrite && <Outlook {...wizard} />}
          </>
        }
        finish={canWrite ? finish : undefined}
      />
    </FixContext.Provider>
  );
}
