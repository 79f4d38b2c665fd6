import { configureCommand, readHelp, toMan, toMarkdown, withHelp } from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const SECRET = 'k3Vq81Lm40Xw55cRt7Ya';

describe.each(ALL_VERSIONS)('object defaults on yargs $version', ({ yargs }) => {
  const { createParser, getHelp, getOptionRows, runProgram } = createYargsHarness(yargs);
  const declareOptions = y =>
    y.options({ 'db.port': { type: 'number', describe: 'Port' }, 'db.tls': { type: 'boolean', describe: 'Encrypt' } });
  const declareProgram = y => declareOptions(y).default({ db: { port: 5432, tls: true } });
  const EXPECTED_ROWS = ['--db.port <number>  Port [default: 5432]', '--[no-]db.tls  Encrypt [default: true]'];

  test('shows each field of an object default on the row of its option', async () => {
    expect(await getHelp(declareProgram)).toBe(dedentPage`
      Usage: app [options]

      Options:
        --db.port <number>  Port [default: 5432]
        --[no-]db.tls       Encrypt [default: true]
        --help              Show help
    `);
  });

  test.each([
    ['the object is declared first', y => declareOptions(y.default('db', { port: 5432, tls: true })), EXPECTED_ROWS],
    [
      'the object belongs to an alias',
      y => declareOptions(y).alias('db', 'database').default('database', { port: 5432, tls: true }),
      EXPECTED_ROWS,
    ],
    [
      'a field has no option',
      y => declareOptions(y).default('db', { port: 5432, tls: true, host: 'h' }),
      [...EXPECTED_ROWS, '--db.<key> <value>  [default: {"host":"h"}]'],
    ],
    [
      'the object has a description',
      y => declareProgram(y).describe('db', 'Database'),
      [...EXPECTED_ROWS, '--db.<key> <value>  Database'],
    ],
    [
      'objects are nested, and a field is in camel case',
      y => y.option('db.pool.max-size', {}).default('db', { pool: { maxSize: 4 } }),
      ['--db.pool.max-size <number>  [default: 4]'],
    ],
    ['an option is hidden', y => declareProgram(y).hide('db.port'), ['--[no-]db.tls  Encrypt [default: true]']],
    [
      'the default has a defaultDescription',
      y => y.option('db.port', { type: 'number' }).default('db', { port: 1 }, 'from db.json'),
      ['--db.port <number>', '--db <value>  [default: from db.json]'],
    ],
    [
      'the object has toJSON',
      y => y.option('db.host', { type: 'string' }).default('db', { host: 'h', toJSON: () => 'redacted' }),
      ['--db.host <host>', '--db.<key> <value>  [default: redacted]'],
    ],
    [
      'dot notation is off',
      y =>
        y
          .parserConfiguration({ 'dot-notation': false })
          .option('db.port', { type: 'number' })
          .default('db', { port: 1 }),
      ['--db.port <number>', '--db <value>  [default: {"port":1}]'],
    ],
  ])('distributes an object default over the option rows as expected if %s', async (_, buildProgram, expected) => {
    expect(await getOptionRows(buildProgram)).toEqual(expected);
  });

  test.each([
    [y => y.default('db', { a: 1, b: 2 }).default('db.a', 3), { a: 1, b: 2 }],
    [y => y.default('db.a', 3).default('db', { a: 1, b: 2 }), { a: 3 }],
    [y => y.default('db', { b: 2 }).default('db.a', 3), { a: 3, b: 2 }],
  ])(
    'shows the defaults that the parser applies when an object default and a dotted default overlap (%#)',
    async (declareDefaults, expected) => {
      const buildProgram = y => declareDefaults(y.options({ 'db.a': { type: 'number' }, 'db.b': { type: 'number' } }));
      expect((await runProgram(buildProgram, '')).result.db).toEqual(expected);
      expect(await getOptionRows(buildProgram)).toEqual(
        ['a', 'b'].map(key => `--db.${key} <number>${key in expected ? `  [default: ${expected[key]}]` : ''}`),
      );
    },
  );

  test('shows a field of an object default that contains a circular reference', async () => {
    const db = { port: 1 };
    db.self = db;
    const [row] = await getOptionRows(y => y.option('db.port', {}).default('db', db));
    expect(row).toBe('--db.port <number>  [default: 1]');
  });

  test('shows the fields of an object default on subcommand pages, in German and in Markdown', async () => {
    const buildProgram = y =>
      declareProgram(y)
        .locale('de')
        .command('dump', 'Dump')
        .command('test', 'Test', c => c.default('db', { port: 1, tls: true }));
    expect(extractSection(await getHelp(buildProgram, 'dump'), 'Globale')).toBe(dedentPage`
      Globale Optionen:
        --db.port <Zahl>  Port [Standard: 5432]
        --[no-]db.tls     Encrypt [Standard: true]
        --help            Hilfe anzeigen
    `);
    expect(extractSection(await getHelp(buildProgram, 'test'), 'Optionen')).toBe(
      'Optionen:\n  --db.port <Zahl>  Port [Standard: 1]',
    );
    const markdown = toMarkdown(await readHelp(buildProgram(withHelp(createParser()))));
    expect(markdown.match(/^- `--.*db.*/gm)).toEqual([
      '- `--db.port <Zahl>`: Port (Standard: `5432`)',
      '- `--[no-]db.tls`: Encrypt (Standard: `true`)',
      '- `--db.port <Zahl>`: Port (Standard: `1`)',
    ]);
  });

  const createFieldDefaultBuilder = (parent, key, optionConfig) => y =>
    y.option(`${parent}.${key}`, { type: 'string', ...optionConfig }).default(parent, { [key]: SECRET });
  test.each([
    ['a secret option', createFieldDefaultBuilder('db', 'pin', { secret: true })],
    ['a secret db.password', createFieldDefaultBuilder('db', 'password', { secret: true })],
    ['a secret option that is not global', createFieldDefaultBuilder('db', 'pin', { secret: true, global: false })],
    [
      'a secret object',
      y => configureCommand(createFieldDefaultBuilder('db', 'pin')(y), { options: { db: { secret: true } } }),
    ],
    ['a credential option', createFieldDefaultBuilder('db', 'password')],
    ['a credential field', createFieldDefaultBuilder('db', 'key')],
    ['a field of a credential object', createFieldDefaultBuilder('token', 'github')],
    ['a credential field without an option', y => declareOptions(y).default('db', { port: 1, password: SECRET })],
  ])('omits the default of %s from every page, export and error', async (_, declareSecret) => {
    const buildProgram = y => declareSecret(y).command('dump', 'Dump');
    const tree = await readHelp(buildProgram(withHelp(createParser())));
    const { stderr } = await runProgram(y => buildProgram(y).check(argv => `Bad ${JSON.stringify(argv)}`), '');
    expect(stderr).toContain('Bad {');
    const outputs = [
      await getHelp(buildProgram),
      await getHelp(buildProgram, 'dump'),
      JSON.stringify(tree),
      toMan(tree),
      stderr,
    ];
    expect(outputs.filter(text => text.includes(SECRET))).toEqual([]);
  });
});
