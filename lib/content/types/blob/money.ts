import { asBytes } from "../../money/packed";

export default asBytes({ pack: "new Blob(bytes)", unpack: "stored.getBytes()" });
