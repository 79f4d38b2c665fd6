/** Maps each text attribute to a pattern for the SGR parameters that set it, and to the parameter that resets it. */
const SGR_ATTRIBUTES = {
  bold: [/^1$/, '22'],
  dim: [/^2$/, '22'],
  italic: [/^(3|20)$/, '23'],
  underline: [/^(4(:[1-5])?|21)$/, '24'],
  blink: [/^[56]$/, '25'],
  reverse: [/^7$/, '27'],
  conceal: [/^8$/, '28'],
  strikethrough: [/^9$/, '29'],
  font: [/^1[1-9]$/, '10'],
  frame: [/^5[12]$/, '54'],
  overline: [/^53$/, '55'],
  script: [/^7[34]$/, '75'],
  fg: [/^([39][0-7]|38([;:]\d{0,3}){2,5})$/, '39'],
  bg: [/^((4|10)[0-7]|48([;:]\d{0,3}){2,5})$/, '49'],
  underlineColor: [/^58([;:]\d{0,3}){2,5}$/, '59'],
} as const;

type SgrAttributeName = keyof typeof SGR_ATTRIBUTES;

/** The attributes that SGR codes in the author's text have enabled. Each value holds the parameters that enabled it. */
export type SgrAttributes = { readonly [Name in SgrAttributeName]?: string };

const ATTRIBUTE_NAMES = Object.keys(SGR_ATTRIBUTES) as SgrAttributeName[];
const LEADING_SGR_CODES = /^(?:\x1b\[[\d;:]*m)*/;

/** Splits `parameters` at each `;`, but keeps the extended colours `38;5;n` and `38;2;r;g;b` together. */
function splitParameters(parameters: string): string[] {
  const tokens = parameters.split(';').map(token => token.replace(/^0+(?=\d)/, ''));
  const codes: string[] = [];
  for (let index = 0; index < tokens.length;) {
    const isExtendedColor = /^[345]8$/.test(tokens[index] ?? '');
    const tokenCount = !isExtendedColor ? 1 : tokens[index + 1] === '5' ? 3 : 5;
    if (index + tokenCount > tokens.length || (tokenCount === 5 && tokens[index + 1] !== '2')) break;
    codes.push(tokens.slice(index, index + tokenCount).join(';'));
    index += tokenCount;
  }
  return codes;
}

export function applySgrParameters(
  previousAttributes: SgrAttributes | undefined,
  parameters: string,
): SgrAttributes | undefined {
  let activeAttributes = new Map(Object.entries(previousAttributes ?? {}));
  for (const code of splitParameters(parameters)) {
    if (code === '' || code === '0') activeAttributes = new Map();
    for (const name of ATTRIBUTE_NAMES) {
      const [setPattern, resetCode] = SGR_ATTRIBUTES[name];
      if (resetCode === (code === '4:0' ? '24' : code)) activeAttributes.delete(name);
      else if (setPattern.test(code)) activeAttributes.set(name, code);
    }
  }
  return activeAttributes.size > 0 ? Object.fromEntries(activeAttributes) : undefined;
}

function formatOpeningCodes(attributes: SgrAttributes): string {
  return Object.values(attributes)
    .map(code => `\x1b[${code}m`)
    .join('');
}

function formatClosingCodes(attributes: SgrAttributes): string {
  const codes = new Set(
    (Object.keys(attributes) as SgrAttributeName[]).map(name => `\x1b[${SGR_ATTRIBUTES[name][1]}m`),
  );
  return [...codes].reverse().join('');
}

/**
 * Returns the parameters of `sequence` if it is an SGR sequence, which sets colours or attributes. Otherwise returns
 * `undefined`.
 */
export function parseSgrParameters(sequence: string): string | undefined {
  return /^(?:\x1b\[|\x9b)([\d;:]*)m$/.exec(sequence)?.[1];
}

/**
 * Wraps `styledText` in the codes for `attributes`. They are inserted after the theme's codes, so that they take
 * precedence.
 */
export function withAttributes(styledText: string, attributes: SgrAttributes): string {
  return (
    styledText.replace(LEADING_SGR_CODES, themeCodes => themeCodes + formatOpeningCodes(attributes)) +
    formatClosingCodes(attributes)
  );
}
