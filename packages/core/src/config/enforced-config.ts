// Enforced config, such as a constraint or a secret, changes what a command line does or reveals, so it must never be
// silently ignored. All other config affects only the display, and must never stop the program.

import type { CommandConfig, OptionConfig } from './command-config.ts';
import type { HelpSettings } from './settings.ts';

// Each function returns the name of the first enforced feature that it finds, for use in an error message.

export function findEnforcedSetting(settings: HelpSettings = {}): string | undefined {
  return (['prefixMatching', 'helpCommand'] as const).find(name => settings[name]);
}

export function findEnforcedOptionKey(option: OptionConfig): string | undefined {
  return (['secret', 'aliasFor', 'env'] as const).find(key => option[key]);
}

export function findEnforcedConfigKey(config: CommandConfig): string | undefined {
  const { settings, groups = {}, constraints = [], options = {} } = config;
  if (constraints.length > 0 || Object.values(groups).some(group => group.constraint)) return 'constraint';
  return Object.values(options).map(findEnforcedOptionKey).find(Boolean) ?? findEnforcedSetting(settings);
}
