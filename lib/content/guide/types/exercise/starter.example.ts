import { roundTrip } from "typecase";

// The column must hold T or F.
export const flagType = "boolean";

roundTrip(flagType, [true, false]);
