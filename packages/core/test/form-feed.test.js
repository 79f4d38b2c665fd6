import { HelpFormatter, shortHelp } from 'colonnade';
import { describeCommand, renderHelp } from 'colonnade/parse-args';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';

const app = {
  commands: {
    sync: {
      text: 'Upload notes.\n\f\n@param notes internal',
      options: { retries: { value: 'n', default: '3', text: 'How often to try.\f@internal' } },
    },
  },
};

describe.each(ADAPTERS)('a form feed in a description on $name', ({ getStdout, readHelpTree }) => {
  test('truncates command and option descriptions at a form feed on wide and narrow pages', async () => {
    expect(extractSection(await getStdout(app, '--help'), 'Commands')).toBe('Commands:\n  sync  Upload notes.');
    expect(await getStdout(app, 'sync --help')).toBe(dedentPage`
      Usage: app sync [options]

        Upload notes.

      Options:
            --retries <n>  How often to try. [default: 3]
        -h, --help         Show help
    `);
    expect(extractSection(await getStdout(app, 'sync --help', { width: 30 }), 'Options')).toBe(dedentPage`
      Options:
        --retries <n>
           How often to try.
           [default: 3]

        -h, --help
           Show help
    `);
  });

  test('truncates descriptions at a form feed in the exported tree', async () => {
    const help = await readHelpTree(app);
    expect(help.commands[0].description).toBe('Upload notes.');
    expect(help.commands[0].optionGroups[0].options[0].description).toBe('How often to try.');
    expect(JSON.stringify(help)).not.toContain('internal');
  });
});

test('truncates text at a form feed in writeCommandHelp() and shortHelp()', () => {
  const formatter = new HelpFormatter({ color: false });
  formatter.writeCommandHelp(['Upload ', { text: 'notes.\n\f\nPrivate' }, ' too'], { deprecated: true });
  expect(formatter.toString()).toBe('  (Deprecated) Upload notes.\n');
  expect(shortHelp('Upload notes\fPrivate')).toBe('Upload notes');
});

test('does not truncate a stored description at a form feed', () => {
  expect(renderHelp({ ...describeCommand({ name: 'app' }), description: 'One \ftwo' })).toBe('Usage: app\n\n  One two');
});
