import { readStored, roundTrip } from "typecase";

// This fits in a long, but not in the default numeric(19, 2).
roundTrip("big_integer", [10n ** 18n]);

readStored("big_integer", ["42.00", "42.50"]);
