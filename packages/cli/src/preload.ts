// The preload script, which runs in the previewed program's process before the program's own code.

import { installCommanderPreview } from '@colonnade/commander-adapter';
import { isPreviewTarget, REQUEST_ENV_NAME, reportConfigErrors, reportProcessFailures } from '@colonnade/core';
import { installYargsPreview } from '@colonnade/yargs-adapter';

const requestJson = process.env[REQUEST_ENV_NAME];
const request = requestJson && JSON.parse(requestJson);
if (request && isPreviewTarget(request)) {
  reportConfigErrors(request);
  reportProcessFailures(request);
  installYargsPreview(request);
  installCommanderPreview(request);
}
