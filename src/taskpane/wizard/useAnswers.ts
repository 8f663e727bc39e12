import { useState } from 'preact/hooks';
import type { Answers } from '../inputs/input';
import { lossBetween, stillStands, undone, type Change } from './changes';

export interface AnswerState {
  readonly answers: Answers;
  /** With a `text`, or if it replaces something that was entered, the change is announced. */
  readonly setAnswers: (update: (answers: Answers) => Answers, text?: string) => void;
  readonly change?: Change;
  readonly undo: () => void;
  readonly forgetChange: () => void;
}

export function useAnswers(initial: Answers): AnswerState {
  const [state, setState] = useState<{ answers: Answers; change?: Change }>({ answers: initial });
  return {
    ...state,
    setAnswers: (update, said) =>
      setState((last) => {
        const [before, after] = [last.answers, update(last.answers)];
        if (after === before) return last;
        const text = said ?? lossBetween(before, after);
        if (text) return { answers: after, change: { text, before, after } };
        return {
          answers: after,
          change: last.change && stillStands(last.change, after) ? last.change : undefined,
        };
      }),
    undo: () => setState(({ answers, change }) => ({ answers: change ? undone(change, answers) : answers })),
    forgetChange: () => setState(({ answers }) => ({ answers })),
  };
}
