import { readStored } from "typecase";

readStored("character", ["x", "xyz", ""]);
