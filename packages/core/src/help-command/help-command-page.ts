import type { CommandHelp } from '../command-help.ts';
import { resolveCommandSpec } from '../command-spec.ts';
import {
  createDeclaredOption,
  createDeclaredPositional,
  createOptionFinder,
  EMPTY_PAGE_TEXTS,
} from '../declarations/base-declarations.ts';
import { createDeclaredHelpCommand } from '../declarations/command-names.ts';
import type { Declarations, PageTexts } from '../declarations/declarations.ts';
import { buildCommandHelp } from '../model/command.ts';
import { HELP_FORMATS } from './request.ts';

/** Builds the page of the `help` command itself, as a subcommand of the command that `parent` describes. */
export function buildHelpCommandPage(parent: Declarations, { wrap, neverWraps }: PageTexts): CommandHelp {
  const { labels } = parent;
  const self = createDeclaredHelpCommand(parent);
  const { parameters } = self;
  const options = [
    createDeclaredOption('all', { type: 'boolean', arity: 0, description: labels.helpAll }),
    createDeclaredOption('find', { placeholder: labels.textPlaceholder, description: labels.helpFind }),
    createDeclaredOption('format', { choices: HELP_FORMATS, description: labels.helpFormat }),
    ...parameters.map(parameter => createDeclaredPositional(parameter, { description: labels.helpPath })),
  ];
  const declarations: Declarations = {
    parserName: parent.parserName,
    path: [...parent.path, self.name],
    self,
    commands: [],
    parameters,
    options,
    layers: [],
    // The author's `hints` setting is reset, because without hints the page would not show which values the flags take.
    settings: { ...parent.settings, hints: {} },
    labels,
    find: createOptionFinder(options),
  };
  return buildCommandHelp(resolveCommandSpec(declarations), { ...EMPTY_PAGE_TEXTS, wrap, neverWraps });
}
