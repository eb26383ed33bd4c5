import { readStored } from "typecase";

readStored("timezone", ["Europe/Oslo", "Mars/Olympus", "europe/oslo"]);
