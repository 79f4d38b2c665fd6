// Output that goes to a custom `writeOut` or `writeErr` while stdout and stderr are TTYs.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ALL_VERSIONS, createCommanderHarness } from './harness.js';

function setColorTerminal() {
  vi.stubEnv('FORCE_COLOR', '1');
  for (const stream of [process.stdout, process.stderr]) {
    const { isTTY } = stream;
    stream.isTTY = true;
    onTestFinished(() => Object.assign(stream, { isTTY }));
  }
}

describe.each(ALL_VERSIONS)('custom writeOut and writeErr on commander $major', ({ Command }) => {
  describe.each(['--help', '--nope', 'help --all'])('the captured output of %s', commandLine => {
    /** Returns `[hasColor, hasFrame]` for the text that is printed after `configureOutput(outputConfig)`. */
    const detectColorAndFrame = (outputConfig, settings) => {
      setColorTerminal();
      const mergedSettings = { frame: 'rounded', errors: 'brief', helpCommand: true, ...settings };
      const { stdout, stderr } = createCommanderHarness(Command).runProgram(
        app => app.configureOutput(outputConfig).command('run'),
        commandLine,
        mergedSettings,
      );
      return ['\x1b[', '╭'].map(marker => (stdout + stderr).includes(marker));
    };
    const createOutputConfig = hasColors => ({ getOutHasColors: () => hasColors, getErrHasColors: () => hasColors });

    test('prints no colour or frame by default, or when getOutHasColors and getErrHasColors return false', () => {
      expect(detectColorAndFrame({})).toEqual([false, false]);
      expect(detectColorAndFrame(createOutputConfig(false))).toEqual([false, false]);
    });

    test('prints colour and a frame with color: true, or when getOutHasColors and getErrHasColors return true', () => {
      expect(detectColorAndFrame({}, { color: true })).toEqual([true, true]);
      expect(detectColorAndFrame(createOutputConfig(true))).toEqual([true, true]);
    });
  });
});
