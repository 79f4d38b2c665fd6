// Parses a rendered help page using only its text, with no access to the program's declarations. The page must be
// rendered without wrapping.
const FLAGS_PATTERN = /^ +(-[^\s,=]+(?:, -[^\s,=]+)*)/;

/** Expands a negatable `flag`: `--[no-]color` becomes `--color` and `--no-color`. */
function expandNegatableFlag(flag) {
  const [, prefix, name] = /^--\[(.+)\](.+)/.exec(flag) ?? [];
  return prefix ? [`--${name}`, `--${prefix}${name}`] : [flag];
}

export function parseFlags(page) {
  return page.split('\n').flatMap(line => FLAGS_PATTERN.exec(line)?.[1].split(', ').flatMap(expandNegatableFlag) ?? []);
}

/** Returns the term of each row in the Commands section of `page`. */
export function parseCommandTerms(page) {
  const rows = /^Commands:\n((?: .*\n?)*)/m.exec(page)?.[1].match(/^ {2}\S.*/gm) ?? [];
  return rows.map(row => row.trim().split(/ {2,}/)[0]);
}

/** Returns, for each usage line of `page`, the tokens that follow the program name and `commandPath`. */
export function parseUsageLines(page, commandPath) {
  const commandPrefix = ['app', ...commandPath].join(' ');
  const lines = /^Usage: (.*(?:\n {7}.*)*)/m.exec(page)[1].split(/\n +/);
  return lines.flatMap(expandAlternatives).map(line => line.slice(commandPrefix.length).split(' ').filter(Boolean));
}

/** Splits `text` at commas into lists of values, with shell quoting: `a "b c", 'd'` becomes `[['a', 'b c'], ['d']]`. */
function parseValueLists(text) {
  const lists = [[]];
  for (const [token, doubleQuoted, singleQuoted] of text.matchAll(/"([^"]*)"|'([^']*)'|,|[^ ,]+/g)) {
    if (token === ',') lists.push([]);
    else lists.at(-1).push(doubleQuoted ?? singleQuoted ?? token);
  }
  return lists;
}

function deriveEnvName(page, flags) {
  const [, exceptions = '', prefix] =
    /^Options (?:other than (.*) )?can also be set .* (\w*)(?:<NAME>|in capitals)/m.exec(page) ?? [];
  const flag = flags.find(candidate => candidate.startsWith('--')) ?? flags[0];
  if (prefix === undefined || exceptions.split(', ').includes(flag)) return undefined;
  return (
    prefix +
    flag
      .replace(/^-+/, '')
      .replace(/([a-z])([A-Z])/g, '$1-$2')
      .replaceAll('-', '_')
      .toUpperCase()
  );
}

/** Matches the line that lists global options by flag only, and the "Run …" hint line below it. */
const COLLAPSED_OPTIONS_PATTERN = /^ +(-.*)\n +Run '(.*)' to see what they do\.$/m;

/**
 * Returns the global `flags` that `page` lists without rows, and the `args` that its hint line gives for displaying
 * those rows.
 */
export function parseCollapsedOptions(page) {
  const [, flags, commandLine] = COLLAPSED_OPTIONS_PATTERN.exec(page) ?? [];
  return flags && { flags: flags.split(', '), args: commandLine.split(' ').slice(1) };
}

export function parseOptionRows(page) {
  return page
    .replace(COLLAPSED_OPTIONS_PATTERN, '')
    .split('\n')
    .flatMap(line => {
      const [matchedPrefix, flagList] = FLAGS_PATTERN.exec(line) ?? [];
      if (!flagList || /--(help|version)$/.test(flagList)) return [];
      const [term, text = ''] = line.slice(matchedPrefix.length).split(/ {2,}/);
      const findHint = name => new RegExp(`\\[${name}: (.*?)\\]( \\[|$)`).exec(text)?.[1];
      const flags = flagList.split(', ').map(flag => expandNegatableFlag(flag)[0]);
      return {
        flags,
        negations: flagList.split(', ').flatMap(flag => expandNegatableFlag(flag).slice(1)),
        isJoined: term.startsWith('='),
        placeholders: term.slice(1).split(' ').filter(Boolean),
        isCount: text.includes('[count]'),
        isRepeatable: text.includes('[repeatable]'),
        choices: findHint('choices') && parseValueLists(findHint('choices')).flat(),
        defaults: findHint('default') && parseValueLists(findHint('default')),
        envName: findHint('env') ?? deriveEnvName(page, flags),
      };
    });
}

/**
 * Returns a sample value for each of an option's `placeholders`, and two for a variadic one. A different `variant`
 * yields different values.
 */
export function createSampleValues({ placeholders, choices }, variant = 0) {
  const slots = placeholders.flatMap(placeholder =>
    placeholder.includes('...') ? [placeholder, placeholder] : placeholder,
  );
  return slots.map((placeholder, index) => {
    const name = placeholder.replace(/[<>[\].]/g, '');
    const allowedValues = choices ?? (name.includes('|') ? name.split('|') : undefined);
    if (allowedValues) return allowedValues[(index + variant) % allowedValues.length];
    return name === 'number' ? String(10 * variant + index + 1) : `word${variant}${index}`;
  });
}

export function buildFlagArgs({ isJoined }, flag, values) {
  return isJoined && values.length > 0 ? [`${flag}=${values[0]}`, ...values.slice(1)] : [flag, ...values];
}

/** Expands the usage `line` into one line for each combination of the alternatives in its `(a | b)` groups. */
export function expandAlternatives(line) {
  const [group, alternatives] = /\((-.* \| .*?)\)/.exec(line.replace(/\).*/, ')')) ?? [];
  return group
    ? alternatives.split(' | ').flatMap(alternative => expandAlternatives(line.replace(group, alternative)))
    : [line];
}
