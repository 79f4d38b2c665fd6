// Updates a document in memory as `colonnade --update` does, without files or child processes.
import { renderHelp } from 'colonnade/parse-args';
import { findMissingLines, refreshDocument } from '../src/update/refresh.ts';
import { findRegions } from '../src/update/regions.ts';

export function refreshText(text, tree, isMdx = false) {
  const getPage = ({ attributes: { words } }) =>
    renderHelp(tree.commands.find(command => command.name === words[0]) ?? tree, { width: 80 });
  return refreshDocument({ text, isMdx, regions: findRegions(text, isMdx) }, { tree, getPage });
}

/** Returns `{text, needsBackup}` for a file whose last commit is `committedText`. */
export function computeUpdate(text, tree, { isMdx = false, committedText = '' } = {}) {
  const { isUpToDate, createUpdate } = refreshText(text, tree, isMdx);
  const { text: updatedText, unverifiedLines } = isUpToDate ? { text, unverifiedLines: [] } : createUpdate();
  return { text: updatedText, needsBackup: findMissingLines(unverifiedLines, committedText).length > 0 };
}

export const updateText = (text, tree, isMdx) => computeUpdate(text, tree, { isMdx }).text;
