// The internal entry point, which exports the functions that the `colonnade` command uses.
export { installCommanderPreview } from './preview/preview.ts';
