import { Locale, roundTrip } from "typecase";

roundTrip("locale", [new Locale("", "XX")]);
