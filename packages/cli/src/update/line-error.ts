/** An error at one line of a document. The caller that knows the file name adds it to the message. */
export class LineError extends Error {
  /** The one-based line number. */
  readonly line: number;

  constructor(line: number, message: string) {
    super(message);
    this.line = line;
  }
}
