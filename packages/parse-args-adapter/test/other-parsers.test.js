// Keys of `describeCommand` that `util.parseArgs` does not support, for programs that use other parsers.
import { describeCommand, mutuallyExclusive, renderHelp, toMan, toMarkdown } from 'colonnade/parse-args';
import { expect, test, vi } from 'vitest';
import { dedentPage } from '../../../test/helpers/text.js';

const SERVE = {
  name: 'serve',
  aliases: ['dev'],
  description: 'Serve the site',
  deprecated: 'use preview',
  options: {
    port: { type: 'number', aliases: ['listen', 'p'], default: 5173, env: 'PORT', description: 'Where to listen' },
    nice: { type: 'number', short: 'n', choices: [-1, 0, 1] },
    http: { type: 'boolean', deprecated: true },
    https: { type: 'boolean' },
  },
  config: {
    groups: { Protocol: { options: ['http', 'https'], constraint: mutuallyExclusive } },
    settings: { footer: 'Only here.' },
  },
  commands: [{ name: 'debug', hidden: true }],
  usage: '[options] [root]',
};
const SITE = { name: 'site', commands: [SERVE, { name: 'leak', hidden: true }] };

test("shows a subcommand's aliases, deprecation, usage, groups, number options and footer", () => {
  vi.stubEnv('PORT', undefined);
  expect(renderHelp(describeCommand(SITE).commands[0])).toBe(dedentPage`
    Usage: site serve [options] [root]
    Aliases: dev

      Serve the site [deprecated: use preview]

    Protocol: [mutually exclusive]
          --http                     [deprecated]
          --https

    Other options:
      -p, --port, --listen <number>  Where to listen [default: 5173] [env: PORT]
      -n, --nice=<-1|0|1>

    Only here.
  `);
});

test("omits hidden commands from pages and exports, and does not apply a subcommand's settings to its parent", () => {
  const site = describeCommand(SITE);
  expect(site.commands.map(command => command.name)).toEqual(['serve']);
  expect(renderHelp(site)).toBe(dedentPage`
    Usage: site <command>

    Commands:
      serve (dev)  Serve the site [deprecated: use preview]
  `);
  for (const text of [toMarkdown(site), toMan(site), JSON.stringify(site)]) {
    expect(text).not.toMatch(/leak|debug/);
    expect(text).toContain('PORT');
  }
});

test.each([
  ['<file>', 'Usage: site db up <file>'],
  ['FILE...', 'Usage: site db up FILE...'],
  ['up <file>', 'Usage: site db up <file>'],
  ['db up now', 'Usage: site db up now'],
  ['$ site db up <file>', 'Usage: site db up <file>'],
  ['$0 -C <dir> db up', 'Usage: site -C <dir> db up'],
  ['Usage\n  $ site db up <a>\n  $ site db up -b', 'Usage: site db up <a>\n       site db up -b'],
  ['', 'Usage: site db up'],
])('expands the usage %j to a line with the full command path', (usage, expectedUsage) => {
  const site = describeCommand({ name: 'site', commands: [{ name: 'db', commands: [{ name: 'up', usage }] }] });
  expect(renderHelp(site.commands[0].commands[0])).toBe(expectedUsage);
});

test.each([
  [{ options: { a: { type: 'number', default: '1' } } }, 'options.a.default must be a number'],
  [{ options: { a: { type: 'number', choices: ['1'] } } }, 'options.a.choices[0] must be a number'],
  [
    { options: { a: { type: 'string', aliases: ['--b'] } } },
    'options.a.aliases[0] must be a name without leading dashes, got "--b"',
  ],
  [
    { options: { a: { type: 'string', help: 'x', description: 'y' } } },
    'options.a must have either help or description, got both',
  ],
  [
    { options: { out: { type: 'string' }, to: { type: 'string', aliases: ['out'] } } },
    'options.to.aliases[0] must differ from description.options.out, got "out" for both',
  ],
  [
    { commands: [{ name: 'a' }, { name: 'b', aliases: ['a'] }] },
    'commands[1].aliases[0] must differ from description.commands[0].name, got "a" for both',
  ],
  [{ commands: [{ name: 'a', config: { group: {} } }] }, 'commands[0].config.group is unknown'],
  [
    { commands: [{ name: 'a', deprecated: 1 }] },
    'commands[0].deprecated must be true, false or a reason string, got 1',
  ],
])('rejects the invalid description fields %j', (fields, expectedMessage) => {
  expect(() => describeCommand({ name: 'site', ...fields })).toThrow(`description.${expectedMessage}`);
});
