import { Configuration, roundTrip } from "typecase";

export const configuration = new Configuration();

// Register a type here.

roundTrip(Boolean, [true], { configuration });
roundTrip("boolean", [true], { configuration });
