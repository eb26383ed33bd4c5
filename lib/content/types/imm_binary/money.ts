import { alongsideByKey } from "../../money/recipes";

export default alongsideByKey({
  comment: "Money with the signature of its quote in a third column.",
  field: "signature",
  fieldType: "Uint8Array",
  samples: ["new Uint8Array([0xca, 0xfe])", "new Uint8Array([0xbe, 0xef])"],
});
