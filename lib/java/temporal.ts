// Always the polyfill, so that Node and every browser give the same results.
export { Temporal } from "temporal-polyfill/implementation";
