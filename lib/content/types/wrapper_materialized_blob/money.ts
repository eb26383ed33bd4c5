import { asBytes } from "../../money/packed";

export default asBytes({
  pack: "[...new Int8Array(bytes.buffer)]",
  unpack: "Uint8Array.from(stored)",
});
