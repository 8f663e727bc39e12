import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { runResponsively } from '../../functions/layer/responsive';
import { sourceFromCells } from '../../import/source';
import type { SheetKind } from '../../sheets/curve/curveSheet';
import { Chart } from '../charts/Chart';
import { Button } from '../components/Button';
import { Message } from '../components/Message';
import { usePane } from '../context';
import { counted } from '../figures';
import { InputForm } from '../inputs/InputForm';
import { problemOf } from '../problem';
import { useTask } from '../useTask';
import { SheetNameField } from '../wizard/SheetNameField';
import { useOpeningSelection } from '../wizard/useOpeningSelection';
import { Detour, Wizard, type WizardHost } from '../wizard/Wizard';
import { WriteButton, WriteStatus } from '../wizard/WriteStatus';
import { SHEET_NAME, writeSheets, type Written } from '../wizard/writing';
import { hazardChart } from './curveCharts';
import { marketInputs } from './market';
import { PreviewStep } from './PreviewStep';
import { EMPTY_DRAFT, quotesProblem } from './quoteDraft';
import { QuotesStep } from './QuotesStep';
import { curvePlans, kindLabel, kindProblem, SHEET_KIND, tabledFits } from './sheets';
import { useCurveInputs } from './useCurveInputs';
import { useFitting } from './useFitting';

const [QUOTES, MARKET, PREVIEW, WRITE] = [0, 1, 2, 3];

export function CurveWizard(host: WizardHost): VNode {
  const { workbook } = usePane();
  const [step, setStep] = useState(QUOTES);
  const [sheetName, setSheetName] = useState('');
  const [picked, setPicked] = useState<ReadonlySet<string>>(new Set());
  const inputs = useCurveInputs();
  const { draft, quotes, market, texts, answers, setAnswers } = inputs;
  const fitting = useFitting(inputs, step >= PREVIEW);
  const writing = useTask<Written>();
  const kind = texts.kind as SheetKind;

  const isFromSelection = draft.origin?.includes('!') ?? true;
  const hasWork = !writing.value && (!isFromSelection || Object.keys(draft.edits).length > 0);
  const opening = useOpeningSelection(host.isShown, hasWork, (selection) => {
    inputs.setDraft(() => ({
      ...EMPTY_DRAFT,
      source: sourceFromCells(selection),
      origin: selection.address,
    }));
    setSheetName('');
    setStep(QUOTES);
  });
  useEffect(() => {
    opening.reset();
    writing.reset();
  }, [market, kind, sheetName, picked]);
  useEffect(() => {
    if (writing.problem?.argument === SHEET_NAME) setStep(WRITE);
  }, [writing.problem]);

  const outcomes = fitting.value ?? [];
  const isMany = quotes.sets.length > 1;
  const tables = useMemo(() => tabledFits(outcomes, picked), [fitting.value, picked]);
  const unsuited = useMemo(() => kindProblem(tables, kind), [tables, kind]);
  const sketch = useMemo(() => (!isMany && tables[0] ? hazardChart(tables[0]) : undefined), [tables]);
  const canWrite = !fitting.isBusy && !unsuited && (isMany ? outcomes.length > 0 : tables.length > 0);

  async function write(): Promise<Written> {
    const name = sheetName.trim() || undefined;
    const written = await writeSheets(
      workbook,
      async (taken) => (await runResponsively(curvePlans(outcomes, tables, kind, taken, name))) ?? [],
      { sheetName: name },
    );
    const unsaved = await inputs.remember().then(
      () => [],
      (error) => [`Your choices were not saved as this workbook's defaults. ${problemOf(error).text}`],
    );
    return { ...written, warnings: [...written.warnings, ...unsaved] };
  }

  const detour = (to: number, title: string, text: string | undefined): VNode | undefined =>
    text === undefined ? undefined : (
      <Detour step={title} onGo={() => setStep(to)}>
        {text}
      </Detour>
    );
  const unread =
    quotes.sets.length === 0 || !(draft.source ?? draft.edits[0]) ? quotesProblem(quotes) : undefined;
  const blocked = detour(QUOTES, 'Quotes', unread) ?? detour(MARKET, 'Market', market.problem?.text);
  const form = { answers, texts, onChange: setAnswers };
  const contents = isMany
    ? `a summary of ${counted(quotes.sets.length, 'name')}${tables.length > 0 ? ` and ${counted(tables.length, 'full table')} (${kindLabel(kind).toLowerCase()})` : ''}`
    : `a new sheet (${kindLabel(kind).toLowerCase()})`;

  const steps = {
    Quotes: (
      <>
        {opening.problem && <Message tone="error">{opening.problem.text}</Message>}
        <QuotesStep {...inputs} />
      </>
    ),
    Market: (
      <>
        {inputs.settingsNotice && <Message tone="info">{inputs.settingsNotice}</Message>}
        <InputForm {...form} inputs={marketInputs(quotes)} problem={market.problem} />
        {sketch && <Chart chart={sketch} />}
      </>
    ),
    Preview: blocked ?? <PreviewStep inputs={inputs} fitting={fitting} picked={picked} onPick={setPicked} />,
    Write: (
      <>
        {blocked ??
          (isMany
            ? undefined
            : detour(
                PREVIEW,
                'Preview',
                outcomes[0]?.misfit
                  ? `The ${outcomes[0].misfit.label} quote does not fit.`
                  : outcomes[0]?.problem,
              ))}
        {isMany && tables.length === 0 ? (
          <p>
            The summary lists every name's curve as values. To add a name's full table, tick it under Preview.
          </p>
        ) : (
          <InputForm {...form} inputs={{ kind: SHEET_KIND }} />
        )}
        <SheetNameField value={sheetName} onChange={setSheetName} writing={writing} />
      </>
    ),
  };

  return (
    <Wizard
      {...host}
      steps={Object.entries(steps).map(([title, content]) => ({ title, content }))}
      step={step}
      onStep={setStep}
      canGoOn={!(step === QUOTES ? quotesProblem(quotes) : market.problem)}
      status={
        step >= PREVIEW && (
          <>
            {unsuited && <Message tone="error">{unsuited}</Message>}
            <WriteStatus task={writing} />
            {canWrite && !writing.value && !writing.problem && <p class="hz-hint">Writes {contents}.</p>}
          </>
        )
      }
      finish={
        step >= PREVIEW ? (
          <>
            {step === PREVIEW && <Button onClick={() => setStep(WRITE)}>Options</Button>}
            <WriteButton task={writing} write={write} isUnavailable={!canWrite}>
              Write sheet{isMany && tables.length > 0 && 's'}
            </WriteButton>
          </>
        ) : undefined
      }
    />
  );
}
