// A fresh database for each run. Dropping schemas would leave roles, settings and counters behind,
// and a new instance takes far longer than a run. So the memory and the files are put back instead,
// which relies on the inside of Emscripten's file system.
import type { PGlite } from "@electric-sql/pglite";

interface FileNode {
  contents?: Uint8Array | Record<string, FileNode> | null;
  mtime: number;
}

interface Runtime {
  readonly HEAPU8: Uint8Array;
  _malloc(bytes: number): number;
  _free(address: number): void;
  readonly FS: {
    root: FileNode;
    nameTable: FileNode[];
    streams: ({ fd: number; shared: object } | null)[];
    open(path: unknown, ...rest: unknown[]): unknown;
  };
}

/** Stands in a file's time until the file is written. */
const UNTOUCHED = 1;
/** More than a started PostgreSQL has taken in all, so no gap in its heap can hold it. */
const LARGER_THAN_HEAP = 48 * 1024 * 1024;

export class Snapshot {
  readonly #runtime: Runtime;
  readonly #memory: Uint8Array;
  readonly #nameTable: FileNode[];
  readonly #streams: Runtime["FS"]["streams"];
  readonly #positions: object[];
  readonly #nodes = new Map<FileNode, FileNode>();
  /** False once a library has been loaded, since the runtime keeps track of that outside the memory. */
  isRestorable = true;

  constructor(pglite: PGlite) {
    this.#runtime = pglite.Module as unknown as Runtime;
    const length = usedLength(this.#runtime);
    const { HEAPU8, FS } = this.#runtime;
    this.#memory = HEAPU8.slice(0, length);
    this.#nameTable = [...FS.nameTable];
    this.#streams = [...FS.streams];
    this.#positions = FS.streams.map((stream) => ({ ...stream?.shared }));
    this.#remember(FS.root);
    const { open } = FS;
    FS.open = (path, ...rest) => {
      this.isRestorable &&= !String(path).endsWith(".so");
      return open.call(FS, path, ...rest);
    };
  }

  restore(): void {
    const { HEAPU8, FS } = this.#runtime;
    HEAPU8.set(this.#memory);
    for (const [node, saved] of this.#nodes) {
      const isWritten = node.mtime !== UNTOUCHED || !(saved.contents instanceof Uint8Array);
      const contents = isWritten ? copyOf(saved.contents) : node.contents;
      Object.assign(node, saved, { contents });
    }
    FS.nameTable = [...this.#nameTable];
    FS.streams = [...this.#streams];
    for (const [fd, stream] of FS.streams.entries()) {
      if (stream) {
        // Closing a stream takes its number away.
        stream.fd = fd;
        Object.assign(stream.shared, this.#positions[fd]);
      }
    }
  }

  #remember(node: FileNode): void {
    node.mtime = UNTOUCHED;
    this.#nodes.set(node, { ...node, contents: copyOf(node.contents) });
    if (node.contents && !ArrayBuffer.isView(node.contents)) {
      Object.values(node.contents).forEach((child) => this.#remember(child));
    }
  }
}

function copyOf(contents: FileNode["contents"]): FileNode["contents"] {
  if (ArrayBuffer.isView(contents)) {
    return new Uint8Array(contents as Uint8Array);
  }
  return contents && { ...contents };
}

/** A block that fits in no gap starts where the heap ends. What lies beyond is set before it is read. */
function usedLength(runtime: Runtime): number {
  const end = runtime._malloc(LARGER_THAN_HEAP);
  runtime._free(end);
  if (end === 0 || end > LARGER_THAN_HEAP) {
    throw new Error("PostgreSQL took more memory to start than can be put back between runs.");
  }
  return end;
}
