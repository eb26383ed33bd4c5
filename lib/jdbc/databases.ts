import type { Database } from "./driver";

export const DATABASE_TITLES = Object.freeze({ sqlite: "SQLite", postgresql: "PostgreSQL" });

/** A database that scripts can run on. */
export type DatabaseName = "sqlite" | "postgresql";

export const DATABASE_NAMES = Object.keys(DATABASE_TITLES) as DatabaseName[];

/** Gives the same `Database` each time that it is asked for a name. */
export type LoadDatabase = (name: DatabaseName) => Promise<Database>;

export function isDatabaseName(name: unknown): name is DatabaseName {
  return DATABASE_NAMES.some((known) => known === name);
}

/** A failure is not remembered. */
export function loadingOnce(loaders: Record<DatabaseName, () => Promise<Database>>): LoadDatabase {
  const loading = new Map<DatabaseName, Promise<Database>>();
  return (name) => {
    const database = loading.get(name) ?? loaders[name]();
    loading.set(name, database);
    database.catch(() => loading.delete(name));
    return database;
  };
}
