import { Calendar, TimeZone, roundTrip } from "typecase";

const tokyo = TimeZone.getTimeZone("Asia/Tokyo");
const meeting = Calendar.of(new Date("2024-03-10T09:00:00+09:00"), tokyo);

const [{ loaded }] = roundTrip("calendar", [meeting]);

console.log("Hour saved:", meeting.get(Calendar.HOUR_OF_DAY));
console.log("Hour loaded:", loaded!.get(Calendar.HOUR_OF_DAY));
