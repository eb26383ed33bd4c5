import { roundTrip } from "typecase";

// SQLite has no boolean, so its driver stores 1 and 0.
const values = [true, false, null];

roundTrip("boolean", values);
