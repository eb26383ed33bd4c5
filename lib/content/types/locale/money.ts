import { alongside } from "../../money/recipes";

export default alongside({
  comment: "Money with the locale to print it in in a third column.",
  field: "shownIn",
  fieldType: "Locale",
  samples: ['new Locale("de", "DE")', 'new Locale("ja", "JP")'],
});
