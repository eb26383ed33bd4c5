import { roundTrip } from "typecase";

// Each element is one UTF-16 unit, so an emoji takes two.
const values = ["secret".split(""), "é😀".split(""), [], null];

roundTrip("wrapper_characters_clob", values);
