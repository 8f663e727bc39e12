import { useEffect, useRef, useState } from 'preact/hooks';
import { runResponsively } from '../../functions/runner/responsive';
import { usePane } from '../context';
import { NO_ANSWERS } from '../inputs/input';
import { useTask, type Task } from '../useTask';
import type { Flow, Opening, Progress, StepProblem } from './flow';
import { useOpeningSelection } from './useOpeningSelection';
import { useSavedAnswers } from './useSavedAnswers';
import { SHEET_NAME, writeSheets, type Written } from './writing';

export interface WizardState {
  readonly step: number;
  readonly goTo: (step: number) => void;
  readonly previewStep: number;
  readonly progress: Progress;
  /** The step that corrects a problem; −1 if no input is at fault. */
  readonly stepOf: (problem: StepProblem) => number;
  /** How the selection was taken when the wizard opened, or why it could not be read. */
  readonly opening: Opening & { readonly problem?: string };
  readonly sheetName: string;
  readonly setSheetName: (name: string) => void;
  readonly writing: Task<Written>;
  readonly write: () => Promise<Written>;
}

/** The state of any flow: its step, the answers, what stops it, and the write. */
export function useWizard(flow: Flow, isShown: boolean): WizardState {
  const { workbook } = usePane();
  const [step, goTo] = useState(0);
  const [answers, setAnswers] = useState(NO_ANSWERS);
  const [sheetName, setSheetName] = useState('');
  const { saved, save } = useSavedAnswers(flow);
  const writing = useTask<Written>();
  const previewStep = flow.steps.findIndex(({ isPreview }) => isPreview);
  const progress = flow.useProgress({ answers, setAnswers, saved, isPreviewing: step >= previewStep });

  const opened = useRef<ReturnType<Progress['takeSelection']>>({ work: progress.work });
  const [opening, setOpening] = useState<Opening>({});
  const isUntouched = progress.work === opened.current.work;
  const reading = useOpeningSelection(isShown, !isUntouched && !writing.value, (selection) => {
    opened.current = progress.takeSelection(selection);
    setOpening(opened.current);
    setSheetName('');
    goTo(0);
  });
  useEffect(reading.reset, [progress.work]);
  useEffect(writing.reset, [...progress.plansFrom, sheetName]);
  useEffect(() => {
    if (writing.problem?.argument === SHEET_NAME) goTo(flow.steps.length - 1);
  }, [writing.problem]);

  async function write(): Promise<Written> {
    const name = sheetName.trim() || undefined;
    const { plans } = progress;
    const written = await writeSheets(
      workbook,
      async (taken) => (plans && (await runResponsively(plans(taken, name)))) ?? [],
      { sheetName: name },
    );
    return { ...written, warnings: [...written.warnings, ...(await save(answers.texts))] };
  }

  return {
    step,
    goTo,
    previewStep,
    progress,
    stepOf: ({ argument = '' }) => flow.steps.findIndex(({ asks }) => asks.includes(argument)),
    opening: { ...(isUntouched && opening), problem: reading.problem?.text },
    sheetName,
    setSheetName,
    writing,
    write,
  };
}
