import { roundTrip, useDatabase } from "typecase";

await useDatabase("sqlite");

roundTrip("string", ["008"]);

// SQLite does not know the type "string", and treats the column as numeric.
roundTrip("string", ["008"], { sqlType: "string" });
