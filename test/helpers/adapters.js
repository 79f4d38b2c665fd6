// Builds one parser-independent program spec on every version of yargs and commander, to test the behaviour of core
// that is the same for all of them.
import * as colonnadeCommander from 'colonnade/commander';
import * as colonnadeYargs from 'colonnade/yargs';
import * as commander from '../../packages/commander-adapter/test/harness.js';
import * as yargs from './yargs.js';

/*
 * A command spec is {text, aliases, hidden, options, commands, epilog, config}. Its key in `commands` is its signature.
 * An option spec is {short, value, text, default, defaultDescription, choices, hidden}. An option without `value` is a
 * boolean flag.
 */

function declareYargsCommand(y, { options = {}, commands = {}, epilog, config }, handlerCalls) {
  for (const [name, { short, value, text, ...rest }] of Object.entries(options)) {
    y.option(name, { alias: short, type: value ? 'string' : 'boolean', placeholder: value, describe: text, ...rest });
  }
  for (const [signature, command] of Object.entries(commands)) {
    y.command(
      [signature, ...(command.aliases ?? [])],
      command.hidden ? false : (command.text ?? ''),
      subcommandParser => void declareYargsCommand(subcommandParser, command, handlerCalls),
      () => handlerCalls.push(signature),
    );
  }
  if (epilog) y.epilog(epilog);
  return config ? colonnadeYargs.configureCommand(y, config) : y;
}

function declareCommanderCommand(Option, program, { options = {}, commands = {}, epilog, config }, handlerCalls) {
  for (const [name, { short, value, text, choices, hidden, ...rest }] of Object.entries(options)) {
    const option = new Option(`${short ? `-${short}, ` : ''}--${name}${value ? ` <${value}>` : ''}`, text);
    if (choices) option.choices(choices);
    program.addOption(option.default(rest.default, rest.defaultDescription).hideHelp(Boolean(hidden)));
  }
  for (const [signature, command] of Object.entries(commands)) {
    const subcommand = program
      .command(signature, { hidden: command.hidden })
      .aliases(command.aliases ?? [])
      .description(command.text ?? '')
      .action(() => void handlerCalls.push(signature));
    declareCommanderCommand(Option, subcommand, command, handlerCalls);
  }
  if (epilog) program.addHelpText('after', `\n${epilog}`);
  return config ? colonnadeCommander.configureCommand(program, config) : program;
}

function createYargsAdapter({ version, yargs: createYargs }) {
  const buildProgram = (spec, commandLine, settings, handlerCalls) => {
    const y = colonnadeYargs.withHelp(createYargs(yargs.toArgs(commandLine)), { commandsFirst: false, ...settings });
    return declareYargsCommand(y.scriptName('app').version(false).alias('help', 'h'), spec, handlerCalls);
  };
  return {
    name: `yargs ${version}`,
    readHelpTree: (spec, settings) => colonnadeYargs.readHelp(buildProgram(spec, '', settings, [])),
    async runProgram(spec, commandLine, settings) {
      const handlerCalls = [];
      const { stdout, stderr, code, thrown } = await yargs.captureYargsOutput(
        buildProgram(spec, commandLine, settings, handlerCalls),
        y => y.parse(),
      );
      if (thrown) throw thrown;
      return { stdout, stderr, code, handlerCalls };
    },
  };
}

function createCommanderAdapter({ major, Command, Option }) {
  const buildProgram = (spec, settings = {}, handlerCalls = []) => {
    const program = new Command('app').helpOption('-h, --help', 'Show help').addHelpCommand(false);
    colonnadeCommander.withHelp(program, { ...settings, labels: { positionals: 'Positionals:', ...settings.labels } });
    return declareCommanderCommand(Option, program, spec, handlerCalls).action(() => {});
  };
  return {
    name: `commander ${major}`,
    readHelpTree: (spec, settings) => colonnadeCommander.readHelp(buildProgram(spec, settings)),
    async runProgram(spec, commandLine, settings) {
      const handlerCalls = [];
      const { stdout, stderr, exitCode } = commander.runCommanderProgram(
        buildProgram(spec, settings, handlerCalls),
        commandLine,
      );
      return { stdout, stderr, code: exitCode, handlerCalls };
    },
  };
}

/**
 * One test adapter for each parser version. `runProgram` returns {stdout, stderr, code, handlerCalls}, `getStdout`
 * returns only stdout, and `getErrorMessage` returns the last line of stderr without the `error: ` prefix.
 */
export const ADAPTERS = [
  ...yargs.ALL_VERSIONS.map(createYargsAdapter),
  ...commander.ALL_VERSIONS.map(createCommanderAdapter),
].map(adapter => ({
  ...adapter,
  getStdout: async (...args) => (await adapter.runProgram(...args)).stdout,
  getErrorMessage: async (...args) =>
    (await adapter.runProgram(...args)).stderr
      .split('\n')
      .at(-1)
      .replace(/^error: /i, ''),
}));
