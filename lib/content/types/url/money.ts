import { alongside } from "../../money/recipes";

export default alongside({
  comment: "Money with the source of its price in a third column.",
  field: "source",
  fieldType: "URL",
  samples: ['new URL("https://example.org/eur")', 'new URL("https://example.org/jpy")'],
});
