import { useEffect, useRef, useState, type FormEvent, type ReactNode } from "react";
import type { DatabaseName } from "@/lib/jdbc/databases";
import { plural } from "@/lib/runner/summary";
import type { SqlOutcome } from "@/lib/runner/tables";
import { Failure } from "../report/failure";
import { Tables } from "../report/logs";
import { RowTable } from "../report/parts";
import { Button, CodeInput } from "../ui/controls";
import { Message } from "../ui/message";
import { Sentence } from "../ui/sentence";
import { download } from "./download";
import type { Result } from "./use-run";

const EXTENSIONS: Record<DatabaseName, string> = { sqlite: "sqlite", postgresql: "sql" };

/** The run's tables, and a prompt whose changes last until the next run. */
export function DatabaseView({
  result,
  fileName,
  sql,
  onSqlChange,
}: {
  result: Result;
  fileName: string;
  sql: string;
  onSqlChange(sql: string): void;
}): ReactNode {
  const [state, setState] = useState(
    () => changed.get(result) ?? { database: result.database, tables: result.report.tables },
  );
  const [answer, setAnswer] = useState<Partial<SqlOutcome> | "waiting">();
  const pending = useRef<AbortController>(null);
  useEffect(() => () => pending.current?.abort(), []);
  const { database, tables } = state;
  const engine = result.report.database;
  const extension = EXTENSIONS[engine];
  const example = tables[0]
    ? `select * from "${tables[0].name.replaceAll('"', '""')}"`
    : "select 1";

  async function execute(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (answer === "waiting") {
      return;
    }
    pending.current = new AbortController();
    const { signal } = pending.current;
    setAnswer("waiting");
    const { sandbox } = await import("./page-sandbox");
    const outcome = await sandbox.query(engine, database!, sql.trim() || example, signal);
    if ("database" in outcome) {
      changed.set(result, outcome);
      setState(outcome);
    }
    setAnswer(outcome);
  }

  return (
    <>
      {database && (
        <form className="flex flex-wrap gap-1.5 print:hidden" onSubmit={execute}>
          <CodeInput
            className="flex-[1_1_240px]"
            aria-label="SQL prompt"
            placeholder={example}
            value={sql}
            spellCheck={false}
            autoCapitalize="off"
            onChange={({ target }) => onSqlChange(target.value)}
          />
          <Button type="submit">Execute</Button>
          {answer === "waiting" && <Button onClick={() => pending.current?.abort()}>Cancel</Button>}
          <Button onClick={() => download(`${fileName}.${extension}`, database)}>
            Download .{extension}
          </Button>
        </form>
      )}
      <div
        data-part="sql-answer"
        className="border-accent not-empty:border-l-2 not-empty:px-2.5 not-empty:py-1.5 empty:-mb-3.5"
        aria-live="polite"
      >
        {typeof answer === "object" && answer.error && <Failure error={answer.error} />}
        {typeof answer === "object" && answer.rows && <RowTable {...answer.rows} />}
        {typeof answer === "object" && !answer.error && !answer.rows && (
          <p>Done: {plural(answer.changed ?? 0, "row")} changed.</p>
        )}
        {typeof answer === "object" &&
          answer.notes?.map((note) => (
            <Message key={note} tone="note">
              <Sentence>{note}</Sentence>
            </Message>
          ))}
      </div>
      <Tables tables={tables} />
    </>
  );
}

// So that a look at another view does not undo the prompt's changes.
const changed = new WeakMap<Result, Pick<SqlOutcome, "database" | "tables">>();
