// What the twins of the recorder's Questions.java share.
import { expect, test } from "vitest";
import questions from "../../facts/3.6/questions.json";
import onPostgresql from "../../facts/3.6/postgresql/questions.json";
import { statementsOf } from "../../lab/attempt";
import { environment } from "../environment";
import { Note } from "../events";
import { Thing } from "./thing";

/** As Java prints a list. */
export const listed = (items) => `[${items.map(String).join(", ")}]`;
export const first = (session) => session.get(Thing, 1n);

export function statements(factory, work) {
  const sent = statementsOf(() => factory.inTransaction(work));
  return listed(
    sent.map(({ sql, parameters }) =>
      sql.startsWith("select") ? "select" : `${sql} ${listed(parameters.map(({ cell }) => cell))}`,
    ),
  );
}

export function notesOf(work) {
  return environment()
    .events.capture(Note, work)
    .map(({ text }) => text)
    .join("\n");
}

export function recordedAnswer(question) {
  const { answer, error } = [...questions, ...onPostgresql].find(
    (each) => each.question === question,
  );
  return { answer, error };
}

/** Tests that `work` gives Hibernate's recorded answer, or its exception. */
export function ask(question, work) {
  test(question, () => {
    let outcome;
    try {
      outcome = { answer: String(work()) };
    } catch (error) {
      outcome = { error: error.name };
    }
    expect(outcome).toEqual(recordedAnswer(question));
  });
}
