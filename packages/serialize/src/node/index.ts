export { load, loadSync, save, saveSync } from './files';
export type { LoadFileOptions, SaveOptions } from './options';
export { openStore } from './store/open-store';
