import { readStored } from "typecase";

// Hibernate 7's YesNoConverter accepts only Y and N, and reads y as null.
readStored("yes_no", ["y", "Yes", "T", ""]);
