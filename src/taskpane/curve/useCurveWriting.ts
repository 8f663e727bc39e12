import { useEffect, useMemo, useState } from 'preact/hooks';
import { runResponsively } from '../../functions/runner/responsive';
import type { SheetKind } from '../../sheets/models/curve/curveSheet';
import type { CurveFit } from '../../sheets/models/curve/fit';
import { usePane } from '../context';
import { problemOf } from '../problem';
import { useTask, type Task } from '../useTask';
import { writeSheets, type Written } from '../wizard/writing';
import { curvePlans, describePlans, kindProblem, tabledFits } from './sheets';
import type { CurveInputs } from './useCurveInputs';
import type { Fitting } from './useFitting';

export interface CurveWriting {
  readonly task: Task<Written>;
  readonly write: () => Promise<Written>;
  readonly sheetName: string;
  readonly setSheetName: (name: string) => void;
  /** Among many names, those that get a full table. */
  readonly picked: ReadonlySet<string>;
  readonly setPicked: (picked: ReadonlySet<string>) => void;
  readonly tables: readonly CurveFit[];
  /** Why the kind of sheet chosen cannot hold these curves. */
  readonly unsuited?: string;
  /** What would be written, in words; undefined if nothing can be. */
  readonly contents?: string;
}

export function useCurveWriting({ texts, market, remember }: CurveInputs, fitting: Fitting): CurveWriting {
  const { workbook } = usePane();
  const task = useTask<Written>();
  const [sheetName, setSheetName] = useState('');
  const [picked, setPicked] = useState<ReadonlySet<string>>(new Set());
  const kind = texts.kind as SheetKind;
  const outcomes = fitting.value ?? [];
  const tables = useMemo(() => tabledFits(outcomes, picked), [fitting.value, picked]);
  const unsuited = useMemo(() => kindProblem(tables, kind), [tables, kind]);
  useEffect(task.reset, [market, fitting.isFloored, kind, sheetName, picked]);

  async function write(): Promise<Written> {
    const name = sheetName.trim() || undefined;
    const written = await writeSheets(
      workbook,
      async (taken) => (await runResponsively(curvePlans(outcomes, tables, kind, taken, name))) ?? [],
      { sheetName: name },
    );
    const unsaved = await remember().then(
      () => [],
      (error) => [`Your choices were not saved as this workbook's defaults. ${problemOf(error).text}`],
    );
    return { ...written, warnings: [...written.warnings, ...unsaved] };
  }

  const contents = unsuited ? undefined : describePlans(outcomes.length, tables.length, kind);
  return { task, write, sheetName, setSheetName, picked, setPicked, tables, unsuited, contents };
}
