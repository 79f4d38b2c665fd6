import { HelpTheme, Hline } from 'colonnade';
import { configureCommand, readHelp, renderHelp, requireOne, withHelp } from 'colonnade/yargs';
import { describe, expect, test, vi } from 'vitest';
import { ALL_VERSIONS, captureYargsOutput, createYargsHarness, toArgs } from '../../../test/helpers/yargs.js';

const flattenCommandTree = command => [command, ...command.commands.flatMap(flattenCommandTree)];

describe.each(ALL_VERSIONS)('readHelp on yargs $version', ({ yargs, major }) => {
  const { createParser, getHelp } = createYargsHarness(yargs);
  const withDelay = builder =>
    major === 16 ? builder : c => new Promise(resolve => setTimeout(resolve, 1)).then(() => builder(c));
  test('lists a completion command that a builder declares, without registering its completion function', async () => {
    const complete = vi.fn(() => ['kept']);
    const y = withHelp(createParser()).command('shell', 'Shell', c =>
      c.completion('setup', 'Print a script', complete),
    );
    expect((await readHelp(y)).commands[0].commands.map(command => command.name)).toEqual(['setup']);
    await captureYargsOutput(y, () => y.parse(['--get-yargs-completions', 'app', '']));
    expect(complete).not.toHaveBeenCalled();
  });

  const declareProgram = (y, handler = () => {}) =>
    y
      .version('1.0')
      .options({ quiet: { group: 'Log' }, local: { global: false, group: 'Log' }, hush: { hidden: true } })
      .global('version', false)
      .example('$0 db', 'Example')
      .middleware(handler, true)
      .command(
        ['db', 'd'],
        'Database\n\nMore.',
        withDelay(c =>
          configureCommand(c.options({ url: { group: 'Source' }, file: { group: 'Source' } }), {
            groups: { Source: { constraint: requireOne } },
          })
            .wrap(50)
            .version(false)
            .command('dump <to>', 'Dump', d => d.positional('to', { describe: 'Where' }).updateStrings({}), handler)
            .command('$0', 'Status', { short: {} }, handler),
        ),
      )
      .command('odd', 'Odd', c =>
        withHelp(c, { rowSep: Hline.dashed, col2MinWidth: 0 })
          .parserConfiguration({ 'negation-prefix': 'un-' })
          .help('usage')
          .alias('usage', 'help')
          .fail(handler)
          .option('url', { default: true }),
      )
      .command(
        ['watch [dir]', '$0'],
        'Watch',
        c => c.positional('dir', { default: '.' }).option('poll', { default: true }),
        handler,
      )
      .command('secret', false, handler);

  test("returns a tree in which each node renders the same text as its command's --help", async () => {
    const tree = await readHelp(declareProgram(withHelp(createParser(), { footer: 'End' })));
    expect(flattenCommandTree(tree).map(node => node.path.join(' '))).toEqual([
      'app',
      'app db',
      'app db dump',
      'app odd',
      'app watch',
    ]);
    for (const node of flattenCommandTree(tree)) {
      const commandLine = node.name === 'odd' ? 'odd --usage' : node.path.slice(1).join(' ');
      expect(renderHelp(node)).toBe(await getHelp(declareProgram, commandLine, { footer: 'End' }));
    }
  });

  test('returns a JSON-serializable tree without hidden options or commands', async () => {
    const tree = await readHelp(declareProgram(withHelp(createParser(), { width: Infinity, theme: HelpTheme.dark() })));
    const deserializedTree = JSON.parse(JSON.stringify(tree));
    expect(deserializedTree).toStrictEqual(tree);
    expect(renderHelp(deserializedTree.commands[0])).toBe(renderHelp(tree.commands[0]));
    expect(JSON.stringify(tree)).not.toMatch(/hush|secret/);
    expect(tree.commands[0]).toMatchObject({
      name: 'db',
      aliases: ['d'],
      summary: 'Database',
      description: 'Database\n\nMore.',
    });
  });

  test.each(['--help', 'watch --help', '--version', 'watch --version', 'watch x --no-poll', 'watch --strange'])(
    'runs no handler and leaves the instance unchanged for a later parse of "%s"',
    async commandLine => {
      const handler = vi.fn();
      const [inspectedParser, controlParser] = [
        declareProgram(createParser(commandLine).strict(), handler),
        declareProgram(createParser(commandLine).strict()),
      ];
      const [firstTree, secondTree] = await Promise.all([readHelp(inspectedParser), readHelp(inspectedParser)]);
      expect(secondTree).toEqual(firstTree);
      expect(handler).not.toHaveBeenCalled();
      expect(await captureYargsOutput(inspectedParser, y => y.parse())).toEqual(
        await captureYargsOutput(controlParser, y => y.parse()),
      );
    },
  );

  test('returns the whole tree when it is called from a handler', async () => {
    const createProgram = handler =>
      withHelp(declareProgram(createParser('docs')).command('docs', 'Docs', { out: {} }, handler));
    let treePromise;
    const y = createProgram(() => {
      treePromise = readHelp(y);
      return treePromise;
    });
    await y.parse();
    expect(await treePromise).toEqual(await readHelp(createProgram()));
  });

  test('runs no handler when a builder reads .argv', async () => {
    const handler = vi.fn();
    const y = createParser('a b').command('a', 'A', c => c.command('b', 'B', {}, handler).argv);
    expect(flattenCommandTree(await readHelp(y)).map(node => node.name)).toEqual(['app', 'a', 'b']);
    expect(handler).not.toHaveBeenCalled();
  });

  test('ignores LC_ALL, but uses the locale that .locale() sets', async () => {
    vi.stubEnv('LC_ALL', 'de_DE.UTF-8');
    const y = withHelp(createParser());
    expect((await readHelp(y)).labels.options).toBe('Options:');
    expect((await captureYargsOutput(y.exitProcess(false), () => y.parse(toArgs('--help')))).stdout).toContain(
      'Optionen:',
    );
    expect((await readHelp(y)).labels.options).toBe('Options:');
    expect((await readHelp(createParser().locale('es'))).labels.options).toBe('Opciones:');
  });

  test.each([
    ['calls process.exit', () => process.exit(0)],
    [
      'catches the error that process.exit throws',
      () => {
        try {
          process.exit(0);
        } catch {}
      },
    ],
  ])('names the command and restores process.exit when a builder %s', async (_, builder) => {
    const { exit } = process;
    const buildProgram = y => y.command('db', 'Data', c => c.command('shell', 'Hand over', builder));
    const message = 'the builder of "app db shell" called process.exit(0) while its help was being read';
    await expect(readHelp(buildProgram(createParser()))).rejects.toThrow(message);
    const result = await captureYargsOutput(
      buildProgram(withHelp(createParser('help --find x'), { helpCommand: true })),
      y => y.parse(),
    );
    expect([result.stderr.split('\n').at(-1), process.exit]).toEqual([`Could not read app db shell: ${message}`, exit]);
  });

  test.skipIf(major === 16)('names the command whose async builder calls process.exit()', async () => {
    const y = createParser().command('shell', 'Hand over', () => Promise.resolve().then(() => process.exit()));
    await expect(readHelp(y)).rejects.toThrow('the builder of "app shell" called process.exit() while');
  });

  test.skipIf(major === 16)('intercepts process.exit only inside builders during concurrent reads', async () => {
    const exit = vi.spyOn(process, 'exit').mockImplementation(() => {});
    const readSlowProgram = (delayMs, afterDelay) =>
      readHelp(
        createParser().command('slow', '', () => new Promise(resolve => setTimeout(resolve, delayMs)).then(afterDelay)),
      );
    setTimeout(() => process.exit(7), 5);
    const [firstResult, secondResult] = await Promise.allSettled([
      readSlowProgram(10),
      readSlowProgram(50, () => process.exit(1)),
    ]);
    expect([firstResult.status, secondResult.reason.message]).toEqual([
      'fulfilled',
      expect.stringContaining('process.exit(1)'),
    ]);
    expect([process.exit, exit.mock.calls]).toEqual([exit, [[7]]]);
  });

  test('rejects when commands nest deeper than 32 levels or a builder throws, and leaves the instance usable', async () => {
    const declareRecursiveCommand = c => c.command('again', 'Again', declareRecursiveCommand);
    await expect(readHelp(declareRecursiveCommand(createParser()))).rejects.toThrow(
      'deeper than the limit of 32 at "app again again again again ..."',
    );
    const y = createParser('ok')
      .command('ok', 'Ok')
      .command('bad', 'Bad', () => JSON.parse('{'));
    await expect(readHelp(y)).rejects.toThrow(SyntaxError);
    expect(y.parse()._).toEqual(['ok']);
  });

  test('calls the parse callback once when the handler calls readHelp', async () => {
    const callback = vi.fn();
    let treePromise;
    const y = withHelp(createParser()).command('other', 'Other');
    await y.command('docs', 'Docs', {}, () => (treePromise = readHelp(y))).parse('docs', callback);
    await treePromise;
    expect(callback).toHaveBeenCalledTimes(1);
  });
});

test('rejects a program with more than 10,000 commands before any second-level builder runs', async () => {
  const declareHundredCommands = (y, builder) =>
    Array.from({ length: 100 }, (_, index) => y.command(`c${index}`, 'C', builder)).at(-1);
  const leafBuilder = vi.fn();
  const y = declareHundredCommands(ALL_VERSIONS.at(-1).yargs([]), c => declareHundredCommands(c, leafBuilder));
  await expect(readHelp(y)).rejects.toThrow(/the command count must be at most 10,000, got 10100 at ".+ c99"/);
  expect(leafBuilder).not.toHaveBeenCalled();
});

test("prefers the settings passed to renderHelp to the program's settings", async () => {
  const y = withHelp(ALL_VERSIONS.at(-1).yargs([]), { footer: 'Theirs' }).scriptName('app').version(false);
  expect(renderHelp(await readHelp(y), { footer: 'Mine', width: 30, labels: { options: 'Flags' } })).toBe(
    'Usage: app [options]\n\nFlags:\n  --help  Show help\n\nMine',
  );
});
