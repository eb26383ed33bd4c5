import { useDatabase } from "typecase";
import type { Checks } from "../../../../runner/grade";
import { configuration, Recipe } from "./starter.example";

// These checks count writes with a function of SQLite.
await useDatabase("sqlite");

function changeOneStep(): { written: number; steps: string[] } {
  const factory = configuration.buildSessionFactory();
  factory.inTransaction((session) =>
    session.save(Object.assign(new Recipe(), { id: 1n, steps: ["b", "a", "b", "c"] })),
  );
  const written = factory.inTransaction((session) => {
    const total = (): number =>
      session.createSQLQuery<number>("select total_changes()").uniqueResult()!;
    const before = total();
    session.get(Recipe, 1n)!.steps[1] = "z";
    session.flush();
    return total() - before;
  });
  return { written, steps: factory.inTransaction((session) => session.get(Recipe, 1n)!.steps) };
}

export const checks: Checks = {
  "The steps keep their order and their repeats": {
    expected: ["b", "z", "b", "c"],
    actual: () => changeOneStep().steps,
  },
  "Changing one step writes one row": { expected: 1, actual: () => changeOneStep().written },
};
