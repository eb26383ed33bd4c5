import { roundTrip } from "typecase";

const birthday = new Date("2017-11-11T00:00:00+09:00");

// A server in UTC is handed that moment. There it is still the 10th.
roundTrip("date", [birthday], { timeZone: "UTC" });

// Written at +09:00, the day is right. Read at -05:00, it is another moment.
roundTrip("date", [birthday], {
  timeZone: "+09:00",
  readTimeZone: "-05:00",
});

// Read at +12:00, its midnight is on the 10th for anyone at +09:00.
roundTrip("date", [birthday], {
  timeZone: "+09:00",
  readTimeZone: "+12:00",
});
