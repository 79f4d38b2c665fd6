import { omitUndefinedValues } from '@colonnade/formatter';
import type { CommandConfig, SectionConfig } from '../config/command-config.ts';
import { stripTitleFormatting } from '../text/titles.ts';
import { findDeclaredHelpCommand } from './command-names.ts';
import { type Declarations, type DeclaredCommand, listLocalConfigs } from './declarations.ts';
import { type ConfigErrorReporter, createConfigError, createUnknownNameError } from './unknown-names.ts';

export interface Section extends Omit<SectionConfig, 'commands'> {
  readonly commands: readonly DeclaredCommand[];
  /** Whether the parent's config lists commands for the section, which defines their order. */
  readonly isOrdered?: boolean | undefined;
}

/** Returns the last `section` title that is set in a command's `configs`. */
export function findSectionTitle(configs: readonly CommandConfig[]): string | undefined {
  return configs.findLast(config => config.section !== undefined)?.section;
}

/**
 * Reports a `section` that is set inside a command's builder. The parent lists its commands before their builders run,
 * so that `section` would have no effect.
 */
function reportIneffectiveSection(
  declarations: Declarations,
  configs: readonly CommandConfig[],
  reportError: ConfigErrorReporter,
): void {
  const { self, commands } = declarations;
  const section = findSectionTitle(configs);
  if (!self || !section || [self, ...commands].some(command => command.section === section)) return;
  reportError(
    createConfigError(
      declarations,
      `the section "${section}" must be a key of the command's module, not of its config`,
    ),
  );
}

/**
 * Returns the sections in the parent's config, followed by those that only subcommands name, in the order of those
 * subcommands.
 */
export function resolveSections(declarations: Declarations, reportError: ConfigErrorReporter): Section[] {
  const configs = listLocalConfigs(declarations);
  const commandsByName = new Map<string, DeclaredCommand>();
  for (const command of declarations.commands) for (const alias of command.aliases) commandsByName.set(alias, command);
  for (const command of declarations.commands) commandsByName.set(command.name, command);
  for (const command of declarations.commands) if (command.isDefault) commandsByName.set('$0', command);

  // Creating the help command may load the translations, so it is skipped if no sections are configured.
  const helpCommand = configs.some(config => config.sections) && findDeclaredHelpCommand(declarations);
  if (helpCommand) commandsByName.set('help', helpCommand);
  const replacedCommands = declarations.commands.filter(command => command.isReplaced);
  const sections = new Map<string, Section>();
  const addSection = (config: Omit<Section, 'commands'>, commands: readonly DeclaredCommand[]): void => {
    const existingSection = sections.get(stripTitleFormatting(config.title));
    const rows = commands.flatMap(command => [
      ...replacedCommands.filter(other => other.name === command.name),
      command,
    ]);
    const mergedCommands = [...new Set([...(existingSection?.commands ?? []), ...rows])];
    sections.set(stripTitleFormatting(config.title), {
      ...existingSection,
      ...omitUndefinedValues(config),
      commands: mergedCommands,
    });
  };

  for (const { commands: names = [], ...config } of configs.flatMap(commandConfig => commandConfig.sections ?? [])) {
    const commands = names.flatMap(name => {
      const command = commandsByName.get(name);
      if (!command)
        reportError(
          createUnknownNameError(declarations, `the section "${config.title}"`, 'command', name, [
            ...commandsByName.keys(),
          ]),
        );
      return command ?? [];
    });
    addSection({ ...config, isOrdered: names.length > 0 || undefined }, commands);
  }

  const assignedCommands = new Set([...sections.values()].flatMap(section => section.commands));
  for (const command of declarations.commands) {
    const title = command.section?.trim();
    if (title && !assignedCommands.has(command))
      addSection({ title: sections.get(stripTitleFormatting(title))?.title ?? title }, [command]);
  }
  reportIneffectiveSection(declarations, configs, reportError);
  return [...sections.values()];
}
