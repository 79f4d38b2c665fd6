// What `npm start` shows: the example's help as a reader may ask for it, and a page of the engine alone.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

for (const [variables, line] of [
  [{}, 'pkg.mjs --help'],
  [{ COLONNADE_LAYOUT: 'panels' }, 'pkg.mjs registry publish --help'],
  [{}, 'pkg.mjs help --find token'],
  [{ COLUMNS: 44 }, 'pkg.mjs registry publish -h'],
  [{}, 'engine.mjs'],
]) {
  const assignments = Object.entries(variables).map(pair => pair.join('='));
  console.log(`\n$ ${[...assignments, `node examples/${line}`].join(' ')}\n`);
  execFileSync(process.execPath, line.split(' '), {
    cwd: fileURLToPath(new URL('.', import.meta.url)),
    stdio: 'inherit',
    env: { ...process.env, ...variables },
  });
}
