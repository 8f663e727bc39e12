import type { VNode } from 'preact';
import { HELP_INDEX_PATH } from '../../functions/help';
import { Screen } from '../components/Screens';
import { usePane } from '../context';
import { useTask } from '../useTask';
import { WriteButton, WriteStatus } from '../wizard/WriteStatus';
import { writeSheets, type Written } from '../wizard/writing';
import { BlankCells } from './BlankCells';

export function About({ isShown }: { isShown: boolean }): VNode {
  const { workbook } = usePane();
  const writing = useTask<Written>();
  async function check(): Promise<Written> {
    const { selfCheck } = await import('../../sheets/selfCheck');
    return writeSheets(workbook, selfCheck);
  }
  return (
    <Screen
      title="Hazardline"
      status={
        <WriteStatus task={writing}>
          The line under the first one’s title says whether every check passed.
        </WriteStatus>
      }
      actions={
        <WriteButton task={writing} write={check}>
          Run the self-check
        </WriteButton>
      }
    >
      <p>
        Credit risk in your spreadsheet. All is calculated on this device, and your numbers never leave it.
      </p>
      <a href={HELP_INDEX_PATH} target="_blank" rel="noopener">
        Open the function reference
      </a>
      <div class="hz-stack hz-tight">
        <h2>Self-check</h2>
        <p>
          To confirm the install, it writes a new sheet with every function beside its expected value, and a
          pass or fail for each. It also tries blank cells, a defined name, and a live sheet with its charts.
        </p>
      </div>
      <div class="hz-stack hz-tight">
        <h2>Blank cells</h2>
        {workbook.blankCheck ? (
          <BlankCells check={workbook.blankCheck} isShown={isShown} />
        ) : (
          <p>Here a blank cell always reaches a formula as a blank, never as 0.</p>
        )}
      </div>
      <div class="hz-stack hz-tight">
        <h2>Credits</h2>
        <p>
          Hazardline is open source, under the MIT licence. Its standard contract is an independent
          implementation of the ISDA CDS Standard Model, and is not endorsed by ISDA.
        </p>
      </div>
    </Screen>
  );
}
