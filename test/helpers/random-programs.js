// fast-check arbitraries of parser-independent programs that combine all display config and enforced config.
// random-program-runners.js builds and runs them.
import { allOrNone, mutuallyExclusive, requireOne } from 'colonnade/commander';
import * as fc from 'fast-check';

export const createRareArbitrary = (arbitrary = fc.constant(true)) =>
  fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });

/** Generates a combination of the opt-in settings. */
export const optInSettingsArbitrary = fc.record({
  prefixMatching: fc.boolean(),
  helpCommand: fc.boolean(),
  conciseHelp: fc.boolean(),
  errors: fc.constantFrom('help', 'brief'),
});

/** Several names share a prefix with each other or with `help`, to exercise prefix matching. */
const COMMAND_NAMES = ['delete', 'deploy', 'halt', 'run', 'status'];

export const TOPIC = { name: 'targets', text: 'Where it can go.' };

/** Maps a name to its `constraint` and to the `validCounts` of set options, out of two, that satisfy it. */
export const CONSTRAINT_CASES = {
  mutuallyExclusive: { constraint: mutuallyExclusive, validCounts: [0, 1] },
  requireOne: { constraint: requireOne, validCounts: [1] },
  allOrNone: { constraint: allOrNone, validCounts: [0, 2] },
};

/** Maps each display key of a command's config to a function that returns its value for a command spec. */
const COMMAND_DISPLAY_CONFIG = {
  settings: () => ({ sortOptions: true }),
  description: () => 'It does more.',
  sections: ({ commands }) => [{ title: 'Main', commands: commands.slice(0, 1).map(command => command.name) }],
  section: () => 'More',
  extraSections: () => [{ title: 'Files', rows: [['app.json', 'The settings']] }],
  examples: () => ['$0 run'],
};

/** Maps each display key of an option's config to its value for the secret option `--token`. */
const OPTION_DISPLAY_CONFIG = {
  placeholder: 'key',
  choices: { a: 'The first' },
  deprecated: 'Use a key file',
  longOnly: true,
  hints: { default: true, choices: true },
};

const pickKeys = (object, keys) => Object.fromEntries(keys.map(key => [key, object[key]]));

function createCommandArbitrary(depth) {
  return fc.record({
    name: fc.constantFrom(...COMMAND_NAMES),
    parameters: fc.constantFrom([], [], [], ['<file>'], ['[rest...]']),
    isDefault: fc.constantFrom(true, false, false),
    hidden: createRareArbitrary(),
    flags: fc.subarray(['-v', '--dry-run', '--name <text>', '--level [n]', '--tags <tag...>']),
    displayKeys: fc.subarray(Object.keys(COMMAND_DISPLAY_CONFIG)),
    hasTopic: fc.boolean(),
    // The boolean flags that a constraint covers. `-j` has `aliasFor` `--json`, and the environment variable AS_JSON
    // may also set `--json`.
    formatFlags: fc.constantFrom([], ['--json'], ['--json', '--csv'], ['--json', '--csv', '-j']),
    hasEnvVar: createRareArbitrary(),
    constraintSpec: fc.option(
      fc.record({ name: fc.constantFrom(...Object.keys(CONSTRAINT_CASES)), isGroupConstraint: fc.boolean() }),
    ),
    token: fc.record({
      shape: fc.constantFrom('<t>', '[t]', '<t...>', 'number', 'choices'),
      displayKeys: fc.subarray(Object.keys(OPTION_DISPLAY_CONFIG)),
      isRedeclared: fc.boolean(),
    }),
    // Each of the next five fields applies to only one of the parsers.
    isStrict: createRareArbitrary(),
    requiresCommand: createRareArbitrary(),
    hasAction: fc.boolean(),
    hasCustomFormatHelp: createRareArbitrary(),
    mode: fc.constantFrom('plain', 'plain', 'positional', 'passThrough'),
    commands:
      depth === 0
        ? fc.constant([])
        : fc.uniqueArray(createCommandArbitrary(depth - 1), { selector: command => command.name, maxLength: 3 }),
  });
}

export const programArbitrary = createCommandArbitrary(2);

export const findConstraintSpec = spec => (spec.formatFlags.includes('--csv') ? spec.constraintSpec : null);
export const usesEnvVar = spec => spec.hasEnvVar && spec.formatFlags.length > 0;

/**
 * Returns the config that `configureCommand` receives for `spec`. `tokenConfig` holds the `secret` and `env` keys of
 * `--token`, if this command sets them.
 * If `hasEnforcedConfig` is false, the config has no constraint or `aliasFor`, so the program accepts the same
 * arguments as the unmodified parser.
 */
