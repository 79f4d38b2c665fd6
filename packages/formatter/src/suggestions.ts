const MAX_EDIT_DISTANCE = 3;
const MIN_PREFIX_LENGTH = 3;
/** A prefix that reverses the meaning of a name. */
const NEGATION = /^(un|no-)/;

/**
 * Returns the optimal string alignment distance between `a` and `b`: the number of insertions, deletions, substitutions
 * and transpositions of adjacent characters.
 */
function computeEditDistance(a: string, b: string): number {
  const matrix = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  const getDistance = (row: number, column: number): number => matrix[row]?.[column] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    matrix.push(row);
    for (let j = 1; j <= b.length; j++) {
      const transpositionCost =
        a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? getDistance(i - 2, j - 2) + 1 : Infinity;
      row.push(
        Math.min(
          getDistance(i - 1, j) + 1,
          getDistance(i, j - 1) + 1,
          getDistance(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]),
          transpositionCost,
        ),
      );
    }
  }
  return getDistance(a.length, b.length);
}

/** Whether the `editCount` edits between `a` and `b` include adding or removing a `NEGATION`, as for `uninstall`. */
function isOpposite(a: string, b: string, editCount: number): boolean {
  const [baseA = '', baseB = ''] = [a, b].map(name => name.replace(NEGATION, ''));
  const prefixLength = Math.abs(a.length - baseA.length - b.length + baseB.length);
  return prefixLength > 0 && computeEditDistance(baseA, baseB) + prefixLength <= editCount;
}

/**
 * Returns the `names` that `input` is most likely a misspelling of. A name qualifies if it is within about one edit per
 * three characters of `input`, or starts with `input`. Only the closest qualifying names are returned.
 */
export function findClosestNames(input: string, names: readonly string[]): string[] {
  const lowerCaseInput = input.toLowerCase();
  const maxDistance = Math.min(MAX_EDIT_DISTANCE, Math.floor((lowerCaseInput.length + 1) / 3));
  const distances = names.map(name => {
    const lowerCaseName = name.toLowerCase();
    const distance =
      Math.abs(lowerCaseName.length - lowerCaseInput.length) > maxDistance
        ? Infinity
        : computeEditDistance(lowerCaseInput, lowerCaseName);
    if (distance <= maxDistance && distance < lowerCaseName.length)
      return isOpposite(lowerCaseInput, lowerCaseName, distance) ? Infinity : distance;
    return lowerCaseInput.length >= MIN_PREFIX_LENGTH && lowerCaseName.startsWith(lowerCaseInput)
      ? maxDistance + 1
      : Infinity;
  });
  const minDistance = distances.reduce((a, b) => Math.min(a, b), Infinity);
  return minDistance === Infinity ? [] : [...new Set(names.filter((_, index) => distances[index] === minDistance))];
}

/**
 * Returns the `; did you mean "name"?` suffix for an error about the unknown name `input`, or `''` if none of `names`
 * is close.
 */
export function formatSuggestionSuffix(input: string, names: readonly string[]): string {
  const [suggestion] = findClosestNames(input, names);
  return suggestion ? `; did you mean "${suggestion}"?` : '';
}
