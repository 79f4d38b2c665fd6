import type { Host } from './host.ts';
import { overrideOptions } from './parse-only.ts';

/** Returns the name of the built-in help or version option, or `undefined` if that option is disabled. */
export function findBuiltInOptionName(host: Host, builtIn: 'help' | 'version'): string | undefined {
  // To disable the option, yargs first searches `options.local` for its name. Throwing from that search captures the
  // name before yargs changes any state.
  let name: string | undefined;
  const captureAndAbort = (searchedName: string): never => {
    name = searchedName;
    throw captureAndAbort;
  };
  const local = Object.assign([], { includes: captureAndAbort, indexOf: captureAndAbort });
  try {
    using _options = overrideOptions(host, { local });
    host.y[builtIn](false);
  } catch (error) {
    if (error !== captureAndAbort) throw error;
  }
  return name;
}
