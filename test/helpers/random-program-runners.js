// Builds and runs the program specs of random-programs.js on every version of yargs and commander.
import { inspect } from 'node:util';
import * as colonnadeCommander from 'colonnade/commander';
import * as colonnadeYargs from 'colonnade/yargs';
import * as commander from '../../packages/commander-adapter/test/harness.js';
import { buildCommandConfig, findDefaultCommand, getTokenShape } from './random-programs.js';
import * as yargs from './yargs.js';

/*
 * `setup` is {settings, hasEnforcedConfig, secret}. Without `settings`, the program runs on the unmodified parser.
 * `runProgram` returns {stdout, stderr, message, exitStatus, handlerCalls}. Each element of `handlerCalls` is
 * [command path, parsed values].
 */

/** Returns an error message that leaks `token` raw, as JSON, through `inspect` and from its environment variable. */
const formatLeakyMessage = (token, { secretConfig }) =>
  `bad ${token} ${JSON.stringify({ token })} ${inspect(token)} ${secretConfig.env ? process.env[secretConfig.env] : ''}`;

const YARGS_OPTIONS_BY_SHAPE = {
  '<text>': { type: 'string' },
  '[n]': {},
  '<tag...>': { type: 'array', nargs: 1 },
  '<t>': { type: 'string' },
  '[t]': {},
  '<t...>': { type: 'array' },
  number: { type: 'number' },
  choices: { choices: ['a'] },
};

function declareYargsCommand(y, spec, path, calls, setup) {
  const { secret } = setup;
  for (const flags of [...spec.flags, ...spec.formatFlags]) {
    const [flag, value] = flags.split(' ');
    y.option(flag.replace(/^-+/, ''), value ? { ...YARGS_OPTIONS_BY_SHAPE[value] } : { type: 'boolean' });
  }
  if (spec.isStrict) y.strict();
  if (spec.requiresCommand && spec.commands.length > 0) y.demandCommand();
  // Colonnade cannot read a builder that has not run, so the root command tokenConfig `--token` as secret.
  const isRoot = path.length === 0;
  if (secret && (isRoot || spec.token.isRedeclared)) {
    const shape = isRoot && YARGS_OPTIONS_BY_SHAPE[getTokenShape(spec, secret)];
    y.option('token', { alias: 't', default: secret.value, defaultDescription: secret.defaultDescription, ...shape });
  }
  if (secret?.isMasked && secret.isRejected) y.check(argv => formatLeakyMessage(argv.token, secret));
  for (const subcommandSpec of spec.commands) {
    const subcommandPath = [...path, subcommandSpec.name];
    y.command({
      command: [
        [subcommandSpec.name, ...subcommandSpec.parameters].join(' ').replace('...', '..'),
        ...(subcommandSpec === findDefaultCommand(spec) ? ['$0'] : []),
      ],
      describe: subcommandSpec.hidden ? false : 'Does it.',
      // On yargs, `section` is a key of the command module.
      section: setup.settings && buildCommandConfig(subcommandSpec, setup).section,
      builder: subcommandParser =>
        void declareYargsCommand(subcommandParser, subcommandSpec, subcommandPath, calls, setup),
      handler: argv => void calls.push([subcommandPath, { ...argv, _: [...argv._] }]),
    });
  }
  if (setup.settings)
    colonnadeYargs.configureCommand(y, buildCommandConfig(spec, setup, isRoot && secret?.secretConfig));
}

