import { asText } from "../../money/packed";

export default asText;
