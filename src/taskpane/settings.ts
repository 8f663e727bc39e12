import type { Workbook } from '../hosts/workbook';

/** Raised only for a change that this version could not read. New keys and sections need none. */
const VERSION = 1;

type Json = Record<string, unknown>;

export interface Preferences {
  readonly values: Readonly<Record<string, string>>;
  /** Set where the workbook holds settings that cannot be used, and so are never overwritten. */
  readonly notice?: string;
}

const isRecord = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** All that is stored and the section's part of it, or why it cannot be used. */
async function readStored(workbook: Workbook, section: string): Promise<{ all: Json; own: Json } | string> {
  const text = await workbook.readSettings();
  const all = text ? parsed(text) : { version: VERSION };
  const own = isRecord(all) ? (all[section] ?? {}) : undefined;
  if (isRecord(all) && all.version === VERSION && isRecord(own)) return { all, own };
  const isNewer = isRecord(all) && typeof all.version === 'number' && all.version > VERSION;
  const cause = isNewer ? 'come from a newer Hazardline' : 'cannot be read';
  return `The settings saved in this workbook ${cause}. They are left as they are, and the usual defaults apply.`;
}

/** The answers that a wizard last wrote a sheet with in this workbook. */
export async function loadPreferences(workbook: Workbook, section: string): Promise<Preferences> {
  const stored = await readStored(workbook, section);
  if (typeof stored === 'string') return { values: {}, notice: stored };
  const texts = Object.entries(stored.own).filter(([, value]) => typeof value === 'string');
  return { values: Object.fromEntries(texts) as Record<string, string> };
}

/** Keeps every key that it does not know. */
export async function savePreferences(
  workbook: Workbook,
  section: string,
  values: Preferences['values'],
): Promise<void> {
  const stored = await readStored(workbook, section);
  if (typeof stored === 'string') return;
  await workbook.saveSettings(JSON.stringify({ ...stored.all, [section]: { ...stored.own, ...values } }));
}
