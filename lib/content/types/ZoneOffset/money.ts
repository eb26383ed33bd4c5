import { alongside } from "../../money/recipes";

export default alongside({
  comment: "Money with its market's offset in a third column.",
  field: "market",
  fieldType: "ZoneOffset",
  samples: ['ZoneOffset.of("+01:00")', 'ZoneOffset.of("+09:00")'],
});
