import { parseArgs } from 'node:util';
import { describeCommand, mutuallyExclusive, renderHelp, toMan } from 'colonnade/parse-args';
import { expect, test } from 'vitest';
import { dedentPage } from '../../../test/helpers/text.js';

const options = {
  out: { type: 'string', short: 'o', default: 'dist', help: 'Where to write', placeholder: 'dir' },
  tag: { type: 'string', multiple: true, default: ['a', 'b'] },
  offset: { type: 'string', default: '-1' },
  user: { type: 'string', required: true },
  minify: { type: 'boolean', default: true, group: 'Size' },
  level: { type: 'string', choices: ['low', 'high'], group: 'Size' },
  debug: { type: 'boolean', hidden: true },
};

test('renders a full page from a parseArgs description, with flags that parseArgs accepts', () => {
  const site = describeCommand(
    {
      name: 'site',
      description: 'Build a site',
      options,
      allowNegative: true,
      positionals: [
        { name: 'src', help: 'Sources', required: true },
        { name: 'more', variadic: true },
      ],
      examples: ['site .', ['site -o $0', 'Elsewhere'], { command: 'site a b', description: 'Two' }],
      epilog: 'Bye',
    },
    { groups: { Size: { constraint: mutuallyExclusive } }, options: { out: { secret: true } } },
  );
  expect(renderHelp(site)).toBe(dedentPage`
    Usage: site --user <string> [options] <src> [more...]

      Build a site

    Positionals:
      <src>               Sources
      [more...]

    Size: [mutually exclusive]
      --[no-]minify       [default: true]
      --level <low|high>

    Other options:
      -o, --out <dir>     Where to write
      --tag <string>      [repeatable] [default: a, b]
      --offset=<string>   [default: -1]
      --user <string>     [required]

    Examples:
      $ site .
      $ site -o $0  Elsewhere
      $ site a b    Two

    Bye
  `);
  const args = '--user me --no-minify -o x --tag a --tag b --offset=-1'.split(' ');
  expect({ ...parseArgs({ args, options, allowNegative: true }).values }).toEqual({
    user: 'me',
    minify: false,
    out: 'x',
    tag: ['a', 'b'],
    offset: '-1',
  });
});

test('creates a page for each subcommand and applies the root settings to it', () => {
  const commands = [
    { name: 'db', description: 'Data\n\nMore', commands: [{ name: 'dump', positionals: [{ name: 'to' }] }] },
  ];
  const app = describeCommand({ name: 'app', version: '2.0', commands }, { settings: { footer: 'End' } });
  expect(renderHelp(app)).toBe('Usage: app <command>\n\nCommands:\n  db  Data\n\nEnd');
  expect(renderHelp(app.commands[0].commands[0])).toBe('Usage: app db dump [to]\n\nEnd');
  expect(toMan(JSON.parse(JSON.stringify(app)))).toContain(' "app 2.0"');
});

const cyclicDescription = { name: 'loop' };
cyclicDescription.commands = [cyclicDescription];
const withOption = option => ({ name: 'app', options: { x: option } });

test.each([
  [undefined, 'description must be an object, got undefined'],
  [{}, 'description.name must be a non-blank string, got undefined'],
  [withOption({ type: 'date' }), 'description.options.x.type must be one of "string", "boolean", "number", got "date"'],
  [withOption({ type: 'string', describe: 'X' }), 'description.options.x.describe is unknown'],
  [withOption({ type: 'string', short: 'xy' }), 'description.options.x.short must be one character'],
  [
    withOption({ type: 'string', multiple: true, default: [1] }),
    'description.options.x.default[0] must be a string, got 1',
  ],
  [
    withOption({ type: 'boolean', choices: ['a'] }),
    'description.options.x.choices requires type "string" or "number", got "boolean"',
  ],
  [
    { name: 'app', options: { a: options.out, b: options.out } },
    'description.options.b.short must differ from description.options.a.short, got "o" for both',
  ],
  [
    { name: 'app', positionals: [{ name: 'a', variadic: true }, { name: 'b' }] },
    'description.positionals[0].variadic must be false except on the last positional, got true',
  ],
  [
    { name: 'app', positionals: [{ name: 'a' }, { name: 'b', required: true }] },
    'description.positionals[1].required must be false after an optional positional, got true',
  ],
  [withOption({ type: 'number', secret: true, default: 'hunter2' }), /\.x\.default must be a number, got a string$/],
  [withOption({ type: 'string', multiple: true, default: 'hunter2' }), /\.x\.default must be an array, got a string$/],
  [
    withOption({ type: 'number', multiple: true, default: ['hunter2'] }),
    /\.default\[0\] must be a number, got a string$/,
  ],
  [{ name: 'app', examples: [[]] }, 'description.examples[0] must be [command] or [command, description]'],
  [{ name: 'app', commands: [{ name: 'a', epilog: 1 }] }, 'description.commands[0].epilog must be a string, got 1'],
  [cyclicDescription, 'nest deeper than the limit of 32'],
])('reports the path or the limit that an invalid description violates (case %#)', (description, expectedMessage) => {
  expect(() => describeCommand(description)).toThrow(expectedMessage);
});

test('joins the placeholder to the short and the long flag when the default starts with a dash', () => {
  const options = { off: { type: 'string', short: 'o', default: '-1' } };
  expect(renderHelp(describeCommand({ name: 'app', options }))).toContain(
    '\n  -o<string>, --off=<string>  [default: -1]',
  );
  for (const arg of ['-o-2', '--off=-2']) expect(parseArgs({ options, args: [arg] }).values.off).toBe('-2');
});

test.each([
  [{ groups: { Output: { options: ['otu'] } } }, 'the group "Output" names an unknown option "otu"'],
  [{ options: { otu: { secret: true } } }, 'options names an unknown option "otu"'],
])('names describeCommand in the error for the invalid config %j', (config, expectedMessage) => {
  const description = { name: 'app', options: { out: { type: 'string' } } };
  expect(() => describeCommand(description, config)).toThrow(`describeCommand for "app": ${expectedMessage}`);
});
