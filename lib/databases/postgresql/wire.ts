import type { messages, PGlite } from "@electric-sql/pglite";
import { DatabaseError } from "../../jdbc/driver";
import type { PgliteLibrary } from "./instance";

/** A parameter as it is sent. A type of 0 leaves it to the server. */
export interface WireParameter {
  readonly oid: number;
  readonly value: string | Uint8Array | null;
}

/** The answer to one statement, with each cell as PostgreSQL's own text. */
export interface Answer {
  readonly fields: readonly { name: string; dataTypeID: number }[];
  readonly rows: (string | null)[][];
  /** As in "INSERT 0 1". */
  readonly tag: string;
}

/** The status with which PGlite leaves a statement that PostgreSQL has refused. */
const ORDINARY_ERROR = 100;
/** Messages that can come after a statement's end. */
const UNASKED = /^(readyForQuery|parameterStatus|notice|notification)$/;
const STOPPED =
  "PostgreSQL stopped answering, which some statements cause in its WebAssembly build. Its data is lost, and the next run gets a new one";

/** PostgreSQL's protocol, spoken without waiting: PGlite has answered by the time it returns its promise. */
export class Wire {
  /** True from the first statement that got no proper answer. */
  isBroken = false;
  isInTransaction = false;
  wasUsed = false;

  constructor(
    private readonly pglite: PGlite,
    private readonly protocol: PgliteLibrary["protocol"],
  ) {
    // PGlite goes on after a crash, such as a stack overflow, as if nothing had happened.
    const runtime = pglite.Module;
    const step = runtime._PostgresMainLoopOnce;
    runtime._PostgresMainLoopOnce = () => {
      try {
        step();
      } catch (thrown) {
        this.isBroken ||= (thrown as { status?: number }).status !== ORDINARY_ERROR;
        throw thrown;
      }
    };
  }

  /** Any number of statements, without parameters. */
  run(sql: string): Answer[] {
    return this.#exchange(sql, [this.protocol.serialize.query(sql)]);
  }

  execute(sql: string, parameters: readonly WireParameter[], shownSql = sql): Answer {
    const { serialize } = this.protocol;
    const [answer] = this.#exchange(shownSql, [
      serialize.parse({ text: sql, types: parameters.map(({ oid }) => oid) }),
      serialize.bind({ values: parameters.map(({ value }) => value) }),
      serialize.describe({ type: "P" }),
      serialize.execute({}),
      serialize.sync(),
    ]);
    return answer ?? { fields: [], rows: [], tag: "" };
  }

  #exchange(sql: string, request: readonly Uint8Array[]): Answer[] {
    if (/(^|;)\s*copy\b[^;]*\bfrom\s+stdin\b/i.test(sql)) {
      throw new DatabaseError("copy from stdin cannot be run here. Use insert", "other", sql);
    }
    const received = this.isBroken ? [] : this.#send(request);
    const last = received.findLast(({ name }) => name === "readyForQuery");
    const refusal = received.find(({ name }) => name === "error") as
      messages.DatabaseError | undefined;
    // After some crashes it says that it is ready, without having ended the statement.
    const isEnded = /^(commandComplete|emptyQuery|error)$/.test(
      received.filter(({ name }) => !UNASKED.test(name)).at(-1)?.name ?? "",
    );
    if (
      this.isBroken ||
      !last ||
      !isEnded ||
      refusal?.severity === "FATAL" ||
      refusal?.severity === "PANIC"
    ) {
      this.isBroken = true;
      throw new DatabaseError(STOPPED, "other", sql);
    }
    this.isInTransaction = (last as messages.ReadyForQueryMessage).status !== "I";
    if (refusal) {
      const text = [refusal.message, refusal.detail, refusal.hint]
        .filter(Boolean)
        .map((part) => part!.replace(/\.$/, ""));
      throw DatabaseError.ofState(text.join(". "), refusal.code!, sql);
    }
    return answersIn(received);
  }

  #send(request: readonly Uint8Array[]): messages.BackendMessage[] {
    this.wasUsed = true;
    const bytes = new Uint8Array(request.reduce((sum, { length }) => sum + length, 0));
    let offset = 0;
    for (const message of request) {
      bytes.set(message, offset);
      offset += message.length;
    }
    const chunks: Uint8Array[] = [];
    const onRawData = (chunk: Uint8Array): void => void chunks.push(chunk.slice());
    // A failure shows as an answer that does not end properly.
    this.pglite.execProtocolRawStream(bytes, { syncToFs: false, onRawData }).catch(() => {});
    const received: messages.BackendMessage[] = [];
    const parser = new this.protocol.Parser();
    for (const chunk of chunks) {
      parser.parse(chunk, (message) => received.push(message));
    }
    return received;
  }
}

function answersIn(received: readonly messages.BackendMessage[]): Answer[] {
  const answers: Answer[] = [];
  let fields: Answer["fields"] = [];
  let rows: Answer["rows"] = [];
  for (const message of received) {
    if (message.name === "rowDescription") {
      fields = (message as messages.RowDescriptionMessage).fields;
    } else if (message.name === "dataRow") {
      rows.push((message as messages.DataRowMessage).fields);
    } else if (message.name === "commandComplete") {
      answers.push({ fields, rows, tag: (message as messages.CommandCompleteMessage).text });
      fields = [];
      rows = [];
    }
  }
  return answers;
}

export function changedRows({ tag }: Answer): number {
  return Number(/^(?:INSERT \d+|UPDATE|DELETE|MERGE) (\d+)$/.exec(tag)?.[1] ?? 0);
}
