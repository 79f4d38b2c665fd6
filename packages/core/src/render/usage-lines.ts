import { displayWidth, type Span, toProseSpans, toUsageSpans, withColon } from '@colonnade/formatter';
import type { UsageHelp } from '../command-help.ts';
import { LINE_BREAK } from '../text/paragraphs.ts';
import { stripTitleFormatting } from '../text/titles.ts';
import type { PageWriter } from './page-writer.ts';
import { joinSpans } from './spans.ts';

/** Returns the spans for one line of the author's usage block, with its original indent. */
function createBlockLineSpans(writer: PageWriter, { command, arguments: args, indent = 0 }: UsageHelp): Span[] {
  const invocationSpans = [
    { text: command, style: writer.theme.invokedCommand },
    { text: ' ' },
    ...toUsageSpans(args, writer.layout),
  ];
  return [{ text: ' '.repeat(indent) }, ...(command ? invocationSpans : toProseSpans(args, writer))];
}

/** Writes `label` once, and aligns each further line of `usage` below the first. */
export function writeUsageLines(writer: PageWriter, usage: readonly UsageHelp[], label: string): void {
  const { formatter, layout } = writer;
  if (usage[0]?.indent !== undefined) {
    const lines = usage.map(line => createBlockLineSpans(writer, line));
    if (label) formatter.writeHeading(stripTitleFormatting(label));
    formatter.indented(() => formatter.writeText(joinSpans(lines, LINE_BREAK)));
    return;
  }
  const firstPrefix = label && withColon(label);
  usage.forEach((line, index) => {
    const prefix = index === 0 ? firstPrefix : ' '.repeat(displayWidth(firstPrefix));
    if (line.command || line.indent === undefined)
      formatter.writeUsage(line.command, toUsageSpans(line.arguments, layout), prefix);
    else formatter.writeText(createBlockLineSpans(writer, line));
  });
}
