import { checkType } from "typecase";

checkType("wrapper-binary", [[1, 2, 3]]);

// The same bytes as a byte[] keep every rule.
checkType("binary", [new Uint8Array([1, 2, 3])]);
