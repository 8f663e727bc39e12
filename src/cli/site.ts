import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { InputError } from '../engine/errors';
import { LOCAL_ADDRESS } from '../hosts/excel/address';

export interface SiteRequest {
  /** The package's built files. */
  readonly dist: string;
  readonly directory: string;
  /** Where the directory will be served. */
  readonly url: string;
  /** Whether to write into a directory that holds something other than an earlier site. */
  readonly force?: boolean;
}

/** The add-in's share of dist/, which also holds the playground, the command and the library. */
const OF_THE_ADD_IN =
  /^(manifest\.xml$|functions\.js(on)?$|taskpane[./]|help\/|assets\/|licenses\/addin\.txt$)/;

async function addInFiles(dist: string): Promise<string[]> {
  const paths = await readdir(dist, { recursive: true });
  return paths.filter((path) => OF_THE_ADD_IN.test(path.replaceAll(sep, '/')));
}

/** The address as a folder, so that the add-in's paths can follow it. */
function baseOf(text: string): string {
  const refuse = (problem: string): InputError =>
    new InputError('--url', `${problem} Give the folder's address, such as https://example.com/hazardline/.`);
  if (!URL.canParse(text)) throw refuse(`"${text}" is not a web address.`);
  const { protocol, username, password, search, hash, origin, pathname } = new URL(text);
  if (protocol !== 'https:') throw refuse('Excel loads add-ins over HTTPS only.');
  if (username || password) throw refuse('a user name or password would be published in the manifest.');
  if (search || hash) throw refuse('the address cannot have a ? or # part.');
  if (/\.(html?|xml)$/i.test(pathname)) throw refuse('this names a file.');
  return origin + pathname.replace(/\/*$/, '/');
}

async function isEmptyOrSite(directory: string): Promise<boolean> {
  const names = (await readdir(directory)).filter((name) => !name.startsWith('.'));
  if (names.length === 0) return true;
  if (!names.includes('manifest.xml') || !names.includes('functions.js')) return false;
  return (await readFile(join(directory, 'manifest.xml'), 'utf8')).includes('<ProviderName>Hazardline<');
}

/** Writes the static add-in, with a manifest and function metadata that point at `url`. */
export async function writeSite({
  dist,
  directory,
  url,
  force,
}: SiteRequest): Promise<{ manifest: string; files: number }> {
  const base = baseOf(url);
  if (!existsSync(join(dist, 'functions.json')))
    throw new Error('The add-in is not built. Run npm run build.');
  if (resolve(directory) === resolve(dist))
    throw new InputError('DIR', 'is where Hazardline itself is installed. Choose another.');
  const addresses: Record<string, string> = {
    'manifest.xml': base.replaceAll('&', '&amp;'),
    'functions.json': base,
  };
  const paths = await addInFiles(dist);
  try {
    await mkdir(directory, { recursive: true });
    if (!force && !(await isEmptyOrSite(directory))) {
      throw new InputError(
        'DIR',
        `${directory} holds other files. Choose an empty directory, or add --force.`,
      );
    }
    for (const path of paths) {
      const content = await readFile(join(dist, path));
      const address = addresses[path];
      await mkdir(dirname(join(directory, path)), { recursive: true });
      await writeFile(
        join(directory, path),
        address ? String(content).split(LOCAL_ADDRESS).join(address) : content,
      );
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError(
      'DIR',
      `cannot write the site to ${directory} (${code}). Choose a directory that you can write to.`,
    );
  }
  return { manifest: join(directory, 'manifest.xml'), files: paths.length };
}
