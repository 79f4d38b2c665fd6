// Preloaded into each process of a case. It appends the peak resident set, in MB, to a file beside itself.
import fs from 'node:fs';

/** On Linux, `maxRSS` starts at the size of the parent process, which grows as it collects the outputs. */
function readPeakKilobytes(): number {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/^VmHWM:\s*(\d+)/m.exec(fs.readFileSync('/proc/self/status', 'utf8'))?.[1]);
}

process.on('exit', () => {
  fs.appendFileSync(new URL('peak-memory.txt', import.meta.url), `${readPeakKilobytes() / 1024}\n`);
});
