import { roundTrip } from "typecase";

// The column must hold T or F.
// @mark
export const flagType = "boolean";

roundTrip(flagType, [true, false]);
