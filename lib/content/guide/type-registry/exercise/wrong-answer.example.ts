import { Configuration, YesNoType, roundTrip } from "typecase";

export const configuration = new Configuration();

configuration.registerTypeOverride(YesNoType.INSTANCE, ["boolean"]);

roundTrip(Boolean, [true], { configuration });
roundTrip("boolean", [true], { configuration });
