import { openDB, type DBSchema, type IDBPDatabase } from 'idb';

/** A function that does one piece of work on a database at version 1. An open connection would block a later release's upgrade in another tab. */
export function database<Schema extends DBSchema>(name: string, create: (fresh: IDBPDatabase<Schema>) => void) {
  return async <T>(work: (open: IDBPDatabase<Schema>) => Promise<T>): Promise<T> => {
    const open = await openDB<Schema>(name, 1, { upgrade: create });
    return work(open).finally(() => open.close());
  };
}
