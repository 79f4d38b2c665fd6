// Tests which content between two markers an update replaces, backs up or rejects.
import { describeCommand } from 'colonnade/parse-args';
import { describe, expect, test } from 'vitest';
import { computeUpdate, refreshText, updateText } from './harness.js';

const [OPENING_MARKER, MARKDOWN_MARKER, CLOSING_MARKER] = [
  '<!-- colonnade -->',
  '<!-- colonnade format="markdown" -->',
  '<!-- /colonnade -->',
];
const NOTICE = '<!-- Generated help. Edits between these markers are overwritten. -->';
const createProgram = description => describeCommand({ name: 'my_app', description, commands: [{ name: 'run' }] });
const [OLD_PROGRAM, NEW_PROGRAM] = ['Old', 'New'].map(createProgram);
const expandFences = text => text.replaceAll('^^^', '```');

function getUpdateOrError(text) {
  try {
    return updateText(text, NEW_PROGRAM);
  } catch ({ line, message }) {
    return `${line}: ${message}`;
  }
}

describe.each([OPENING_MARKER, MARKDOWN_MARKER])('update of a region that starts with %s', openingMarker => {
  const expectedText = updateText(`${openingMarker}\n${CLOSING_MARKER}`, NEW_PROGRAM);

  test.each([
    ['blank lines', '\n \n'],
    ['a code block with a usage line', '^^^\nMy tool\n\nUsage: old\n^^^'],
  ])('replaces %s without a backup', (_, oldContent) => {
    expect(computeUpdate(`${openingMarker}\n${expandFences(oldContent)}\n${CLOSING_MARKER}`, NEW_PROGRAM)).toEqual({
      text: expectedText,
      needsBackup: false,
    });
  });

  test.each([
    ['a code block without a usage line', '\n~~~~console\n$ app -h\n\n^^^\n# Old\n~~~~~\n'],
    ['a code block that only mentions usage', '^^^js\nconsole.log("Usage: app");\n^^^'],
    ['an edited export', '\n### my_app\n\nOld, and mine\n'],
    ['an export whose notice was edited', '<!-- Generated, so do not edit -->\n\n#\u00a0my_app\n\nOld'],
    ['the export of a renamed program', `${NOTICE}\n\n# old_name\n\nOld`],
  ])('replaces %s, and requires a backup unless its lines are committed', (_, oldContent) => {
    const text = `${openingMarker}\n${expandFences(oldContent)}\n${CLOSING_MARKER}`;
    const planWithCommit = committedText => computeUpdate(text, NEW_PROGRAM, { committedText });
    expect(planWithCommit(text.replaceAll('\n', '\r\n'))).toEqual({ text: expectedText, needsBackup: false });
    expect(planWithCommit(text.replace(/.*(Old|Usage).*/, ''))).toEqual({ text: expectedText, needsBackup: true });
  });

  test.each([
    ['a heading and a paragraph', '## Chapter\n\nMine', '2: lines 2 to 4 contain'],
    ['a one-word paragraph', '\nTODO', '3: line 3 contains'],
    ['a paragraph after a block', '~~~text\nOld\n~~~\n\nMine', '2: lines 2 to 6 contain'],
    ['a paragraph before a block', 'Mine\n^^^\nOld\n^^^', '2: lines 2 to 5 contain'],
    ['two blocks', '^^^\nOld\n^^^\n\n^^^\nMine\n^^^', '2: lines 2 to 8 contain'],
    ['a link definition beside a block', '[mine]: https://example.com\n\n^^^\nOld\n^^^', '2: lines 2 to 6 contain'],
    ['a misspelt marker', '<!-- /colonade -->\n\nMine', '2: lines 2 to 4 contain'],
    ["another command's export", '## my_app run\n\nOld', '2: lines 2 to 4 contain'],
  ])('rejects a region that contains %s, and reports the line numbers', (_, oldContent, expectedPrefix) => {
    expect(getUpdateOrError(`${openingMarker}\n${expandFences(oldContent)}\n${CLOSING_MARKER}`)).toBe(
      `${expectedPrefix} text that is not recognized as generated help; move it outside the markers, or delete it`,
    );
  });

  describe.each([
    ['without indentation', ''],
    ['in a list item', '  '],
    ['in a block quote', '> '],
  ])('merge conflict resolution with the markers %s', (_, prefix) => {
    const emptyText = `- Help\n\n${prefix}${openingMarker}\n${prefix}${CLOSING_MARKER}\n`;
    const filledText = updateText(emptyText, OLD_PROGRAM);
    const createConflict = (ours, theirs, base = '') => `<<<<<<< HEAD\n${ours}${base}=======\n${theirs}>>>>>>> topic\n`;

    test.each(['', `||||||| base\n${prefix}Base\n`])(
      'resolves a one-line conflict without a backup when the base section is %j',
      base => {
        const text = filledText.replace(/.*Old\n/, line => createConflict(line, line.replace('Old', 'New'), base));
        expect(computeUpdate(text, NEW_PROGRAM, { committedText: filledText })).toEqual({
          text: updateText(emptyText, NEW_PROGRAM),
          needsBackup: false,
        });
      },
    );

    test('resolves a conflict over the whole region, but rejects it when one side is user text', () => {
      const replaceContent = toConflict =>
        filledText.replace(/(?<=colonnade.*\n)[\s\S]*\n(?=.*\/colonnade)/, toConflict);
      expect(getUpdateOrError(replaceContent(help => createConflict(help, help)))).toBe(
        updateText(emptyText, NEW_PROGRAM),
      );
      expect(getUpdateOrError(replaceContent(help => createConflict(help, `${prefix}Mine\n`)))).toMatch(
        /^4: lines 4 to \d+ contain text that is not recognized as generated help/,
      );
    });
  });
});

