#!/usr/bin/env node
// A package manager's command line. Its handlers only say what they would do.
import { configureCommand, mutuallyExclusive, requireOne, withHelp } from 'colonnade/yargs';
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';

const install = {
  command: 'install [packages..]',
  aliases: ['i', 'add'],
  describe: 'Install packages.\n\nWithout names, install all that the manifest lists.',
  builder: y =>
    configureCommand(
      y
        .positional('packages', { type: 'string', describe: 'Names, each with an optional @version.' })
        .options({
          dev: { alias: 'D', type: 'boolean', group: 'Save as', describe: 'A development dependency.' },
          peer: { alias: 'P', type: 'boolean', group: 'Save as', describe: 'A peer dependency.' },
          jobs: { alias: 'j', type: 'number', default: 8, group: 'Network', describe: 'Downloads at a time.' },
          cache: {
            type: 'string',
            default: process.env.PKG_CACHE,
            env: 'PKG_CACHE',
            group: 'Network',
            describe: 'Where downloads are kept.',
          },
          offline: { type: 'boolean', group: 'Network', describe: 'Use the cache alone.' },
          scripts: { type: 'boolean', default: true, describe: "Run the packages' install scripts." },
        })
        .example('$0 add --dev vitest', 'Add a test runner'),
      { groups: { 'Save as': { constraint: mutuallyExclusive } } },
    ),
  handler: ({ packages }) => console.log(`Would install ${packages.join(', ') || 'everything'}.`),
};

const list = {
  command: 'list',
  aliases: ['ls'],
  describe: 'List the installed packages.',
  builder: y =>
    configureCommand(
      y.options({
        format: { choices: ['short', 'long', 'json'], default: 'short', describe: 'What to print.' },
        long: { alias: 'l', type: 'boolean' },
      }),
      {
        options: {
          format: { choices: { short: 'names alone', long: 'names, versions and sizes', json: 'for scripts' } },
          long: { aliasFor: { format: 'long' } },
        },
      },
    ),
  handler: ({ format }) => console.log(`Would list in the ${format} format.`),
};

const publish = {
  command: 'publish <tarball> [tag]',
  aliases: ['pub', 'p'],
  describe: 'Upload a package to the registry.\n\nMake the archive with `npm pack`. In CI, prefer --oidc to --token.',
  builder: y =>
    configureCommand(
      y
        .positional('tarball', { type: 'string', describe: 'Archive to upload.' })
        .positional('tag', { type: 'string', default: 'latest', describe: 'Tag to move.' })
        .options({
          token: { type: 'string', group: 'Credentials', describe: 'Access token.' },
          oidc: { type: 'boolean', group: 'Credentials', describe: "Use the CI job's identity." },
          access: { choices: ['public', 'private'], demandOption: true, describe: 'Who may install it.' },
          provenance: { type: 'boolean', default: true, describe: 'Attach a build attestation.' },
          include: {
            alias: 'i',
            type: 'string',
            array: true,
            default: ['README.md', 'LICENSE'],
            describe: 'Extra files.',
          },
        })
        .example('$0 registry publish pkg.tgz next --access public --oidc', 'Publish a release candidate')
        .epilog('Guide: https://example.com/pkg/publishing'),
      { groups: { Credentials: { constraint: requireOne } }, options: { token: { placeholder: 'key', secret: true } } },
    ),
  handler: ({ tarball, tag }) => console.log(`Would publish ${tarball} as ${tag}.`),
};

const cli = withHelp(yargs(hideBin(process.argv)), {
  errors: 'brief',
  helpCommand: true,
  conciseHelp: true,
  prefixMatching: true,
})
  .scriptName('pkg')
  .command(install)
  .command(list)
  .command(['remove <packages..>', 'rm'], 'Remove packages.', {}, ({ packages }) =>
    console.log(`Would remove ${packages.join(', ')}.`),
  )
  .command('registry', 'Publish and manage your own packages.', y =>
    y
      .command(publish)
      .command('login', 'Sign in and keep the token.', {}, () => console.log('Would sign in.'))
      .demandCommand(1, 'Name a registry command.'),
  )
  .alias('help', 'h')
  .version(false)
  .demandCommand(1, 'Name a command.')
  .strict();

configureCommand(cli, {
  settings: { header: '$0 1.4, a small package manager' },
  description: 'Install, list and publish packages.',
  sections: [
    { title: 'Dependencies', commands: ['install', 'remove', 'list'] },
    { title: 'Publishing', commands: ['registry'] },
  ],
  topics: {
    versions: {
      summary: 'How to ask for a version of a package.',
      text: `
        Put @ and one of these after the name of a package:

          1.2.3   exactly this version
          ^1.2.3  the newest that is compatible with it, which is any later 1.x
          next    the version that has this tag

        Without one, \`pkg install\` takes the tag "latest".
      `,
    },
  },
}).parse();