function createYargsRunner({ version, yargs: createYargs }) {
  return {
    name: `yargs ${version}`,
    defaultRunCount: 80,
    isTruthyEnvValue: envValue => envValue === 'true',
    /** Returns whether the unmodified parser could accept an unknown command name as a positional argument. */
    acceptsPositionals: (spec, isRoot) =>
      (!isRoot && spec.parameters.length > 0) || findDefaultCommand(spec)?.parameters.length > 0,
    async runProgram(rootSpec, args, setup = {}) {
      const handlerCalls = [];
      const y = yargs.createYargsHarness(createYargs).createParser(args).alias('help', 'h');
      declareYargsCommand(
        setup.settings ? colonnadeYargs.withHelp(y, setup.settings) : y,
        rootSpec,
        [],
        handlerCalls,
        setup,
      );
      const { stdout, stderr, code, thrown } = await yargs.captureYargsOutput(y, () => y.parse());
      return { stdout, stderr, message: String(thrown ?? ''), exitStatus: { code, thrown }, handlerCalls };
    },
  };
}

function declareCommanderCommand({ Option, Help }, command, spec, path, calls, setup) {
  const { secret } = setup;
  for (const flags of [...spec.flags, ...spec.formatFlags]) command.option(flags);
  for (const parameter of spec.parameters) command.argument(parameter);
  const canPassThrough = !command.parent || command.parent._enablePositionalOptions;
  if (spec.mode !== 'plain') command.enablePositionalOptions();
  if (spec.mode === 'passThrough' && canPassThrough) command.passThroughOptions();
  if (spec.hasCustomFormatHelp) command.configureHelp({ formatHelp: (...args) => new Help().formatHelp(...args) });
  const isRoot = path.length === 0;
  const hasToken =
    secret &&
    (isRoot
      ? !secret.isDeclaredInSubcommands || spec.commands.length === 0
      : spec.token.isRedeclared || secret.isDeclaredInSubcommands);
  if (hasToken) {
    const shape = getTokenShape(spec, secret);
    const option = new Option(`-t, --token ${shape.includes('t') ? shape : '<t>'}`).default(
      secret.value,
      secret.defaultDescription,
    );
    command.addOption(shape === 'choices' ? option.choices(['a']) : option);
  }
  if (spec.hasAction || spec.commands.length === 0) {
    command.action(() => {
      const values = command.optsWithGlobals();
      calls.push([path, [command.processedArgs, values]]);
      if (secret?.isMasked && secret.isRejected)
        (command.parent ?? command).error(formatLeakyMessage(values.token, secret));
    });
  }
  for (const subcommandSpec of spec.commands) {
    const subcommand = command.command(subcommandSpec.name, {
      hidden: subcommandSpec.hidden,
      isDefault: subcommandSpec === findDefaultCommand(spec),
    });
    declareCommanderCommand({ Option, Help }, subcommand, subcommandSpec, [...path, subcommandSpec.name], calls, setup);
  }
  const tokenConfig = hasToken && (isRoot || secret.isDeclaredInSubcommands) && secret.secretConfig;
  if (setup.settings) colonnadeCommander.configureCommand(command, buildCommandConfig(spec, setup, tokenConfig));
}

function createCommanderRunner(version) {
  const acceptsPositionals = spec =>
    findDefaultCommand(spec)
      ? acceptsPositionals(findDefaultCommand(spec))
      : spec.parameters.length > 0 && (spec.hasAction || spec.commands.length === 0);
  return {
    name: `commander ${version.major}`,
    defaultRunCount: 300,
    hasParsingModes: true,
    isTruthyEnvValue: Boolean,
    acceptsPositionals,
    async runProgram(rootSpec, args, setup = {}) {
      const handlerCalls = [];
      const app = new version.Command('app');
      declareCommanderCommand(
        version,
        setup.settings ? colonnadeCommander.withHelp(app, setup.settings) : app,
        rootSpec,
        [],
        handlerCalls,
        setup,
      );
      const { stdout, stderr, message = '', exitCode, code } = commander.runCommanderProgram(app, args);
      return { stdout, stderr, message, exitStatus: { exitCode, code }, handlerCalls };
    },
  };
}

export const PARSERS = [
  ...yargs.ALL_VERSIONS.map(createYargsRunner),
  ...commander.ALL_VERSIONS.map(createCommanderRunner),
];
