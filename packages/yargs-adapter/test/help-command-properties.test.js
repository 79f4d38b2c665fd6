import { readHelp, withHelp } from 'colonnade/yargs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, captureYargsOutput, createYargsHarness } from '../../../test/helpers/yargs.js';
import { declareRandomProgram, programArbitrary } from './random-programs.js';

const flattenCommandTree = command => [command, ...command.commands.flatMap(flattenCommandTree)];

test.each(ALL_VERSIONS)(
  'prints the tree that readHelp returns for help --format json and help --all in random programs: yargs $version',
  SWEEP,
  async ({ yargs }) => {
    await fc.assert(
      fc.property(programArbitrary, fc.nat(), async (programSpec, nodeIndex) => {
        const createProgram = commandLine => {
          const y = withHelp(createYargsHarness(yargs).createParser(commandLine), {
            helpCommand: true,
            width: Infinity,
          });
          declareRandomProgram(y, programSpec);
          return y;
        };
        const runCommandLine = commandLine => captureYargsOutput(createProgram(commandLine), y => y.parse());
        const nodes = flattenCommandTree(await readHelp(createProgram('')));
        const node = nodes[nodeIndex % nodes.length];
        const exportResult = await runCommandLine(['help', '--format', 'json', ...node.path.slice(1)]);
        expect([exportResult.stderr, exportResult.code, exportResult.stdout]).toEqual([
          '',
          0,
          JSON.stringify(node, null, 2),
        ]);
        const { stdout } = await runCommandLine('help --all');
        for (const { path } of nodes.slice(1)) expect(stdout).toMatch(new RegExp(`^  ${path.join(' ')}( |$)`, 'm'));
      }),
      getFastCheckParameters(30),
    );
  },
);
