import { readStored } from "typecase";

readStored("timestamp", ["2016-01-01 00:00:00", "2016-01-01 00:00:00.000"]);
