// Generates the API reference in docs/api/ from the doc comments. With `--check`, it fails if the reference is out of
// date.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Application, Converter, type TypeDocOptions } from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import { COLONNADE_LABELS, MESSAGE_LABELS, PARSER_LABELS } from '../packages/core/src/i18n/english.ts';

process.chdir(path.join(import.meta.dirname, '..'));

type PageName = keyof typeof PAGES;
type Page = readonly [name: PageName, markdown: string];

/** The source file, title and introduction of each page. A name is documented on the first page that exports it. */
const PAGES = {
  engine: ['formatter/src/index.ts', 'The engine', 'What `colonnade` exports. Each adapter exports it too.'],
  shared: ['core/src/public.ts', 'Settings, constraints and exports', 'What every adapter exports.'],
  yargs: ['yargs-adapter/src/index.ts', 'The yargs adapter', 'What `colonnade/yargs` adds.'],
  commander: [
    'commander-adapter/src/index.ts',
    'The commander adapter',
    'What `colonnade/commander` adds. It also has the type [`ConfigFor`](yargs.md#configfor).',
  ],
  'parse-args': ['parse-args-adapter/src/index.ts', 'The parseArgs adapter', 'What `colonnade/parse-args` adds.'],
} as const;
const PAGE_NAMES = Object.keys(PAGES) as PageName[];

const TYPEDOC_OPTIONS: TypeDocOptions & PluginOptions = {
  // TypeDoc runs on TypeScript 6, which does not support the project's `target`, so it has a separate tsconfig.
  tsconfig: 'scripts/tsconfig.typedoc.json',
  entryPoints: Object.values(PAGES).map(([source]) => `packages/${source}`),
  plugin: ['typedoc-plugin-markdown'],
  router: 'module',
  readme: 'none',
  logLevel: 'Error',
  sortEntryPoints: false,
  sort: ['source-order'],
  groupOrder: ['Functions', 'Classes', 'Variables', 'Interfaces', 'Type Aliases', 'Properties', 'Constructors', '*'],
  disableSources: true,
  excludeInternal: true,
  excludePrivate: true,
  excludeReferences: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  hidePageTitle: true,
  expandParameters: true,
  expandObjects: true,
  parametersFormat: 'table',
  propertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: {
    hideInherited: true,
    hideModifiers: true,
    hideOverrides: true,
    hideSources: true,
    hideDefaults: true,
  },
};

async function generateTypeDocPages(): Promise<Page[]> {
  const app = await Application.bootstrapWithPlugins(TYPEDOC_OPTIONS);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const [index, module] of (project.children ?? []).entries()) module.name = PAGE_NAMES[index] as string;
    // Remove inherited members: an interface links to its base interface instead of repeating them.
    const inheritedMembers = Object.values(project.reflections).filter(
      reflection => 'inheritedFrom' in reflection && reflection.inheritedFrom,
    );
    for (const member of inheritedMembers) project.removeReflection(member);
  });
  using outputDirectory = fs.mkdtempDisposableSync(path.join(os.tmpdir(), 'colonnade-api-'));
  app.options.setValue('out', outputDirectory.path);
  const project = await app.convert();
  if (!project) throw new Error(`TypeDoc cannot convert the entry points ${TYPEDOC_OPTIONS.entryPoints?.join(', ')}`);
  await app.generateOutputs(project);
  return PAGE_NAMES.map(name => [name, fs.readFileSync(path.join(outputDirectory.path, `${name}.md`), 'utf8')]);
}

