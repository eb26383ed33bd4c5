import { Configuration, YesNoType, roundTrip } from "typecase";

export const configuration = new Configuration();

const keys = ["boolean", Boolean];
configuration.registerTypeOverride(YesNoType.INSTANCE, keys);

roundTrip(Boolean, [true], { configuration });
roundTrip("boolean", [true], { configuration });
