import type * as Library from "@electric-sql/pglite";

/** PGlite's code. It is handed in, so that nothing of it is loaded until PostgreSQL is asked for. */
export type PgliteLibrary = Pick<typeof Library, "PGlite" | "protocol">;

/** The files of PostgreSQL, each in gzip's format. */
export const POSTGRESQL_FILES = ["engine.wasm", "support.data", "cluster.tar"] as const;
export type PostgresqlFiles = Record<(typeof POSTGRESQL_FILES)[number], ArrayBuffer>;

const SETTINGS = [
  "shared_buffers=4MB",
  // PostgreSQL's own check must come before the end of WebAssembly's stack.
  "max_stack_depth=100kB",
  "log_startup_progress_interval=0",
  "timezone=UTC",
];

export function startParameters({ PGlite }: PgliteLibrary): string[] {
  return [...PGlite.defaultStartParams, ...SETTINGS.flatMap((setting) => ["-c", setting])];
}

export function gunzip(file: ArrayBuffer): Promise<ArrayBuffer> {
  return new Response(
    new Blob([file]).stream().pipeThrough(new DecompressionStream("gzip")),
  ).arrayBuffer();
}

/** Returns a function that starts a PostgreSQL with an empty database, from those bytes alone. */
export async function prepareInstances(
  library: PgliteLibrary,
  files: PostgresqlFiles,
): Promise<() => Promise<Library.PGlite>> {
  const [module, support, cluster] = await Promise.all([
    gunzip(files["engine.wasm"]).then((bytes) => WebAssembly.compile(bytes)),
    gunzip(files["support.data"]),
    gunzip(files["cluster.tar"]),
  ]);
  return () =>
    library.PGlite.create({
      pgliteWasmModule: module,
      // Never run, but without one PGlite would fetch it.
      initdbWasmModule: module,
      fsBundle: new Blob([support]),
      loadDataDir: new Blob([cluster], { type: "application/x-tar" }),
      startParams: startParameters(library),
      extensions: { withoutTimers: withoutTimers(module) },
    });
}

/** PostgreSQL's timers would hold Node open, and outlive a run in the sandbox. */
function withoutTimers(module: WebAssembly.Module): Library.Extension {
  function instantiateWasm(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ): object {
    imports.env._setitimer_js = (): number => 0;
    void WebAssembly.instantiate(module, imports).then((instance) => done(instance, module));
    return {};
  }
  return {
    name: "withoutTimers",
    setup: async (_pglite, options) => ({ emscriptenOpts: { ...options, instantiateWasm } }),
  };
}
