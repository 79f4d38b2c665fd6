// An OSC 8 or Markdown link in an author's text keeps its URL in every export.
import { describeCommand, toMan, toMarkdown } from 'colonnade/parse-args';
import { micromark } from 'micromark';
import { expect, test } from 'vitest';

const createHyperlink = (text, url = 'https://a.b/c') => `\x1b]8;;${url}\x07${text}\x1b]8;;\x07`;
const createCommand = description => describeCommand({ name: 'app', description });
const renderHtml = text =>
  micromark(toMarkdown(createCommand(text)))
    .replace(/^.*?<\/pre>\n/s, '')
    .trim();

test.each([
  [`See ${createHyperlink('the guide')}.`, '<p>See <a href="https://a.b/c">the guide</a>.</p>'],
  [`Go!${createHyperlink('a \x1b[1m*b*\x1b[22m [c]')}`, '<p>Go!<a href="https://a.b/c">a *b* [c]</a></p>'],
  [createHyperlink('x', 'https://a.b/(c) d?e=1&lt;'), '<p><a href="https://a.b/(c)%20d?e=1&amp;lt%3B">x</a></p>'],
  [createHyperlink('https://a.b/c'), '<p><a href="https://a.b/c">https://a.b/c</a></p>'],
  [`- ${createHyperlink('one')}`, '<ul>\n<li><a href="https://a.b/c">one</a></li>\n</ul>'],
  ['See [the `a` spec](https://a.b/c_(d)).', '<p>See <a href="https://a.b/c_(d)">the <code>a</code> spec</a>.</p>'],
  [
    '`[x](https://a.b)` [y](./c) [z](javascript:go())',
    '<p><code>[x](https://a.b)</code> [y](./c) [z](javascript:go())</p>',
  ],
  [createHyperlink('x', 'javascript:go()'), '<p>x &lt;javascript:go()&gt;</p>'],
  [`\b\n${createHyperlink('x')}`, '<pre><code class="language-text">x &lt;https://a.b/c&gt;\n</code></pre>'],
])('exports the description %j as Markdown that renders to the expected HTML', (text, expectedHtml) => {
  expect(renderHtml(text)).toBe(expectedHtml);
});

test.each([createHyperlink('the guide'), '[the guide](https://a.b/c)'])(
  'includes the text and URL of the link %j in a man page',
  link => {
    expect(toMan(createCommand(`Tidies up. See ${link} first.`))).toContain(
      '\nTidies up. See the guide <https://a.b/c> first.\n',
    );
  },
);

test('exports a hyperlink in an option description as a Markdown link', () => {
  const command = describeCommand({
    name: 'app',
    options: { out: { type: 'string', default: 'x', help: createHyperlink('Where') } },
  });
  expect(toMarkdown(command)).toContain('[Where](https://a.b/c) (default: `x`)');
});

test.each([
  ['(see https://a.b/c_(d))', 'https://a.b/c_(d)'],
  ['((see https://a.b/c_(d))).', 'https://a.b/c_(d)'],
])('includes only balanced closing parentheses in the URL found in %j', (text, expectedUrl) => {
  expect(/href="(.*?)"/.exec(renderHtml(text))[1]).toBe(expectedUrl);
});
