import { HelpFormatter } from 'colonnade';

const formatter = new HelpFormatter({ look: process.argv[2] === 'cloup' ? 'cloup' : 'colonnade' });
formatter.writeUsage('backup', '[options] <source> <target>');
formatter.writeCommandHelp('Copy a directory into a new snapshot.');
formatter.writeManySections([
  {
    heading: 'Retention',
    constraint: 'mutually exclusive',
    definitions: [
      ['-k, --keep <n>', ['How many to keep, unless --all is given ', { text: '[default: 10]', style: 'hint' }]],
      ['--all', 'Keep every snapshot. See `backup prune`.'],
    ],
  },
  { heading: 'Output', definitions: [['-q, --quiet', 'Print less.']] },
]);
formatter.writeParagraph();
formatter.writeEpilog('Docs: https://example.com/backup');
process.stdout.write(formatter.toString());
