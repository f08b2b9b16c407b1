/** Models kept in the browser's IndexedDB, one record for each. */

import type { ModelDocument } from "kumiki";
import type { Draft } from "../extension/types.ts";

export const RECORD_VERSION = 1;

/** What the list of kept models needs. It is stored apart, so that listing reads no model. */
export interface Summary {
  id: string;
  name: string;
  /** When it was written, in ms since 1970. */
  time: number;
  /** It holds work that is in no file. */
  unsaved: boolean;
}

export interface ModelRecord extends Summary {
  version: number;
  document: ModelDocument;
  /** For undo and for redo, the nearest first. */
  earlier: ModelDocument[];
  later: ModelDocument[];
  selection: string[];
  draft?: Draft;
}

const STORES = ["summaries", "models"];

function settled<Value>(request: IDBRequest<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export class Records {
  readonly #database: IDBDatabase;

  private constructor(database: IDBDatabase) {
    this.#database = database;
    database.onversionchange = () => database.close();
  }

  static async open(): Promise<Records> {
    const request = indexedDB.open("kumiki", 1);
    request.onupgradeneeded = () => {
      for (const name of STORES) request.result.createObjectStore(name, { keyPath: "id" });
    };
    return new Records(await settled(request));
  }

  /** The newest first. */
  async list(): Promise<Summary[]> {
    const all: Summary[] = await settled(
      this.#database.transaction("summaries").objectStore("summaries").getAll(),
    );
    return all.sort((a, b) => b.time - a.time);
  }

  read(id: string): Promise<ModelRecord | undefined> {
    return settled(this.#database.transaction("models").objectStore("models").get(id));
  }

  /** The write is under way when this returns, so it outlives the page. */
  write(record: ModelRecord): Promise<void> {
    const { id, name, time, unsaved } = record;
    return this.#change((summaries, models) => {
      models.put(record);
      summaries.put({ id, name, time, unsaved } satisfies Summary);
    });
  }

  remove(id: string): Promise<void> {
    return this.#change((...stores) => {
      for (const store of stores) store.delete(id);
    });
  }

  #change(change: (...stores: IDBObjectStore[]) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      const transaction = this.#database.transaction(STORES, "readwrite");
      transaction.oncomplete = () => resolve();
      transaction.onabort = () => reject(transaction.error);
      change(...STORES.map((name) => transaction.objectStore(name)));
      transaction.commit();
    });
  }
}
