import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { runResponsively } from '../../functions/runner/responsive';
import { Message } from '../components/Message';
import { usePane } from '../context';
import { NO_ANSWERS, textsOf } from '../inputs/input';
import { InputForm } from '../inputs/InputForm';
import { useTask } from '../useTask';
import { useWork } from '../useWork';
import { SheetNameField } from '../wizard/SheetNameField';
import { useOpeningSelection } from '../wizard/useOpeningSelection';
import { Detour, Wizard, type WizardHost } from '../wizard/Wizard';
import { WriteButton, WriteStatus } from '../wizard/WriteStatus';
import { writeSheets, type Written } from '../wizard/writing';
import { inputsOf, runFlow, type Flow } from './flow';
import { FlowPreview, Headlines } from './FlowPreview';
import { withSelection } from './fromSelection';

export function FlowWizard({ flow, ...host }: WizardHost & { flow: Flow }): VNode {
  const { workbook } = usePane();
  const [step, setStep] = useState(0);
  const [answers, setAnswers] = useState(NO_ANSWERS);
  const [sheetName, setSheetName] = useState('');
  const [note, setNote] = useState('');
  const inputs = useMemo(() => inputsOf(flow), [flow]);
  const { value: report, problem, isBusy } = useWork(() => runFlow(flow, answers), [answers]);
  const writing = useTask<Written>();

  const opened = useRef(NO_ANSWERS);
  const opening = useOpeningSelection(
    host.isShown,
    answers !== opened.current && !writing.value,
    (selection) => {
      const taken = withSelection(inputs, answers, selection);
      opened.current = taken.answers;
      setAnswers(taken.answers);
      setNote(taken.note);
      setStep(0);
    },
  );
  useEffect(() => {
    opening.reset();
    writing.reset();
  }, [answers, sheetName]);

  function write(): Promise<Written> {
    const name = sheetName.trim() || undefined;
    return writeSheets(
      workbook,
      async (taken) => {
        const written = await runResponsively(runFlow(flow, answers, taken, name));
        return written ? [written.sheet.plan()] : [];
      },
      { sheetName: name },
    );
  }

  const forms = Object.entries(flow.steps);
  const isLast = step === forms.length;
  const key = problem?.argument ?? '';
  const stepAtFault = forms.findIndex(([, own]) => key in own);
  const steps = forms.map(([title, own], index) => ({
    title,
    content: (
      <>
        {index === 0 && opening.problem && <Message tone="error">{opening.problem.text}</Message>}
        {index === 0 && answers === opened.current && note && <Message tone="info">{note}</Message>}
        <InputForm
          inputs={own}
          answers={answers}
          texts={textsOf(inputs, answers)}
          problem={problem}
          onChange={setAnswers}
        />
        {report && <Headlines report={report} />}
        {problem && stepAtFault < 0 && <Message tone="error">{problem.text}</Message>}
      </>
    ),
  }));
  const detour = Math.max(stepAtFault, 0);
  const preview = (
    <>
      {problem && (
        <Detour step={forms[detour][0]} onGo={() => setStep(detour)}>
          {stepAtFault >= 0 && `${inputs[key].label}: `}
          {problem.text}
        </Detour>
      )}
      {report && isLast && <FlowPreview report={report} />}
      <SheetNameField value={sheetName} onChange={setSheetName} writing={writing} />
    </>
  );

  return (
    <Wizard
      {...host}
      steps={[...steps, { title: 'Preview', content: preview }]}
      step={step}
      onStep={setStep}
      canGoOn={stepAtFault !== step}
      status={
        <>
          {isBusy && <progress class="hz-late" aria-label="Calculating" />}
          {isLast && <WriteStatus task={writing} />}
        </>
      }
      finish={
        isLast ? (
          <WriteButton task={writing} write={write} isUnavailable={!report}>
            Write sheet
          </WriteButton>
        ) : undefined
      }
    />
  );
}