export function buildCommandConfig(spec, { settings, hasEnforcedConfig }, tokenConfig) {
  const config = { options: {} };
  for (const key of spec.displayKeys) config[key] = COMMAND_DISPLAY_CONFIG[key](spec);
  if (spec.hasTopic && settings.helpCommand) config.topics = { [TOPIC.name]: { summary: 'Places', text: TOPIC.text } };
  if (tokenConfig)
    config.options.token = { ...pickKeys(OPTION_DISPLAY_CONFIG, spec.token.displayKeys), ...tokenConfig };
  if (usesEnvVar(spec)) config.options.json = { env: 'AS_JSON' };
  if (!hasEnforcedConfig) return config;
  if (spec.formatFlags.includes('-j')) config.options.j = { aliasFor: { json: true } };
  const constraintSpec = findConstraintSpec(spec);
  const constraintConfig = constraintSpec && {
    constraint: CONSTRAINT_CASES[constraintSpec.name].constraint,
    options: ['json', 'csv'],
  };
  return {
    ...config,
    ...(constraintSpec &&
      (constraintSpec.isGroupConstraint
        ? { groups: { Format: constraintConfig } }
        : { constraints: [constraintConfig] })),
  };
}

export const findDefaultCommand = spec => spec.commands.find(command => command.isDefault);

/**
 * Returns a chain of nested subcommands of `spec`. Each number in the second argument selects the subcommand at one
 * level.
 */
export function selectCommandPath(spec, [index, ...remainingIndexes]) {
  if (index === undefined || spec.commands.length === 0) return [];
  const subcommand = spec.commands[index % spec.commands.length];
  return [subcommand, ...selectCommandPath(subcommand, remainingIndexes)];
}

/**
 * Returns the command names that are valid after `spec`: those of its subcommands and, recursively, those below its
 * default command.
 */
const listReachableCommandNames = spec => [
  ...spec.commands.map(command => command.name),
  ...(findDefaultCommand(spec) ? listReachableCommandNames(findDefaultCommand(spec)) : []),
];

/**
 * Returns a prefix that matches only `command`. Returns the full name if the prefix is ambiguous, `command` is hidden,
 * or `allowsPrefix` is false because docs/finding.md excludes the argument from prefix matching.
 */
export function getUnambiguousPrefix(command, parent, length, allowsPrefix) {
  const prefix = command.name.slice(0, 1 + (length % command.name.length));
  const isUnique = [...listReachableCommandNames(parent), 'help'].every(
    name => name === command.name || !name.startsWith(prefix),
  );
  return allowsPrefix && isUnique && !command.hidden ? prefix : command.name;
}

class Credentials {
  #key;
  constructor(key) {
    this.#key = key;
  }
  toString() {
    return this.#key;
  }
}

/** Functions that derive an option's default value from a secret string. */
const DEFAULT_FACTORIES = {
  none: () => undefined,
  text: text => text,
  header: text => `Bearer ${text}`,
  url: text => new URL(`postgres://db/${text}`),
  buffer: text => Buffer.from(text),
  instance: text => new Credentials(text),
};

/**
 * Generates a secret `text` and the way a program declares it. No six consecutive characters of `text` may appear in
 * the output.
 */
export const secretArbitrary = fc
  .record({
    text: fc.constantFrom('Zq7hunter2Kx', 'Zq7 "hunter" 2Kx', '91827364550', 'Zq7=hunter/2Kx', 'пароль-Zq7hunter'),
    secretConfig: fc.constantFrom({ secret: true }, { env: 'TOKEN' }, { secret: true, env: 'TOKEN' }, {}),
    defaultKind: fc.constantFrom(...Object.keys(DEFAULT_FACTORIES)),
    isInDefaultDescription: fc.boolean(),
    isDeclaredInSubcommands: createRareArbitrary(),
    // If true, the program's own validation rejects the token and quotes it in the error message.
    isRejected: fc.boolean(),
  })
  .map(({ defaultKind, isInDefaultDescription, ...secret }) => ({
    ...secret,
    value: DEFAULT_FACTORIES[defaultKind](secret.text),
    // Without `secret` or `env`, the option's name identifies it as a credential. After an unknown flag, its value is
    // masked only if it has at least 12 characters.
    isMasked: Boolean(secret.secretConfig.secret) || (!secret.secretConfig.env && secret.text.length >= 12),
    // A default description can be recognised as secret only if the default value or an environment variable contains
    // the same text.
    defaultDescription:
      isInDefaultDescription && (defaultKind !== 'none' || secret.secretConfig.env) ? secret.text : undefined,
  }));

/**
 * Returns the value syntax of `--token`. A number or a choice is not detected as a credential, so those shapes are used
 * only with `secret` or `env`.
 */
export function getTokenShape({ token: { shape } }, { secretConfig }) {
  return secretConfig.secret || secretConfig.env || shape.includes('<') || shape.includes('[') ? shape : '<t>';
}

export function listLeakedSubstrings(secret, output) {
  const substrings = Array.from({ length: secret.length - 5 }, (_, start) => secret.slice(start, start + 6));
  return substrings.filter(substring => output.includes(substring));
}

/**
 * Generates functions that return the arguments for each syntax of passing a value to `--token` or `-t`, including
 * likely typing errors.
 */
export const secretSyntaxArbitrary = fc.constantFrom(
  secret => ['--token', secret],
  secret => [`--token=${secret}`],
  secret => ['-t', secret],
  secret => [`-t${secret}`],
  secret => [`-t=${secret}`],
  secret => [`-vt${secret}`],
  secret => ['-vt', secret],
  secret => ['--token=', secret],
  secret => ['--token', 'a', '--token', secret],
  secret => ['--token', `--${secret}`],
);
