import { roundTrip } from "typecase";

// The column must hold T or F.
export const flagType = "yes_no";

roundTrip(flagType, [true, false]);
