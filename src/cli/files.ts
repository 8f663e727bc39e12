import { randomUUID } from 'node:crypto';
import {
  createReadStream,
  fstatSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { promisify } from 'node:util';
import { InputError } from '../engine/errors';
import { checkFileSize } from '../read/files/fileSize';
import { sourceFromFile } from '../read/files/source';
import type { Source } from '../read/source';

export const STANDARD_INPUT = '-';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  ENOSPC: 'the disk is full',
  EFBIG: 'the file is too large',
  EPIPE: 'its reader closed it',
  EROFS: 'the disk is read-only',
};

function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** Counts as it reads, since a pipe has no size to ask for. */
async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of path === STANDARD_INPUT ? process.stdin : createReadStream(path)) {
    checkFileSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function reading<T>(path: string, interpret: (bytes: Uint8Array) => T | Promise<T>): Promise<T> {
  try {
    return await interpret(await readBytes(path));
  } catch (error) {
    throw new InputError(
      path,
      error instanceof InputError ? error.problem : `cannot be read: ${causeOf(error)}.`,
    );
  }
}

export const readWhole = (path: string): Promise<Uint8Array> => reading(path, (bytes) => bytes);

export const readSource = (path: string, encoding?: string): Promise<Source> =>
  reading(path, (bytes) => sourceFromFile(bytes, encoding, path === STANDARD_INPUT ? undefined : path));

function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Through a link of either kind, or as standard input. Some file systems number every file 0. */
function isSameFile(input: string, path: string): boolean {
  if (input !== STANDARD_INPUT && !statusOf(input)) return false;
  const read = input === STANDARD_INPUT ? fstatSync(0, { bigint: true }) : statSync(input, { bigint: true });
  const { dev, ino } = statSync(path, { bigint: true });
  if (ino) return read.dev === dev && read.ino === ino;
  return input !== STANDARD_INPUT && realpathSync(input) === realpathSync(path);
}

/** Refuses a place that the result may not go to. */
function checkTarget(path: string, force: boolean, inputs: readonly string[] = []): void {
  const refuse = (problem: string): InputError => new InputError('--out', `${path} ${problem}`);
  if (!statusOf(dirname(path))?.isDirectory()) throw refuse('is in a folder that does not exist.');
  const existing = statusOf(path);
  if (!existing) return;
  if (!existing.isFile()) throw refuse('is not a file. Name a .csv or .xlsx file.');
  if (inputs.some((input) => isSameFile(input, path))) throw refuse('is an input. Choose another name.');
  if (!force) throw refuse('exists. Add --force to replace it.');
}

/** Checks --out before any work is done, and says whether it names a workbook. */
export function checkOut(
  out: string | undefined,
  force: boolean,
  inputs: readonly (string | undefined)[],
): boolean {
  if (out === undefined) return false;
  const format = extname(out).toLowerCase();
  if (/^\.(xls[mb]?|ods)$/.test(format))
    throw new InputError('--out', `cannot write ${format} files. Use .xlsx or .csv.`);
  checkTarget(
    out,
    force,
    inputs.filter((input) => input !== undefined),
  );
  return format === '.xlsx';
}

/** Resolves once all of it has been taken. Node's own stream drops what a full disk leaves of a write to a file. */
export async function writeOutput(text: string): Promise<void> {
  try {
    if (fstatSync(process.stdout.fd).isFile()) writeFileSync(process.stdout.fd, text);
    else await promisify(process.stdout.write.bind(process.stdout) as Writer)(text);
  } catch (error) {
    throw new InputError('standard output', `was not written in full: ${causeOf(error)}.`);
  }
}

type Writer = (text: string, done: (error?: Error | null) => void) => void;

/** Writes beside the target and then renames, so that the target is either as it was or complete. */
export function writeWhole(path: string, content: string | Uint8Array, force: boolean): void {
  checkTarget(path, force);
  const existing = statusOf(path);
  const target = existing ? realpathSync(path) : path;
  const draft = join(dirname(target), `.hazardline-${randomUUID()}`);
  // With a listener, a signal waits for the rename instead of leaving the draft behind.
  for (const signal of ['SIGINT', 'SIGTERM'] as const)
    process.once(signal, () => process.kill(process.pid, signal));
  try {
    writeFileSync(draft, content, { flag: 'wx', flush: true, mode: existing?.mode });
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new InputError('--out', `${path} cannot be written: ${causeOf(error)}.`);
  }
}
