import { alongside } from "../../money/recipes";

export default alongside({
  comment: "Money with the time at which its price ends in a third column.",
  field: "cutOff",
  fieldType: "OffsetTime",
  samples: ['OffsetTime.parse("09:30+01:00")', 'OffsetTime.parse("16:00+01:00")'],
});
