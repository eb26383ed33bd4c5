// The editor's share of a playground's width, in percent. Each leaves room for an example's 77 columns.
export const SPLIT_AT_FULL_WIDTH = 47.5;
export const SPLIT_BESIDE_CONTENTS = 55.5;
