import { fileURLToPath } from 'node:url';

/** The built app, which sits beside the built command line. */
export const APP_DIR = fileURLToPath(new URL(/* @vite-ignore */ '../app/', import.meta.url));
