import { roundTrip } from "typecase";

// The column must hold T or F.
export const flagType = "true_false";

roundTrip(flagType, [true, false]);
