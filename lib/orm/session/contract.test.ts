// The twin of the recorder's ContractQuestions.java, and what only the model can get wrong there.
import {
  component,
  Configuration,
  enumerated,
  manyToOne,
  roundTrip,
  StaleObjectStateException,
} from "typecase";
import { describe, expect, test } from "vitest";
import { Box, box, Plain } from "../testing/box-types";
import { ask, first, listed, statements } from "../testing/questions";
import { holding, thing, Thing } from "../testing/thing";

const named = { properties: { name: "string" } };
const versioned = (type) => ({ ...named, version: { name: "version", type } });
const at = (version) => thing(1n, null, { version });
const rename = (session) => {
  first(session).name = "n";
};

describe("versions", () => {
  for (const type of ["byte", "short", "integer", "long", "string"]) {
    ask(`a version of type ${type}`, () =>
      statements(holding(versioned(type), [at(null)]), rename),
    );
  }
  for (const type of ["timestamp", "dbtimestamp", "calendar"]) {
    ask(
      `a version of type ${type} is set at save`,
      () => holding(versioned(type), [at(null)]).inTransaction(first).version !== null,
    );
  }
  for (const version of [null, -1, 0, 5, 2147483647]) {
    ask(`save and change at version ${version}`, () =>
      statements(holding(versioned("integer")), (s) => {
        s.save(at(version));
        rename(s);
      }),
    );
  }
  ask("saveOrUpdate with no version", () =>
    statements(holding(versioned("integer")), (s) => s.saveOrUpdate(at(null))),
  );
  ask("saveOrUpdate with a version and no row", () =>
    statements(holding(versioned("integer")), (s) => s.saveOrUpdate(at(3))),
  );
  ask("change the version by hand", () =>
    statements(holding(versioned("integer"), [at(null)]), (s) => {
      first(s).version = 7;
    }),
  );
  ask("update with no row and no version property", () =>
    statements(holding(named), (s) => s.update(at(null))),
  );

  test("of two sessions that change one row, the second is refused", () => {
    const factory = holding(versioned("integer"), [at(null)]);
    const slow = factory.openSession();
    first(slow).name = "slow";
    factory.inTransaction(rename);
    expect(() => slow.flush()).toThrow(StaleObjectStateException);
    expect(factory.inTransaction(first)).toMatchObject({ name: "n", version: 1 });
  });

  test("a UserType with seed and next counts the versions", () => {
    const type = Object.assign(new Plain(), { seed: () => box("a"), next: () => box("b") });
    expect(statements(holding(versioned(type), [at(null)]), rename)).toContain("[b, n, 1, a]");
  });
});

describe("enums", () => {
  enum Status {
    Open = 10,
    Paid = 20,
    Void = -1,
  }
  for (const kind of ["ORDINAL", "STRING"]) {
    const mapping = { properties: { content: enumerated(Status, kind) } };
    ask(`save an enum as ${kind}`, () =>
      statements(holding(mapping), (s) => [s.save(thing(1n, Status.Void)), s.save(thing(2n))]),
    );
    ask(`query by an enum as ${kind}`, () =>
      holding(mapping, [thing(1n, Status.Void), thing(2n, Status.Open)]).inTransaction((s) =>
        listed(
          s
            .createQuery("select id from Thing where content = :status")
            .setParameter("status", Status.Void)
            .list(),
        ),
      ),
    );
    for (const cell of kind === "STRING" ? ["'Paid'", "'paid'", "'1'"] : ["1", "-1", "3"]) {
      ask(`read ${cell} as ${kind}`, () =>
        holding(mapping).inTransaction((s) => {
          s.createSQLQuery(`insert into thing (id, content) values (1, ${cell})`).executeUpdate();
          return Status[first(s).content];
        }),
      );
    }
  }

  test("an enum of strings works, and what is no enum or no constant is refused", () => {
    enum Size {
      Small = "S",
      Large = "L",
    }
    const trips = roundTrip(enumerated(Size, "STRING"), [Size.Large, "XL"]);
    expect(trips[0]).toMatchObject({ cells: ["Large"], loaded: "L" });
    expect(trips[1].error.message).toContain("one of the constants { Small, Large }");
    expect(() => enumerated({})).toThrow("has constants");
    expect(() => enumerated({ A: 1, B: 1 })).toThrow("cannot be told apart");
    expect(() => enumerated(Size, "string")).toThrow('"ORDINAL" or "STRING"');
  });
});

