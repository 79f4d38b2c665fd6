// With `look: 'colonnade'`, direct `HelpFormatter` calls produce the same page as an adapter.
import { HelpFormatter } from 'colonnade';
import { describeCommand, renderHelp } from 'colonnade/parse-args';
import { expect, test } from 'vitest';

const KEEP_DESCRIPTION =
  'How many snapshots to keep, unless --all is given. Older ones go at the next `backup prune --now`.';
const ALL_DESCRIPTION = 'Keep every snapshot. See https://example.com/backup/snapshots/retention for the cost.';
const DESCRIPTION = 'Copies a folder.\nRun `backup init` first.';

const help = describeCommand({
  name: 'backup',
  description: DESCRIPTION,
  usage: '--to <target> [options] <source>',
  epilog: 'Docs: https://example.com',
  options: {
    keep: { type: 'number', short: 'k', placeholder: 'n', default: 10, help: KEEP_DESCRIPTION, group: 'Retention' },
    all: { type: 'boolean', help: ALL_DESCRIPTION, group: 'Retention' },
    mode: {
      type: 'string',
      placeholder: 'name',
      choices: ['fast', 'very small'],
      help: 'How to pack',
      group: 'Output',
    },
    quiet: { type: 'boolean', help: 'Print less', group: 'Output' },
  },
});

function renderWithEngine(settings) {
  const createHintSpans = text => [' ', { text, style: 'hint' }];
  const formatter = new HelpFormatter({ look: 'colonnade', ...settings });
  formatter.writeUsage('backup', '--to <target> [options] <source>');
  formatter.writeCommandHelp(DESCRIPTION);
  formatter.writeManySections([
    {
      heading: 'Retention',
      definitions: [
        ['-k, --keep <n>', [KEEP_DESCRIPTION, ...createHintSpans('[default: 10]')]],
        ['--all', ALL_DESCRIPTION],
      ],
    },
    {
      heading: 'Output',
      definitions: [
        ['--mode <name>', ['How to pack', ...createHintSpans('[choices: fast, "very small"]')]],
        ['--quiet', 'Print less'],
      ],
    },
  ]);
  formatter.writeParagraph();
  formatter.writeEpilog('Docs: https://example.com');
  return formatter.toString().trimEnd();
}

const STYLE_SETTINGS = [
  { color: false },
  { color: true },
  { color: true, frame: 'rounded' },
  { color: true, theme: 'mono' },
];

test.each(
  [24, 40, 50, 60, 80, 120].flatMap(width => STYLE_SETTINGS.map(styleSettings => ({ width, ...styleSettings }))),
)('renders the same page with HelpFormatter and renderHelp() for the settings %j', settings => {
  expect(renderWithEngine(settings)).toBe(renderHelp(help, settings));
});
