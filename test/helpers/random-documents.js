// fast-check arbitraries of Markdown documents with markers, for the property tests of `--update`.
import * as fc from 'fast-check';

const [OPENING_MARKER, CLOSING_MARKER] = ['<!-- colonnade -->', '<!-- /colonnade -->'];

/** Complete Markdown blocks written by the user. Any marker text in them is inside code, so it is not a marker. */
const USER_BLOCKS = [
  '# Title',
  'Text with é, 语言 and 👩‍💻  ',
  `Write \`${OPENING_MARKER}\` there.`,
  `\`\`\`md\n${OPENING_MARKER}\n\`\`\``,
  `\`\`\`\n${OPENING_MARKER}\n\`\`\`\n\nand then\n\n\`\`\`\n${CLOSING_MARKER}\n\`\`\``,
  `<pre>\n${OPENING_MARKER}\n\nmine\n${CLOSING_MARKER}\n</pre>`,
  `~~~~\n~~~\n${CLOSING_MARKER}\n~~~~`,
  `Code:\n\n    ${OPENING_MARKER}`,
  `- item\n\n  \`\`\`\n  ${CLOSING_MARKER}\n  \`\`\``,
  '> quote\n> more',
  '<details>\n<summary>More</summary>',
  '| a | b |\n| - | - |',
  '<!-- a comment -->',
  'A\t\0\x1b[1m$& $1',
];

/** Each entry is [text before the marker pair, prefix of the pair's first line, prefix of its other lines]. */
const MARKER_CONTEXTS = [
  ['Text\n', '', ''],
  ['<details>\n', '', ''],
  ['Text\n\n', '- ', '  '],
  ['Text\n\n10. item\n\n', '    ', '    '],
  ['Text\n\n- a\n\t- b\n', '\t\t', '\t\t'],
  ['Text\n\n', '> ', '> '],
  ['Text\n\n> - item\n', '>   ', '>   '],
];

/** Generates help texts from fragments, many of which are Markdown syntax or `--update` markers. */
export const helpTextArbitrary = fc
  .array(
    fc.constantFrom(
      'word',
      '```',
      '````',
      '~~~',
      OPENING_MARKER,
      CLOSING_MARKER,
      `\`${CLOSING_MARKER}\``,
      '{/* colonnade */}',
      '`',
      '\\',
      '$&',
      '<pre>',
      '- ',
      ' ',
      '\n',
      '\n',
      '\n\n',
      '\n    ',
      '\r\n',
      '语',
    ),
    { maxLength: 8 },
  )
  .map(fragments => fragments.join(''));

const regionArbitrary = fc.record({
  markerContext: fc.constantFrom(...MARKER_CONTEXTS),
  format: fc.constantFrom('text', 'markdown'),
  staleLines: fc.constantFrom([], ['~~~', 'old', '~~~'], ['', '```', 'old', '', '```']),
  trailingWhitespace: fc.constantFrom('', ' \t'),
});

/**
 * Generates `{text, preservedSegments, lineEnding}`. `preservedSegments` lists the segments of `text` outside the
 * marker pairs, including the marker lines.
 */
export const documentArbitrary = fc
  .record({
    sections: fc.array(fc.tuple(fc.subarray(USER_BLOCKS, { maxLength: 3 }), regionArbitrary), {
      minLength: 1,
      maxLength: 3,
    }),
    start: fc.constantFrom('', '\ufeff', '---\ntitle: x\n---\n'),
    end: fc.constantFrom('', '\n', '\n\nThe end'),
    lineEnding: fc.constantFrom('\n', '\r\n'),
  })
  .map(({ sections, start, end, lineEnding }) => {
    const segments = [start];
    for (const [blocks, { markerContext, format, staleLines, trailingWhitespace }] of sections) {
      const [precedingText, firstLinePrefix, linePrefix] = markerContext;
      const separator = segments.length > 1 ? '\n\n' : '';
      segments.push(
        `${segments.pop()}${separator}${[...blocks, precedingText].join('\n\n')}${firstLinePrefix}<!-- colonnade format=${format} -->${trailingWhitespace}\n`,
      );
      segments.push(
        staleLines.map(line => `${linePrefix}${line}\n`).join(''),
        `${linePrefix}${CLOSING_MARKER}${trailingWhitespace}`,
      );
    }
    const finalSegments = segments.with(-1, segments.at(-1) + end).map(segment => segment.replaceAll('\n', lineEnding));
    return {
      text: finalSegments.join(''),
      preservedSegments: finalSegments.filter((_, index) => index % 2 === 0),
      lineEnding,
    };
  });

/** Returns whether `text` contains all `segments` in order, starting with the first and ending with the last. */
export function containsAllSegments(segments, text) {
  return new RegExp(`^${segments.map(RegExp.escape).join('.*')}$`, 's').test(text);
}

export const CONFLICT_MARKERS = ['<<<<<<< HEAD', '=======', '>>>>>>> topic'];

/**
 * Generates functions that apply a manual edit or a merge conflict to an array of lines. Inserting a single fence line
 * creates an unclosed code block.
 */
export const lineEditArbitrary = fc
  .record({
    kind: fc.constantFrom('drop', 'double', 'move', 'conflict', '```', '~~~', '```sh', 'Mine', '### Mine', '---'),
    from: fc.nat(),
    to: fc.nat(),
  })
  .map(({ kind, from, to }) => lines => {
    const [sourceIndex, targetIndex] = [from % lines.length, to % lines.length];
    if (kind === 'drop') return lines.toSpliced(sourceIndex, 1);
    if (kind === 'conflict') {
      const [start, middle, end] = CONFLICT_MARKERS.map(text => ({ text }));
      const ours = lines.slice(sourceIndex, sourceIndex + (to % 4));
      return lines.toSpliced(
        sourceIndex,
        ours.length,
        start,
        ...ours,
        middle,
        { text: 'Theirs', isUserLine: true },
        end,
      );
    }
    if (kind === 'double') return lines.toSpliced(sourceIndex, 0, lines[sourceIndex]);
    return kind === 'move'
      ? lines.toSpliced(sourceIndex, 1).toSpliced(targetIndex, 0, lines[sourceIndex])
      : lines.toSpliced(sourceIndex, 0, { text: kind, isUserLine: !/^[`~]/.test(kind) });
  });
