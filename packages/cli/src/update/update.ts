// Implements `--update` and `--check`. Every file is read and its new text is computed before any file is written.

import { escapeControlCharacters } from '@colonnade/core';
import { createUsageError, type Invocation } from '../arguments.ts';
import { CommandError, printWarning } from '../command-error.ts';
import { createExportEnvironment } from '../export-environment.ts';
import { resolveProgram } from '../find-program.ts';
import { createFailureError, readWholeTree } from '../whole-tree.ts';
import { findMisindentedRegionIndexes } from './equivalence.ts';
import { applyFileChanges, deferTerminationSignals, type FileChange, readTextFile, type TextFile } from './files.ts';
import { readCommittedText } from './last-commit.ts';
import { countChangedLines, createUnifiedDiff } from './libraries.ts';
import { LineError } from './line-error.ts';
import { findMissingLines, type MarkedText, type RefreshResult, refreshDocument } from './refresh.ts';
import { findRegions, getPairContent, type Region } from './regions.ts';

interface Document extends MarkedText {
  readonly file: TextFile;
  readonly isToUpdate: boolean;
}

/**
 * Calls `callback`, and converts a `LineError` to a `CommandError` whose message starts with the file name and line
 * number.
 */
function wrapLineErrors<T>({ name }: TextFile, callback: () => T): T {
  try {
    return callback();
  } catch (error) {
    throw error instanceof LineError ? new CommandError(`${name}:${error.line}: ${error.message}`) : error;
  }
}

/**
 * Reads the files of `--update` and `--check`. A file that is passed twice, possibly through a symbolic link, is
 * returned once.
 */
function readDocuments(inputDocuments: Invocation['documents']): Document[] {
  const documents = new Map<string, Document>();
  for (const { name, isToUpdate } of inputDocuments) {
    const file = readTextFile(name);
    const existingDocument = documents.get(file.realPath);
    if (existingDocument && existingDocument.isToUpdate !== isToUpdate)
      throw createUsageError(`${name} is passed to both --update and --check; pass it to only one`);
    if (existingDocument) continue;
    const isMdx = /\.mdx$/i.test(name);
    const regions = wrapLineErrors(file, () => findRegions(file.text, isMdx));
    documents.set(file.realPath, { file, text: file.text, isToUpdate, isMdx, regions });
  }
  return [...documents.values()];
}

function warnOfMisindentedMarkers({ file, isToUpdate, regions }: Document, filled: MarkedText): void {
  for (const index of findMisindentedRegionIndexes(filled.text, filled.regions)) {
    printWarning(
      `${file.name}:${(isToUpdate ? filled.regions : regions)[index]?.opening.line}: the help under this marker may be read as indented code, and Prettier would move it; put a blank line above the marker, and indent both markers as far as the text around them`,
    );
  }
}

function reportStaleFile({ name, text }: TextFile, updatedText: string): void {
  const normalizeLineEndings = (content: string): string => content.replace(/\r\n?/g, '\n');
  const diffText =
    normalizeLineEndings(text) === normalizeLineEndings(updatedText)
      ? 'Only its line endings differ.\n'
      : createUnifiedDiff(name, normalizeLineEndings(text), normalizeLineEndings(updatedText));
  process.stdout.write(
    (diffText ?? 'Too many lines differ to show them.\n').replace(/[^\t\n]+/g, escapeControlCharacters),
  );
  console.error(`colonnade: ${escapeControlCharacters(name)} is stale; run the same command with --update`);
}

function getLinesInPairs({ text, regions }: MarkedText): string[] {
  return regions.flatMap(region => getPairContent(text, region).split('\n').slice(0, -1));
}

/** Returns the file change that updates `document`. Throws if a marker pair contains anything other than help. */
function createFileChange(document: Document & RefreshResult): FileChange & { readonly summary: string } {
  const { file, filled } = document;
  const { text, unverifiedLines } = wrapLineErrors(file, document.createUpdate);
  const needsBackup =
    unverifiedLines.length > 0 && findMissingLines(unverifiedLines, readCommittedText(file.realPath)).length > 0;
  const { added, removed } = countChangedLines(getLinesInPairs(document), getLinesInPairs(filled));
  return { file, text, needsBackup, summary: `${added} ${added === 1 ? 'line' : 'lines'} added, ${removed} removed` };
}

/** Updates or checks each document with the help of `program`, and returns the exit code. */
export async function updateDocuments(
  program: string,
  { documents: inputDocuments, overrides, programArgs, passedVariables, usesSandbox }: Invocation,
): Promise<number> {
  const documents = readDocuments(inputDocuments);
  const regions = documents.flatMap(document => document.regions);
  const textRegions = regions.filter(region => region.attributes.format === 'text');
  const subtrees = regions.flatMap(({ attributes }) => (attributes.format === 'text' ? [] : [attributes.words]));
  // Page requests are passed in an environment variable, whose size is limited, so duplicates are removed.
  const getPageKey = ({ attributes: { words, width } }: Region): string => JSON.stringify({ words, width });
  const pageKeys = [...new Set(textRegions.map(getPageKey))];
  const pageRequests = pageKeys.map(key => JSON.parse(key));
  const resolvedProgram = resolveProgram(program, 'export', createExportEnvironment(passedVariables));
  const { tree, pages, warnings, failures } = await readWholeTree(program, resolvedProgram, {
    args: programArgs,
    overrides,
    pages: pageRequests,
    subtrees: [...new Map(subtrees.map(commandNames => [commandNames.join(' '), commandNames])).values()],
    passedVariables,
    usesSandbox,
  });
  if (failures.length > 0) throw createFailureError(failures, 'No file was changed.');
  const secretWarning = warnings.find(warning => warning.isAboutGuard);
  if (secretWarning)
    throw new CommandError(
      `"${program}" ignores "secret" on ${secretWarning.subject}, so its help shows a value that the document would hide; no file was changed`,
    );
  const getPage = (region: Region): string => pages[pageKeys.indexOf(getPageKey(region))] as string;

  const results = documents.map(document => {
    const refreshed = wrapLineErrors(document.file, () => refreshDocument(document, { tree, getPage }));
    warnOfMisindentedMarkers(document, refreshed.filled);
    return { ...document, ...refreshed };
  });
  const updates = results.filter(({ isToUpdate, isUpToDate }) => isToUpdate && !isUpToDate).map(createFileChange);
  deferTerminationSignals();
  const backups = applyFileChanges(updates);
  for (const { file, summary } of updates) {
    const backup = backups.get(file);
    const reason = 'the update removes lines that are not in its last git commit; compare them for text of your own';
    if (backup) console.log(escapeControlCharacters(`Saved ${file.name} as ${backup}, since ${reason}`));
    console.log(escapeControlCharacters(`Updated ${file.name}: ${summary}`));
  }
  const staleDocuments = results.filter(({ isToUpdate, isUpToDate }) => !isToUpdate && !isUpToDate);
  for (const { file, filled } of staleDocuments) reportStaleFile(file, filled.text);
  return staleDocuments.length > 0 ? 1 : 0;
}
