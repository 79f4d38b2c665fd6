#!/usr/bin/env node
// One table of options serves util.parseArgs and the help page.
import { parseArgs } from 'node:util';
import { describeCommand, renderHelp } from 'colonnade/parse-args';

const options = {
  out: { type: 'string', short: 'o', default: 'dist', placeholder: 'dir', help: 'Where to write.' },
  drafts: { type: 'boolean', help: 'Include unfinished pages.' },
  help: { type: 'boolean', short: 'h', help: 'Show this help.' },
};
const site = {
  name: 'site',
  description: 'Build a static site.',
  options,
  positionals: [{ name: 'pages', variadic: true, help: 'With none, all are built.' }],
};

const { values, positionals } = parseArgs({ options, allowPositionals: true });
if (values.help) console.log(renderHelp(describeCommand(site), { color: 'auto' }));
else console.log(`Would build ${positionals.join(', ') || 'all pages'} into ${values.out}.`);