test('requires no backup for a code block whose usage line has a translated label', () => {
  const describeInGerman = description =>
    describeCommand({ name: 'app', description }, { settings: { labels: { usage: 'Aufruf:' } } });
  const filledText = updateText(`${OPENING_MARKER}\n${CLOSING_MARKER}`, describeInGerman('Alt'));
  expect(computeUpdate(filledText, describeInGerman('Neu'))).toEqual({
    text: filledText.replace('Alt', 'Neu'),
    needsBackup: false,
  });
});

test.each([
  [false, `${OPENING_MARKER}\n${CLOSING_MARKER}`, '```text'],
  [false, `${MARKDOWN_MARKER}\n${CLOSING_MARKER}`, NOTICE],
  [
    true,
    '{/* colonnade format="markdown" */}\n{/* /colonnade */}',
    NOTICE.replace('<!--', '{/*').replace('-->', '*/}'),
  ],
])(
  'starts only a Markdown region with the generated-help notice, in the comment syntax of the file (%#)',
  (isMdx, text, expectedFirstLine) => {
    const lines = updateText(text, NEW_PROGRAM, isMdx).split('\n');
    expect([lines[2], lines.at(-1)]).toEqual([expectedFirstLine, text.split('\n')[1]]);
  },
);

describe('update of a filled Markdown region', () => {
  const filledText = updateText(`${MARKDOWN_MARKER}\n${CLOSING_MARKER}`, OLD_PROGRAM);

  test.each(['### FAQ\n\nMine\n\n', '---\n\n', '[mine]: https://example.com\n\n'])(
    'requires a backup when %j was added to the region after the last commit',
    addedText => {
      const editedText = filledText.replace('<!-- /', `${addedText}<!-- /`);
      expect(computeUpdate(editedText, OLD_PROGRAM, { committedText: filledText })).toEqual({
        text: filledText,
        needsBackup: true,
      });
    },
  );

  test.each([
    ['no notice', text => text.replace(`${NOTICE}\n\n`, '')],
    ['a sum attribute', text => text.replace(CLOSING_MARKER, '<!-- /colonnade SUM=“0000aaaa” -->')],
    ['a different list marker', text => text.replaceAll('\n- ', '\n* ')],
  ])('treats a region with %s as up to date, and normalises it when the help changes', (_, applyEdit) => {
    const text = applyEdit(filledText);
    expect([text === filledText, refreshText(text, OLD_PROGRAM).isUpToDate]).toEqual([false, true]);
    expect(computeUpdate(text, NEW_PROGRAM, { committedText: text })).toEqual({
      text: updateText(filledText, NEW_PROGRAM),
      needsBackup: false,
    });
  });

  test('requires no backup for a region that is equivalent to its help when another region is stale', () => {
    const text = `${filledText.replaceAll('\n- ', '\n* ')}\n\n${OPENING_MARKER}\n${CLOSING_MARKER}`;
    expect(computeUpdate(text, OLD_PROGRAM)).toEqual({
      text: `${filledText}\n\n${updateText(`${OPENING_MARKER}\n${CLOSING_MARKER}`, OLD_PROGRAM)}`,
      needsBackup: false,
    });
  });
});

test('rejects an unclosed code block that extends over the closing marker and the next chapter', () => {
  const text = expandFences(
    `${OPENING_MARKER}\n\n^^^text\nOld\n\n${CLOSING_MARKER}\n\n## Chapter\n\n${OPENING_MARKER}\n\n^^^text\nOld\n^^^\n\n${CLOSING_MARKER}`,
  );
  expect(getUpdateOrError(text)).toBe(
    '6: this marker is inside the code block that starts at line 3; close that block above it, or delete the text between the markers',
  );
});

test('rejects an unclosed code block in a region inside an HTML element', () => {
  expect(getUpdateOrError(expandFences(`<div>\n${OPENING_MARKER}\n^^^\nOld\nMine\n${CLOSING_MARKER}\n</div>`))).toMatch(
    /^3: lines 3 to 5 contain text/,
  );
});

test.each(
  [OPENING_MARKER, MARKDOWN_MARKER].flatMap(openingMarker =>
    ['Usage: app --port %', '\b\n<!-- version % -->', `\b\n${CLOSING_MARKER}\n%`, '# app %', '```\n%\n```'].map(
      epilog => [openingMarker, epilog],
    ),
  ),
)('replaces the help after %s without a backup when the epilog %j changes', (openingMarker, epilog) => {
  const createProgramWithPort = port => describeCommand({ name: 'app', epilog: epilog.replace('%', port) });
  const emptyText = `${openingMarker}\n${CLOSING_MARKER}\n`;
  const committedText = updateText(emptyText, createProgramWithPort(80));
  expect(computeUpdate(committedText, createProgramWithPort(81), { committedText })).toEqual({
    text: updateText(emptyText, createProgramWithPort(81)),
    needsBackup: false,
  });
});
