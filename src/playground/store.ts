import type { IWorkbookData } from '@univerjs/core';

/** Raise it when older versions could no longer read what is stored. */
const FORMAT = 1;

const DATABASE = 'hazardline';
const TABLE = 'playground';
const KEY = 'workbook';

interface StoredRecord {
  readonly format: number;
  /** New with every save, so that a tab can tell whether another has saved since it looked. */
  readonly revision: string;
  readonly workbook: IWorkbookData;
}

export type Stored =
  | { readonly state: 'empty' }
  | { readonly state: 'readable'; readonly workbook: IWorkbookData }
  | { readonly state: 'newer' | 'damaged' };

/** Another tab has saved since this one last loaded or saved. */
export class ConflictError extends Error {}

const resultOf = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

function isWorkbook(workbook: IWorkbookData | undefined): workbook is IWorkbookData {
  const order = workbook?.sheetOrder;
  return Array.isArray(order) && order.length > 0 && order.every((id) => workbook?.sheets?.[id]?.id === id);
}

/** The workbook that the browser keeps. IndexedDB holds far more than localStorage, and has transactions. */
export class Store {
  private database: IDBDatabase | undefined;
  private revision: string | undefined;
  /** What `load` found, whatever it was. */
  found: unknown;

  async load(): Promise<Stored> {
    const record: StoredRecord | undefined = await resultOf((await this.table('readonly')).get(KEY));
    this.found = record;
    this.revision = record?.revision;
    if (record === undefined) return { state: 'empty' };
    if (record?.format > FORMAT) return { state: 'newer' };
    const isReadable = record?.format === FORMAT && isWorkbook(record.workbook);
    return isReadable ? { state: 'readable', workbook: record.workbook } : { state: 'damaged' };
  }

  /** If it fails, what was stored stays as it was. */
  async save(workbook: IWorkbookData, { overwrite = false } = {}): Promise<void> {
    const table = await this.table('readwrite');
    const current: StoredRecord | undefined = await resultOf(table.get(KEY));
    if (!overwrite && current && current.revision !== this.revision) throw new ConflictError();
    const revision = crypto.getRandomValues(new Uint32Array(2)).join('-');
    table.put({ format: FORMAT, revision, workbook } satisfies StoredRecord, KEY);
    await new Promise((resolve, reject) => {
      table.transaction.oncomplete = resolve;
      table.transaction.onabort = () => reject(table.transaction.error);
    });
    this.revision = revision;
  }

  private async table(mode: IDBTransactionMode): Promise<IDBObjectStore> {
    if (!this.database) {
      const request = indexedDB.open(DATABASE);
      request.onupgradeneeded = () => request.result.createObjectStore(TABLE);
      this.database = await resultOf(request);
    }
    return this.database.transaction(TABLE, mode).objectStore(TABLE);
  }
}
