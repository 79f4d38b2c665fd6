/** Template tag for an inline expected page. Removes the first line, the last line and the common indent. */
export function dedentPage(strings, ...values) {
  const lines = String.raw({ raw: strings }, ...values)
    .split('\n')
    .slice(1, -1);
  const indent = Math.min(...lines.filter(line => line.trim()).map(line => line.search(/\S/)));
  return lines.map(line => line.slice(indent)).join('\n');
}

/**
 * Returns the section of `text` that starts with `heading`, up to the next unindented line. Throws if `heading` is
 * missing.
 */
export function extractSection(text, heading) {
  const lines = text.split('\n');
  const headingIndex = lines.findIndex(line => line.startsWith(heading));
  if (headingIndex === -1) throw new Error(`no "${heading}" in:\n${text}`);
  const bodyLineCount = lines.slice(headingIndex + 1).findIndex(line => /^\S/.test(line));
  return lines
    .slice(headingIndex, bodyLineCount === -1 ? undefined : headingIndex + 1 + bodyLineCount)
    .join('\n')
    .trimEnd();
}

/**
 * Returns fast-check parameters with a fixed seed and `defaultRunCount` runs. COLONNADE_SEED overrides the seed, and
 * COLONNADE_RUNS the run count.
 */
export function getFastCheckParameters(defaultRunCount) {
  return {
    seed: Number(process.env.COLONNADE_SEED ?? 1),
    numRuns: Number(process.env.COLONNADE_RUNS ?? defaultRunCount),
  };
}

/** Vitest options that tag a test with many generated cases as a sweep. */
export const SWEEP = { tags: ['sweep'] };

/** Returns all `versions` of a parser, or only the newest under `npm run watch`, to keep reruns fast. */
export function selectTestedVersions(versions) {
  return process.env.npm_lifecycle_event === 'watch' ? versions.slice(-1) : versions;
}
