import { alongsideByKey } from "../../money/recipes";

export default alongsideByKey({
  comment: "Money with a reference to the entity that it came from.",
  field: "source",
  fieldType: "object",
  samples: ["invoice", "invoice"],
  setUp: `class Invoice { id = 7n; }

const configuration = new Configuration().addEntity(Invoice, { id: { name: "id", type: "long" } });
const invoice = new Invoice();`,
  columns: ["source_class", "source_id"],
  options: "configuration",
});
