/** A fault in what the user gave. Its message is all that they need to see. */
export class InputError extends Error {}

/** Hears of something that the output leaves out, and of where it stands in the document. */
export type Warn = (at: string, message: string) => void;
