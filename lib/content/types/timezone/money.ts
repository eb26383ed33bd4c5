import { alongside } from "../../money/recipes";

export default alongside({
  comment: "Money with its market's time zone in a third column.",
  field: "market",
  fieldType: "TimeZone",
  samples: ['TimeZone.getTimeZone("Europe/Berlin")', 'TimeZone.getTimeZone("Asia/Tokyo")'],
});