/** Patterns for the redundant text in TypeDoc's output, each with its replacement. */
const CLEANUP_REPLACEMENTS: [RegExp, string | ((match: string, group: string) => string)][] = [
  [/^#+ (Type Parameters|Implements|Implementation of|Extended by|Overrides)\n\n(?:.+\n)+\n?/gm, ''],
  [/^#+ (Call Signature|Get Signature|Constructors|Accessors|Methods|Properties|Type Declaration)\n\n/gm, ''],
  // The signature already shows the types, so only the descriptions of the parameters and the return value are kept.
  [/^#+ Parameters\n\n(?:\|.*\n)+\n?/gm, table => formatParameterList(table)],
  [
    /^#+ Returns\n\n.+\n(?:\n(?![#*>])(.+)\n)?\n?/gm,
    (_, description) => (description ? `**Returns:** ${description}\n\n` : ''),
  ],
  [/^#+ (Throws|Extends)\n\n(?:- )?/gm, '**$1:** '],
  [/^#{4,} Example\n\n|^\*\*\*\n\n|<a id="[^"]*"><\/a> /gm, ''],
  // Remove table rows without a description, which repeat the signature, and signatures that consist of unexported
  // types.
  [/^\| Name \| Type \|\n(?:\|.*\n)+\n?|^\|.* \| - \|\n/gm, ''],
  [/^> (`const` \*\*(Hline|Color)|\*\*(Labels|Words|Hints|ConfigFor))\*\*.*\n\n/gm, ''],
  [/(?<=^\| `style\?` \| ).*`"border"`.*?(?= \| [A-Z])/m, '[`Style`](#style) \\| [`ThemeSlot`](#themeslot)'],
  [/^##### /gm, '#### '],
  [/\| -{4,} /g, '| --- '],
];

function formatParameterList(table: string): string {
  const rows = Array.from(
    table.matchAll(/^\| (`.*?`) \| .*[^\\\n]\| ([^|\n]{2,}) \|$/gm),
    ([, name, description]) => `- ${name}: ${description}\n`,
  );
  return rows.length > 0 ? `${rows.join('')}\n` : '';
}

function formatReferencePage(name: PageName, markdown: string): string {
  const [, title, introduction] = PAGES[name];
  const body = CLEANUP_REPLACEMENTS.reduce(
    (text, [pattern, replacement]) => text.replace(pattern, replacement as string),
    markdown,
  );
  return `# ${title}\n\n${introduction}\n\n${body.trim()}\n`;
}

/**
 * Renders the page that lists the labels. It is generated from the label tables, because no doc comment contains their
 * texts.
 */
function renderLabelsPage(): string {
  const labelGroups = {
    'Pages and exports': COLONNADE_LABELS,
    'Words that yargs translates': PARSER_LABELS,
    'Constraints, errors and the help command': MESSAGE_LABELS,
  };
  const tables = Object.entries(labelGroups).map(([title, labels]) => {
    const rows = Object.entries(labels).map(([name, text]) => `| \`${name}\` | \`${text.replaceAll('|', '\\|')}\` |\n`);
    return `## ${title}\n\n| Label | English |\n| --- | --- |\n${rows.join('')}`;
  });
  return ['# Labels\n\nThe setting [`labels`](../shaping.md#languages) replaces any of these.\n', ...tables].join('\n');
}

function renderIndexPage(pages: readonly Page[]): string {
  const sections = pages.map(([name, text]) => {
    const [, title, introduction] = PAGES[name];
    const names = Array.from(text.matchAll(/^### (\w+)/gm), ([, exportName = '']) => exportName).sort((a, b) =>
      a.localeCompare(b, 'en'),
    );
    const links = [...new Set(names)].map(
      exportName => `[\`${exportName}\`](${name}.md#${getHeadingAnchor(exportName, text)})`,
    );
    return `## [${title}](${name}.md)\n\n${introduction}\n\n${links.join(', ')}\n`;
  });
  const introduction =
    '# API reference\n\nEvery exported name, from its doc comment. [Labels](labels.md) has the words that a page adds.\n';
  return [introduction, ...sections].join('\n');
}

/**
 * Returns the anchor of the heading `name` in `page`. Headings that differ only in case, such as `style` and `Style`,
 * get numbered anchors.
 */
function getHeadingAnchor(name: string, page: string): string {
  const headings = Array.from(page.matchAll(/^(#+) (\w+)\W*$/gm)).filter(
    ([, , headingText = '']) => headingText.toLowerCase() === name.toLowerCase(),
  );
  const headingIndex = headings.findLastIndex(([, level, headingText]) => level === '###' && headingText === name);
  return name.toLowerCase() + (headingIndex > 0 ? `-${headingIndex}` : '');
}

/**
 * Recomputes the anchors of the links in `pages`, because TypeDoc's numbering counted anchors that have since been
 * removed.
 */
function updateLinkAnchors(pages: readonly Page[]): Page[] {
  const markdownByPage = new Map(pages);
  return pages.map(([name, text]) => [
    name,
    text.replace(
      /\[`(\w+)`\]\((?:([\w-]+)\.md)?#[\w-]+\)/g,
      (_, target: string, targetPage: PageName | undefined) =>
        `[\`${target}\`](${targetPage ? `${targetPage}.md` : ''}#${getHeadingAnchor(target, markdownByPage.get(targetPage ?? name) ?? '')})`,
    ),
  ]);
}

const pages = updateLinkAnchors(
  (await generateTypeDocPages()).map(([name, markdown]) => [name, formatReferencePage(name, markdown)]),
);
for (const [name, text] of [...pages, ['labels', renderLabelsPage()], ['README', renderIndexPage(pages)]] as const) {
  const file = `docs/api/${name}.md`;
  if (!process.argv.includes('--check')) fs.writeFileSync(file, text);
  else if (fs.readFileSync(file, 'utf8') !== text) throw new Error(`${file} is out of date: run npm run docs`);
}
