// The open workbook as a file, and a file as a new workbook.
import { checkFileSize } from '../../read/files/fileSize';
import { WorkbookError, type WorkbookFile } from '../workbook';
import { explained } from './batch';
import { readState } from './readState';

/** The most that Excel on an iPad gives at once. */
const SLICE_BYTES = 65_536;

const MANUAL = 'Calculation is set to manual. Press F9 first, or the copy may start from old figures.';
const MACROS = 'The copy may be without this workbook’s macros.';

const answerOf = <T>(ask: (done: (result: Office.AsyncResult<T>) => void) => void): Promise<T> =>
  new Promise((resolve, reject) =>
    ask(({ status, value, error }) =>
      status === Office.AsyncResultStatus.Succeeded ? resolve(value) : reject(error),
    ),
  );

async function bytesOf(file: Office.File): Promise<Uint8Array> {
  checkFileSize(file.size);
  const bytes = new Uint8Array(file.size);
  for (let index = 0; index < file.sliceCount; index++) {
    const { data } = await answerOf<Office.Slice>((done) => file.getSliceAsync(index, done)).catch(
      unreadable,
    );
    bytes.set(data, index * SLICE_BYTES);
  }
  return bytes;
}

function unreadable(cause: unknown): never {
  throw new WorkbookError(
    'This Excel does not let an add-in read the open workbook. Save it as an .xlsx file, and choose that file here.',
    { cause },
  );
}

/** Microsoft documents this for Windows and Mac only. On the web it is reported both to work and to fail. */
export async function readFile(): Promise<WorkbookFile> {
  const { calculatesManually } = await readState();
  const { document } = Office.context;
  const file = await answerOf<Office.File>((done) =>
    document.getFileAsync(Office.FileType.Compressed, { sliceSize: SLICE_BYTES }, done),
  ).catch(unreadable);
  const name = /[^/\\]+\.xls[xmb]?$/i.exec(document.url ?? '')?.[0] ?? 'Workbook.xlsx';
  const notices = [...(calculatesManually ? [MANUAL] : []), ...(/m$/i.test(name) ? [MACROS] : [])];
  try {
    return { name, bytes: await bytesOf(file), notices };
  } finally {
    // Excel keeps two such files at most.
    file.closeAsync();
  }
}

function base64Of(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

export async function openFile(bytes: Uint8Array): Promise<void> {
  try {
    await Excel.createWorkbook(base64Of(bytes));
  } catch (error) {
    throw explained(error);
  }
}
