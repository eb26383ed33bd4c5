import { asCharacters } from "../../money/packed";

export default asCharacters;
