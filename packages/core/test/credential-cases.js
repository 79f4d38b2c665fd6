// Shared test cases for credentials and harmless values. Hiding a harmless value is a failure, as is leaking a
// credential.

export const SECRET = 'Zq7hunterZq7kx42';
const OMITTED = undefined;

const splitNames = text => text.trim().split(/\s+/);

const OPTION_NAME_CASES = [
  ...splitNames(`
    token db-password apiKey api_key APIKey client-secret private-key passphrase authtoken smtp-pass github-pat
    auth basic-auth cookie pwd secrets api-keys deploy-key webhook-url connection-string
  `).map(name => [name, SECRET, OMITTED]),
  ...splitNames('max-tokens token-file password-stdin key sort-key public-key bypass compat oauth author').map(name => [
    name,
    'long-plain-text',
    'long-plain-text',
  ]),
  ['from-token', 'ETH', 'ETH'],
  ['pass', 'all', 'all'],
  ['image-pull-secret', 'regcred', 'regcred'],
  ['auth', 'none', 'none'],
  ['token', '8-chars!', OMITTED],
  ['password', 'admin', OMITTED],
  ['key-passphrase', 'abc', OMITTED],
  ['db-pwd', 'abc', OMITTED],
  ['credentials', './credentials.json', './credentials.json'],
  ['credentials', 'service-account.json', 'service-account.json'],
  ['private-key', '~/.ssh/id_ed25519', '~/.ssh/id_ed25519'],
  ['private-key', 'keys/id_ed25519', 'keys/id_ed25519'],
  ['secrets', '.env.local', '.env.local'],
  ['password', '/run/secrets/db', '/run/secrets/db'],
  ['secret-key', 'wJalrXUtnFEMI/K7MDENG/bPxRfiCYEXAMPLEKEY', OMITTED],
  ['secret-key', '/JalrXUtnFEMI/K7MDENG/bPxRfiCYEXAMPLEKEY', OMITTED],
  ['token', `eyJhbGciOiJIUzI1NiJ9.e30.${SECRET}`, OMITTED],
  ['webhook-url', `https://hooks.example.com/${SECRET}/post.json`, OMITTED],
];

const CONTENT_CASES = [
  [`postgres://me:${SECRET}@host/db`, '"postgres://me:***@host/db"'],
  ['postgres://me:pa/ss@db/x', '"postgres://me:***@db/x"'],
  ['redis://:pw@host', '"redis://:***@host"'],
  ['https://me:p@ss@host/@scope', '"https://me:***@host/@scope"'],
  ['smtp://me@example.com:pw@host', '"smtp://me@example.com:***@host"'],
  ['s3://id:ab/cd@bucket', '"s3://id:***@bucket"'],
  ['http://a:80,http://me:pw@b', '"http://a:80,http://me:***@b"'],
  [`https://${SECRET}@example.com/x`, '"https://***@example.com/x"'],
  [`https://${SECRET}:x-oauth-basic@example.com`, '"https://***:***@example.com"'],
  [`https://example.com/?sig=${SECRET}`, '"https://example.com/?sig=***"'],
  [`https://example.com/?key=${SECRET}&v=1`, '"https://example.com/?key=***&v=1"'],
  [`jdbc:mysql://host/db?user=me&password=${SECRET}&ssl=1`, '"jdbc:mysql://host/db?user=me&password=***&ssl=1"'],
  [`Server=db;Password=${SECRET};`, '"Server=db;Password=***;"'],
  [`Pwd=two words ${SECRET}; Uid=me`, '"Pwd=***; Uid=me"'],
  [`Server=db;Password="a;${SECRET}";Ssl=1`, '"Server=db;Password=***;Ssl=1"'],
  [`host=db password=${SECRET}`, '"host=db password=***"'],
  [`host=db password='a ${SECRET}' port=1`, '"host=db password=*** port=1"'],
  [`cache:6380,password=${SECRET},ssl=True`, '"cache:6380,password=***,ssl=True"'],
  ['Bearer undefined', OMITTED],
  ['X-Api-Key: undefined', OMITTED],
  ['https://undefined/api', OMITTED],
  ['undefined/.cache', OMITTED],
  ...[
    'docker://node:20@sha256:ab12',
    'file:///C:/app/node_modules/@acme/theme',
    'git+ssh://git@example.com:org/repo@v1',
    'http://localhost:4873/@scope/pkg',
    'ssh://git@host:repo',
    'npm:yargs@17',
    'no-undefined',
  ].map(value => [value, value]),
  ...[
    'null, undefined',
    'return undefined',
    'https://example.com/?token=ETH&key=created_at',
    'host=db credentials=./key.json',
  ].map(value => [value, `"${value}"`]),
];

const ENV_VAR_CASES = [
  ...splitNames(`
    GITHUB_TOKEN AWS_SECRET_ACCESS_KEY NPM_PAT PGPASSWORD SECRET_KEY_BASE npm_config__authToken
    OPENAI_KEY DB_PASS NPM_AUTH SENTRY_DSN SLACK_WEBHOOK SESSION_COOKIE WALLET_MNEMONIC DB_CONNECTION_STRING
  `).map(name => [name, 'two words', false]),
  ['ANYTHING', SECRET, false],
  ['ANYTHING', `sk-${SECRET}-x`, false],
  ['DATABASE_URL', 'postgres://me:pw@db/x', false],
  ['REPORTS', 'https://abc@reports.example.com/1', false],
  ['API_TOKEN', 'twelveletter', false],
  ...splitNames('NODE_ENV EDITOR MAX_TOKENS KEYBOARD MONKEY GIT_AUTHOR').map(name => [name, 'pre-production', true]),
  ['API_TOKEN', '7-chars', true],
  ['POSTGRES_PASSWORD', 'postgres', true],
  ['SSH_AUTH_SOCK', '/tmp/ssh-Ab12Cd34Ef56Gh78/agent.1', true],
  ['GOOGLE_APPLICATION_CREDENTIALS', './key.json', true],
  ['REGISTRY', 'http://localhost:4873/@scope', true],
  ['IMAGE', 'docker://node:20@sha256:ab12', true],
  ['CLASS_NAME', 'AbstractSingletonProxyFactory', true],
];

/** Each row is `[option name, default, environment, expected default on the page]`. */
export const DEFAULT_VALUE_CASES = [
  ...OPTION_NAME_CASES.map(([name, value, expected]) => [name, value, {}, expected]),
  ...CONTENT_CASES.map(([value, expected]) => ['target', value, {}, expected]),
  ...ENV_VAR_CASES.flatMap(([envName, value, isVisible]) => [
    ['key', value, { [envName]: value }, isVisible ? value : OMITTED],
    ['header', `Bearer ${value}`, { [envName]: value }, isVisible ? `"Bearer ${value}"` : OMITTED],
  ]),
];
