import { Configuration, bag } from "typecase";

export class Recipe {
  id = 1n;
  steps = ["stir", "wait", "stir"];
}

// @fold
const rows = { table: "steps", key: "recipe_id", element: "string" };

export const configuration = new Configuration().addEntity(Recipe, {
  id: { name: "id", type: "long" },
  // @mark
  properties: { steps: bag(rows) },
});

// Changing one step rewrites them all: see the SQL view.
const factory = configuration.buildSessionFactory();
factory.inTransaction((session) => session.save(new Recipe()));
factory.inTransaction((session) => {
  session.get(Recipe, 1n)!.steps[1] = "rest";
});
