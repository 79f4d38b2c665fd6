import { createDisposable, normalizeWrapWidth, overrideMethod, replaceField } from '@colonnade/core';
import { getEnvVar } from '@colonnade/formatter';
import type { Host } from './host.ts';
import { overrideOptions } from './parse-only.ts';

const YARGS_DEFAULT_WIDTH = 80;
const PROBE_LINE = 'x'.repeat(500);

/**
 * Measures the wrap width on yargs 16 and 17.0, which have no getter for it. It renders a page that contains only
 * `PROBE_LINE`, and returns the index of the first line break, or `undefined` if the line is not wrapped.
 */
function measureWrapWidth(host: Host, originalHelp: () => string): number | undefined {
  const { y, usage } = host;
  usage.freeze();
  using _usage = createDisposable(() => usage.unfreeze());
  using _parsed = replaceField(y, 'parsed', { argv: { _: [] }, aliases: {}, newAliases: {}, defaulted: {} });
  using _options = overrideOptions(host, { default: {}, alias: {}, demandedOptions: {} });
  using _groups = overrideMethod(y, 'getGroups', () => () => ({}));
  usage.reset(Object.fromEntries(Object.keys(usage.getDescriptions()).map(name => [name, true])));
  usage.usage(PROBE_LINE, '');
  const page = originalHelp();
  return page.includes(PROBE_LINE) ? undefined : page.indexOf('\n');
}

/**
 * Returns the width that was passed to `.wrap()` before the adapter was attached, or `undefined` if it equals yargs'
 * default.
 */
export function readEarlierWrapWidth(host: Host, originalHelp: () => string): number | undefined {
  // `YARGS_DISABLE_WRAP` makes the width unreadable. It is applied separately when a page is rendered.
  if (getEnvVar('YARGS_DISABLE_WRAP')) return undefined;
  const columns = host.usage.getWrap ? host.usage.getWrap() : measureWrapWidth(host, originalHelp);
  return columns === Math.min(YARGS_DEFAULT_WIDTH, host.y.terminalWidth() || YARGS_DEFAULT_WIDTH)
    ? undefined
    : normalizeWrapWidth(columns);
}
