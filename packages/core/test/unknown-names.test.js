// The error for a misspelt setting or config key suggests the closest known name.
import { describeCommand, HelpFormatter, HelpTheme, renderHelp, style } from 'colonnade/parse-args';
import { expect, test } from 'vitest';

const app = { name: 'app' };

test.each([
  ['col2_min_width', 'col2MinWidth', input => new HelpFormatter(input)],
  ['row_sep', 'rowSep', input => new HelpFormatter(input)],
  ['colour', 'color', input => renderHelp(describeCommand(app), input)],
  ['show_subcommand_aliases', 'showSubcommandAliases', input => renderHelp(describeCommand(app), input)],
  ['defaults', 'default', hints => renderHelp(describeCommand(app), { hints })],
  ['invoked_command', 'invokedCommand', input => new HelpTheme(input)],
  ['text_transform', 'textTransform', style],
  ['group', 'groups', input => describeCommand(app, input)],
  ['placeHolder', 'placeholder', out => describeCommand(app, { options: { out } })],
])('rejects the unknown key %s and suggests %s', (key, suggestion, applyInput) => {
  expect(() => applyInput({ [key]: 1 })).toThrow(
    `.${key} is unknown (got 1); did you mean ${suggestion}? The known names are `,
  );
});

test('lists the known names without a suggestion when no name is similar to the key', () => {
  expect(() => new HelpFormatter({ zebra: 1 })).toThrow(
    'settings.zebra is unknown (got 1); the known names are width, ',
  );
});
