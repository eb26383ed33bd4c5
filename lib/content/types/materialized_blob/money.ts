import { asBytes } from "../../money/packed";

export default asBytes({ pack: "bytes", unpack: "stored" });
