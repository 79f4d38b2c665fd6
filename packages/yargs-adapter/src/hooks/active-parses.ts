import { type Argv, createDisposable } from '@colonnade/core';

/**
 * Tracks the nested calls of yargs' internal parse method that are in progress. `hookParsing` reports each call to it.
 */
export class ActiveParses {
  #depth = 0;
  /** The `argv` of the latest parse. It is cleared as soon as the author's code may have run. */
  #freshArgv: Argv | undefined;
  #pendingPage: Promise<void> | undefined;

  get depth(): number {
    return this.#depth;
  }

  /**
   * Calls `parse` and returns its result. If the call sets a pending page, returns a promise that resolves to the
   * result after that page is displayed.
   */
  trackCall(parse: () => unknown): unknown {
    this.#depth++;
    using _call = createDisposable(() => {
      this.#depth--;
      this.#freshArgv = undefined;
    });
    const result = parse();
    const pendingPage = this.#pendingPage;
    this.#pendingPage = undefined;
    return pendingPage ? pendingPage.then(() => result) : result;
  }

  setPendingPage(pendingPage: Promise<void>): void {
    this.#pendingPage = pendingPage;
  }

  setFreshArgv(argv: Argv | undefined): void {
    this.#freshArgv = argv;
  }

  /** Returns the `argv` of the latest parse if yargs itself is still processing it, and clears it. */
  consumeFreshArgv(): Argv | undefined {
    const argv = this.#freshArgv;
    this.#freshArgv = undefined;
    return argv;
  }

  /**
   * Calls `callback`, which runs the author's code, with the fresh `argv` cleared. Restores it afterwards, because
   * yargs continues with the same `argv`.
   */
  runAuthorCode<T>(callback: () => T): T {
    const argv = this.consumeFreshArgv();
    const result = callback();
    this.#freshArgv = argv;
    return result;
  }
}
