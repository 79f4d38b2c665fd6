/**
 * The version of the objects that copies of this package share: the state attached to a parser, themes and constraints.
 * Increment it when the shape of any of them changes, so that the `colonnade` command rejects a program that it would
 * misread.
 */
export const SHARING_VERSION = 1;
