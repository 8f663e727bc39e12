import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Workbook } from '../../hosts/workbook';
import type { SheetPlan } from '../../sheets/plan';
import { addInUse, valuesCopies, type SheetUse } from '../../sheets/share';
import { Button } from '../components/Button';
import { Message } from '../components/Message';
import { Screen } from '../components/Screens';
import { usePane } from '../context';
import { counted } from '../figures';
import { useTask } from '../useTask';
import { WriteButton, WriteStatus } from '../wizard/WriteStatus';
import { writeSheets, type Written } from '../wizard/writing';

const MOST_ADDRESSES = 24;

async function readSheets(workbook: Workbook): Promise<SheetPlan[]> {
  const plans: SheetPlan[] = [];
  for (const name of (await workbook.readState()).sheetNames) plans.push(await workbook.readSheet(name));
  return plans;
}

function listed(addresses: readonly string[]): string {
  const rest = addresses.length - MOST_ADDRESSES;
  return (
    addresses.slice(0, MOST_ADDRESSES).join(', ') +
    (rest > 0 ? ` and ${rest.toLocaleString('en-US')} more` : '')
  );
}

const SheetCells = ({ sheet, calls, dependents, errors }: SheetUse): VNode => (
  <li class="hz-stack hz-tight">
    <h2>{sheet}</h2>
    {calls.length > 0 && <p class="hz-hint">Hazardline formulas: {listed(calls)}</p>}
    {dependents.length > 0 && <p class="hz-hint">Formulas that depend on them: {listed(dependents)}</p>}
    {errors.length > 0 && (
      <Message tone="warning">These show an error, and would in a copy: {listed(errors)}</Message>
    )}
  </li>
);

export function Share({ isShown }: { isShown: boolean }): VNode {
  const { workbook } = usePane();
  const search = useTask<SheetUse[]>();
  const writing = useTask<Written>();
  const uses = search.value;
  function look(): void {
    writing.reset();
    search.run(async () => addInUse(await readSheets(workbook)));
  }
  useEffect(() => {
    if (isShown) look();
  }, [isShown]);
  // The sheets are read again, since they may have changed while the list was on show.
  const write = (): Promise<Written> =>
    writeSheets(workbook, async (taken) => valuesCopies(await readSheets(workbook), taken), { isCopy: true });

  return (
    <Screen
      title="Prepare to share"
      status={<WriteStatus task={writing}>The originals are unchanged.</WriteStatus>}
      actions={
        <>
          <Button onClick={look}>Look again</Button>
          <WriteButton task={writing} write={write} isUnavailable={!uses?.length}>
            Copy as values
          </WriteButton>
        </>
      }
    >
      <p>
        Without Hazardline, a colleague sees #NAME? in its formulas. A copy of those sheets as values opens
        anywhere.
      </p>
      {search.isBusy && <progress aria-label="Reading the workbook" />}
      {search.problem && <Message tone="error">{search.problem.text}</Message>}
      {uses?.length === 0 && (
        <Message tone="success">No cell needs the add-in. Share the workbook as it is.</Message>
      )}
      {uses && uses.length > 0 && (
        <>
          <Message tone="info">
            {counted(uses.length, 'sheet')} {uses.length === 1 ? 'needs' : 'need'} the add-in.
          </Message>
          <ul class="hz-stack">{uses.map(SheetCells)}</ul>
        </>
      )}
    </Screen>
  );
}