describe("parameters", () => {
  class Prefixed extends Plain {
    setParameterValues(parameters) {
      this.prefix = parameters === null ? "null:" : parameters.getProperty("prefix", "none:");
    }
    stored = (value) => this.prefix + value.text;
  }
  for (const [name, type] of Object.entries({ Prefixed, tagged: "tagged", Plain })) {
    for (const parameters of [undefined, { prefix: "own:" }]) {
      ask(`${name} ${parameters ? "with" : "without"} parameters`, () => {
        const configuration = new Configuration().addTypeDef("tagged", Prefixed, {
          prefix: "def:",
        });
        const factory = holding(
          { properties: { content: { type, parameters } } },
          [],
          configuration,
        );
        return statements(factory, (s) => s.save(thing(1n, box("a"))));
      });
    }
  }

  test("an experiment takes parameters, and an instance cannot", () => {
    const parameters = { prefix: 7 };
    expect(roundTrip(Prefixed, [box("a")], { parameters })[0].cells).toEqual(["7a"]);
    expect(() => roundTrip(new Prefixed(), [], { parameters })).toThrow("as a class");
  });
});

describe("insert and update flags", () => {
  for (const flags of [{ insert: false }, { update: false }, { insert: false, update: false }]) {
    const title = Object.keys(flags)
      .map((flag) => `${flag}='false'`)
      .join(" ");
    const mapping = (more) => ({
      properties: { name: "string", content: { type: "string", ...flags, ...more } },
    });
    ask(`save and change with ${title}`, () =>
      statements(holding(mapping()), (s) => {
        s.save(thing(1n, "a"));
        s.flush();
        first(s).content = "b";
        s.flush();
        rename(s);
      }),
    );
    ask(
      `a repeated column with ${title}`,
      () =>
        holding(mapping({ column: "name" }), [thing(1n, null, { name: "n" })]).inTransaction(first)
          .content,
    );
  }

  test("they hold for a component's part", () => {
    const content = component(Box, { text: { type: "string", update: false } });
    const factory = holding({ properties: { name: "string", content } }, [thing(1n, box("a"))]);
    const change = (s) => {
      first(s).content.text = "b";
      rename(s);
    };
    expect(statements(factory, change)).toBe("[select, update thing set name=? where id=? [n, 1]]");
  });
});

describe("persist and refresh", () => {
  const generated = { ...named, id: { name: "id", type: "long", generator: "increment" } };
  ask("persist with a generated id", () =>
    statements(holding(generated), (s) => s.persist(thing(null))),
  );
  ask("persist a detached object with a generated id", () =>
    statements(holding(generated), (s) => s.persist(thing(1n))),
  );
  ask("persist a detached object with an assigned id", () =>
    statements(holding(named, [thing(1n)]), (s) => s.persist(thing(1n))),
  );
  ask("persist a detached object with a version", () =>
    statements(holding(versioned("integer")), (s) => s.persist(at(0))),
  );
  ask("persist a deleted object", () =>
    statements(holding(named, [thing(1n)]), (s) => {
      const loaded = first(s);
      s.delete(loaded);
      s.persist(loaded);
    }),
  );
  for (const cascade of ["save-update", "persist", "all"]) {
    const mapping = { properties: { content: manyToOne(Thing, { cascade }), name: "string" } };
    ask(`persist with the cascade ${cascade}`, () =>
      holding(mapping).inTransaction((s) => {
        const other = thing(2n);
        s.persist(thing(1n, other));
        return s.contains(other);
      }),
    );
    ask(`refresh with the cascade ${cascade}`, () => {
      const other = thing(2n);
      return holding(mapping, [other, thing(1n, other)]).inTransaction((s) => {
        const held = first(s).content;
        held.name = "n";
        s.refresh(first(s));
        return held.name;
      });
    });
  }
  ask("refresh a detached object", () =>
    holding(named, [thing(1n)]).inTransaction((s) => {
      const detached = thing(1n, null, { name: "n" });
      s.refresh(detached);
      return `${detached.name} ${s.contains(detached)}`;
    }),
  );
  ask("refresh an object with no row", () =>
    statements(holding(named), (s) => s.refresh(thing(1n))),
  );
});
