const CODE_OR_URL = /(?<!`)(`{1,2})(?!`)(.+?)(?<!`)\1(?!`)|(?<![\w.])(?:https?:\/\/|www\.)\w[!#-;=?-[\]-_a-z~]*/g;

export interface CodeOrUrl {
  readonly kind: 'code' | 'url';
  /** The URL, or the code without its backticks. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/**
 * Returns `url` without the trailing punctuation of the surrounding sentence. A closing bracket is kept if `url`
 * contains the matching opening bracket.
 */
function trimUrlPunctuation(url: string): string {
  const countSegments = (char: string): number => url.split(char).length;
  const unmatchedBracketCounts: Record<string, number> = {
    ')': countSegments(')') - countSegments('('),
    ']': countSegments(']') - countSegments('['),
  };
  for (let end = url.length; ; end--) {
    const lastChar = url.charAt(end - 1);
    if (unmatchedBracketCounts[lastChar] && unmatchedBracketCounts[lastChar] > 0) unmatchedBracketCounts[lastChar]--;
    else if (!/[.,:;!?'*]/.test(lastChar)) return url.slice(0, end);
  }
}

export function findCodeAndUrls(source: string): CodeOrUrl[] {
  return [...source.matchAll(CODE_OR_URL)].flatMap(({ 0: match, 2: code, index: start }): CodeOrUrl[] => {
    if (code !== undefined) return code.trim() ? [{ kind: 'code', text: code, start, end: start + match.length }] : [];
    const text = trimUrlPunctuation(match);
    return [{ kind: 'url', text, start, end: start + text.length }];
  });
}
