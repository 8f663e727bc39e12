import { useRef, useState } from 'preact/hooks';
import type { Workbook, WorkbookFile } from '../../hosts/workbook';
import type { PortableCopy } from '../../hosts/xlsx/portable/portableCopy';
import { checkFileSize } from '../../read/files/fileSize';

export interface CopyRequest {
  /** In place of the open workbook. */
  readonly file?: File;
  readonly asValues: boolean;
}

export interface Copy extends PortableCopy, Pick<WorkbookFile, 'name' | 'notices'> {}

interface Check {
  readonly isBusy?: boolean;
  readonly copy?: Copy;
  readonly failure?: unknown;
}

async function fileOf(chosen: File): Promise<WorkbookFile> {
  checkFileSize(chosen.size);
  return { name: chosen.name, bytes: new Uint8Array(await chosen.arrayBuffer()), notices: [] };
}

async function copyOf(
  workbook: Workbook,
  { file, asValues }: CopyRequest,
  signal: AbortSignal,
): Promise<Copy> {
  const { name, bytes, notices } = await (file ? fileOf(file) : workbook.readFile());
  const { portableCopy } = await import('../../hosts/xlsx/portable/portableCopy');
  return {
    ...(await portableCopy(bytes, { asValues, signal })),
    name: `${name.replace(/\.\w+$/, '')} ${asValues ? 'values' : 'portable'}.xlsx`,
    notices,
  };
}

/** The last copy made. `make` gives a new one, or undefined if it failed or was overtaken; `forget` drops either. */
export function useCopy(workbook: Workbook): Check & {
  make(request: CopyRequest): Promise<Copy | undefined>;
  forget(): void;
} {
  const [check, setCheck] = useState<Check>({});
  const running = useRef<AbortController | undefined>(undefined);
  function forget(): void {
    running.current?.abort();
    setCheck({});
  }
  async function make(request: CopyRequest): Promise<Copy | undefined> {
    forget();
    const { signal } = (running.current = new AbortController());
    setCheck({ isBusy: true });
    const made: Check = await copyOf(workbook, request, signal).then(
      (copy) => ({ copy }),
      (failure) => ({ failure }),
    );
    if (signal.aborted) return undefined;
    setCheck(made);
    return made.copy;
  }
  return { ...check, make, forget };
}
