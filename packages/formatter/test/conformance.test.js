// cloup-cases.jsonl contains generated formatter calls, with the output of cloup 3.1 for each case.
import fs from 'node:fs';
import { HelpFormatter, HelpTheme, Hline, multilineRowsAreAtLeast, RowSepIf, shortHelp } from 'colonnade';
import { expect, test } from 'vitest';

const cases = fs
  .readFileSync(new URL('./cloup-cases.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map(line => JSON.parse(line, (key, value) => decodeCaseField(key, value)));

function decodeCaseField(key, value) {
  if (key === 'col2MinWidth') return Number(value);
  if (key === 'theme') {
    const styles = Object.entries(value).map(([slot, code]) => [slot, text => `\x1b[${code}m${text}\x1b[39m`]);
    return new HelpTheme(Object.fromEntries(styles));
  }
  if (value?.shortHelp) return width => shortHelp(value.shortHelp, width);
  if (value?.hline) return Hline[value.hline];
  if (value?.pattern) return Hline.of(value.pattern);
  if (value?.ifMultilineRowsAtLeast)
    return new RowSepIf(multilineRowsAreAtLeast(value.ifMultilineRowsAtLeast), value.sep);
  return value;
}

/**
 * Marks each word of `page` with its colour code. Pages are compared by word because cloup also colours spaces and
 * leaves trailing ones.
 */
function markWordsWithColor(page) {
  const markWords = (_, code, text) => text.replace(/\S+/g, word => `<${code}>${word}`);
  return page.replace(/\x1b\[(\d+)m([^\x1b]*)\x1b\[39m/g, markWords);
}

/**
 * A subclass whose methods all delegate to `super`, and whose fields have the same names as internal fields of
 * `HelpFormatter`.
 */
class DelegatingFormatter extends HelpFormatter {
  page = 'mine';
  constraint = 'mine';
}
for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(HelpFormatter.prototype))) {
  if (typeof value !== 'function' || name === 'constructor') continue;
  DelegatingFormatter.prototype[name] = function (...args) {
    return value.apply(this, args);
  };
}

test.each(cases)(
  'renders case $id as cloup does, with HelpFormatter and with a subclass',
  ({ settings, calls, expected }) => {
    for (const Formatter of [HelpFormatter, DelegatingFormatter]) {
      const formatter = new Formatter({ ...settings, color: true });
      for (const [method, ...args] of calls) formatter[method](...args);
      expect(markWordsWithColor(formatter.toString())).toBe(markWordsWithColor(expected).replace(/ +$/gm, ''));
    }
  },
);
