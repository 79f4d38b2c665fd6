// The internal entry point, which only the `colonnade` command imports.
export { installYargsPreview } from './preview/preview.ts';
