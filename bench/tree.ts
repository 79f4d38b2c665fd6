// A program of many commands and global options. The benchmark writes its parser and size into a copy of this file.
declare const PARSER: 'commander' | 'yargs18';
declare const COMMAND_COUNT: number;
declare const GLOBAL_OPTION_COUNT: number;

const listNames = (prefix: string, length: number): string[] =>
  Array.from({ length }, (_, index) => `${prefix}-${index}`);
const commands = listNames('command', COMMAND_COUNT);
const globalOptions = listNames('option', GLOBAL_OPTION_COUNT);
const settings = { helpCommand: true, errors: 'brief' } as const;

if (PARSER === 'commander') {
  const { Command } = await import('commander');
  const program = (await import('colonnade/commander')).withHelp(new Command('app'), settings);
  for (const name of globalOptions) program.option(`--${name} <text>`, 'Sets one thing', 'x');
  for (const name of commands) program.command(name).description('Does one thing').option('--force', 'Never ask');
  program.parse();
} else {
  const y = (await import('yargs18')).default(process.argv.slice(2)).scriptName('app').strict();
  (await import('colonnade/yargs')).withHelp(y, settings);
  for (const name of globalOptions) y.option(name, { type: 'string', default: 'x', describe: 'Sets one thing' });
  for (const name of commands)
    y.command(name, 'Does one thing', builder => builder.option('force', { type: 'boolean', describe: 'Never ask' }));
  y.parse();
}
