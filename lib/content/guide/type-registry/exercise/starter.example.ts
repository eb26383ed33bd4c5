import { Configuration, roundTrip } from "typecase";

export const configuration = new Configuration();

// @mark
// Register a type here.

roundTrip(Boolean, [true], { configuration });
roundTrip("boolean", [true], { configuration });
