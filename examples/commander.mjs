#!/usr/bin/env node
// A commander program with a constraint. Its action only says what it would do.
import { configureCommand, mutuallyExclusive, withHelp } from 'colonnade/commander';
import { Command, Option } from 'commander';

const program = withHelp(new Command('backup'), { errors: 'brief', prefixMatching: true })
  .description('Keep copies of your folders.')
  .option('-q, --quiet', 'Print errors alone.');

const create = program
  .command('create')
  .alias('new')
  .description('Copy folders to the vault.')
  .argument('<folders...>', 'What to copy.')
  .addOption(new Option('--vault <url>', 'Where the copies go.').env('BACKUP_VAULT').default('./vault'))
  .option('--full', 'Copy every file.')
  .option('--since <date>', 'Copy the files that changed after a date.')
  .action((folders, { vault }) => console.log(`Would copy ${folders.join(', ')} to ${vault}.`));

configureCommand(create, { groups: { Extent: { options: ['full', 'since'], constraint: mutuallyExclusive } } });
program.parse();
