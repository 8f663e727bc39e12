import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { isoText } from '../../engine/dates/day';
import { sourceFromCells } from '../../read/files/source';
import type { CurveFit } from '../../sheets/models/curve/fit';
import { Chart } from '../charts/Chart';
import { Button } from '../components/Button';
import { Message } from '../components/Message';
import { InputForm } from '../inputs/InputForm';
import { SheetNameField } from '../wizard/SheetNameField';
import { useOpeningSelection } from '../wizard/useOpeningSelection';
import { Detour, Wizard, type WizardHost } from '../wizard/Wizard';
import { WriteButton, WriteStatus } from '../wizard/WriteStatus';
import { SHEET_NAME } from '../wizard/writing';
import { hazardChart } from './curveCharts';
import { marketInputs } from './market';
import { PreviewStep } from './PreviewStep';
import { EMPTY_DRAFT, quotesProblem } from './quoteDraft';
import { QuotesStep } from './QuotesStep';
import { SHEET_KIND } from './sheets';
import { useCurveInputs, type CurveInputs } from './useCurveInputs';
import { useCurveWriting, type CurveWriting } from './useCurveWriting';
import { useFitting } from './useFitting';

const STEPS = ['Quotes', 'Market', 'Preview', 'Write'];
const [QUOTES, MARKET, PREVIEW, WRITE] = STEPS.keys();

function MarketStep({ inputs, fit }: { inputs: CurveInputs; fit: CurveFit | undefined }): VNode {
  const { quotes, answers, texts, market, settingsNotice } = inputs;
  const chart = useMemo(() => fit && hazardChart(fit), [fit]);
  const [quoted, traded] = [quotes.imported?.date, market.value?.market.tradeDate];
  return (
    <>
      {settingsNotice && <Message tone="info">{settingsNotice}</Message>}
      <InputForm
        inputs={marketInputs(quotes)}
        answers={answers}
        texts={texts}
        problem={market.problem}
        onChange={inputs.setAnswers}
      />
      {quoted !== undefined && traded !== undefined && quoted !== traded && (
        <Message tone="warning">The quotes are for {isoText(quoted)}, not for this trade date.</Message>
      )}
      {chart && <Chart chart={chart} />}
    </>
  );
}

const WriteStep = ({ inputs, writing }: { inputs: CurveInputs; writing: CurveWriting }): VNode => (
  <>
    {inputs.quotes.sets.length > 1 && writing.tables.length === 0 ? (
      <p>
        The summary lists every name's curve as values. To add a name's full table, tick it under Preview.
      </p>
    ) : (
      <InputForm
        inputs={{ kind: SHEET_KIND }}
        answers={inputs.answers}
        texts={inputs.texts}
        onChange={inputs.setAnswers}
      />
    )}
    <SheetNameField value={writing.sheetName} onChange={writing.setSheetName} writing={writing.task} />
  </>
);

export function CurveWizard(host: WizardHost): VNode {
  const [step, setStep] = useState(QUOTES);
  const inputs = useCurveInputs();
  const fitting = useFitting(inputs, step >= PREVIEW);
  const writing = useCurveWriting(inputs, fitting);
  const { draft, quotes, market } = inputs;
  const { task, contents, unsuited } = writing;
  const isMany = quotes.sets.length > 1;
  const lone = isMany ? undefined : fitting.value?.[0];

  const opened = useRef(EMPTY_DRAFT);
  const opening = useOpeningSelection(host.isShown, draft !== opened.current && !task.value, (selection) => {
    opened.current = { ...EMPTY_DRAFT, source: sourceFromCells(selection), origin: selection.address };
    inputs.setDraft(() => opened.current);
    writing.setSheetName('');
    setStep(QUOTES);
  });
  useEffect(opening.reset, [draft]);
  useEffect(() => {
    if (task.problem?.argument === SHEET_NAME) setStep(WRITE);
  }, [task.problem]);

  const detour = (to: number, text: string | undefined): VNode | undefined =>
    text === undefined ? undefined : (
      <Detour step={STEPS[to]} onGo={() => setStep(to)}>
        {text}
      </Detour>
    );
  // A fault in a row can be mended in the preview's own table, so only the lack of any rows blocks that step.
  const hasRows =
    quotes.sets.length > 0 && (draft.source !== undefined || Object.keys(draft.edits).length > 0);
  const blocked =
    detour(QUOTES, hasRows ? undefined : quotesProblem(quotes)) ?? detour(MARKET, market.problem?.text);
  const unfitted = lone?.unfitted ? `The ${lone.unfitted.label} quote does not fit.` : lone?.problem;

  const screens = [
    <>
      {opening.problem && <Message tone="error">{opening.problem.text}</Message>}
      <QuotesStep {...inputs} />
    </>,
    <MarketStep inputs={inputs} fit={lone?.fit ?? lone?.partial} />,
    blocked ??
      (!quotes.isReading && (
        <PreviewStep inputs={inputs} fitting={fitting} picked={writing.picked} onPick={writing.setPicked} />
      )),
    <>
      {blocked ?? detour(PREVIEW, unfitted)}
      <WriteStep inputs={inputs} writing={writing} />
    </>,
  ];
  const status = (
    <>
      {unsuited && <Message tone="error">{unsuited}</Message>}
      <WriteStatus task={task} />
      {contents && !task.value && !task.problem && <p class="hz-hint">{contents}</p>}
    </>
  );
  const finish = (
    <>
      {step === PREVIEW && <Button onClick={() => setStep(WRITE)}>Options</Button>}
      <WriteButton task={task} write={writing.write} isUnavailable={fitting.isBusy || !contents}>
        Write sheet{isMany && writing.tables.length > 0 && 's'}
      </WriteButton>
    </>
  );
  return (
    <Wizard
      {...host}
      steps={STEPS.map((title, i) => ({ title, content: screens[i] }))}
      step={step}
      onStep={setStep}
      canGoOn={!(step === QUOTES ? quotesProblem(quotes) : market.problem)}
      {...(step >= PREVIEW && { status, finish })}
      {...(quotes.isReading && { status: <progress aria-label="Reading the quotes" /> })}
    />
  );
}
