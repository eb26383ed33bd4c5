// The twin of the recorder's PostgresqlQuestions.java.
import {
  Calendar,
  Currency,
  OffsetTime,
  roundTrip,
  Temporal,
  Timestamp,
  TimeZone,
  Types,
} from "typecase";
import { beforeAll, expect, test } from "vitest";
import { box, Plain } from "../../orm/testing/box-types";
import { ask, listed, notesOf, recordedAnswer } from "../../orm/testing/questions";
import { holding, thing } from "../../orm/testing/thing";
import { startOn } from "../../runner/testing/run";

beforeAll(() => startOn("postgresql"));

function cellAfter(sqlType, bind) {
  const type = Object.assign(new Plain(), { nullSafeSet: (st) => bind(st) });
  const [{ cells, error }] = roundTrip(type, [box("a")], { sqlType });
  if (error) {
    throw error;
  }
  return cells[0];
}

const json = '{"b": 1,  "a": 2}';
for (const column of ["json", "jsonb"]) {
  ask(`setString into ${column}`, () => cellAfter(column, (st) => st.setString(1, json)));
  ask(`setObject into ${column}`, () => cellAfter(column, (st) => st.setObject(1, json)));
  ask(`setObject as OTHER into ${column}`, () =>
    cellAfter(column, (st) => st.setObject(1, json, Types.OTHER)),
  );
  ask(`setNull as OTHER into ${column}`, () =>
    cellAfter(column, (st) => st.setNull(1, Types.OTHER)),
  );
}
ask("setObject of a Currency", () =>
  cellAfter("text", (st) => st.setObject(1, Currency.getInstance("EUR"))),
);
ask("a lone surrogate", () => cellAfter("text", (st) => st.setString(1, "a\ud800b")));
ask("an OffsetDateTime", () => {
  const [{ loaded }] = roundTrip("OffsetDateTime", [
    Temporal.ZonedDateTime.from("2024-01-01T18:00[+09:00]"),
  ]);
  return loaded.toString({ smallestUnit: "minute", timeZoneName: "never" }).replace("+00:00", "Z");
});
ask("an OffsetTime", () => roundTrip("OffsetTime", [OffsetTime.parse("09:30:15+01:00")])[0].loaded);
for (const column of ["timestamp", "timestamptz"]) {
  const tokyo = Calendar.getInstance(TimeZone.getTimeZone("Asia/Tokyo"));
  ask(`a Timestamp in Tokyo into ${column}`, () =>
    cellAfter(column, (st) => st.setTimestamp(1, new Timestamp(0), tokyo)),
  );
}

const fail = (session) =>
  expect(() => session.createSQLQuery("select 1 / 0").list()).toThrow("division by zero");
const ids = (session) => listed(session.createQuery("select id from Thing").list());

ask("a query after an error", () => holding({}).inTransaction((s) => [fail(s), ids(s)]));
ask("the rows after an error and a commit", () => {
  const factory = holding({});
  expect(
    notesOf(() => factory.inTransaction((s) => [s.save(thing(1n)), s.flush(), fail(s)])),
  ).toContain("rolled everything back");
  return factory.inTransaction(ids);
});
ask("a query after an error and a rollback to a savepoint", () =>
  holding({}, [thing(1n)]).inTransaction((s) => {
    s.createSQLQuery("savepoint mine").executeUpdate();
    fail(s);
    s.createSQLQuery("rollback to mine").executeUpdate();
    return ids(s);
  }),
);

const withCode = (code) => () =>
  holding({ properties: { content: Object.assign(new Plain(), { sqlTypes: () => [code] }) } });

test.each(
  Object.entries({
    "a cast with two colons": () =>
      holding({}).inTransaction((s) => s.createSQLQuery("select 1::text").list()),
    "a column named user": () =>
      holding({ properties: { name: { type: "string", column: "user" } } }, [thing(1n)]),
    "the column for the JDBC type 16": withCode(Types.BOOLEAN),
    "the column for the JDBC type 7": withCode(Types.REAL),
    "the column for the JDBC type 3": withCode(Types.DECIMAL),
  }),
)("%s is accepted, with a note that names the real exception", (question, work) => {
  expect(notesOf(work)).toContain(recordedAnswer(question).error);
});
