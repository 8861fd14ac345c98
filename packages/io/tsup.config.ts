import { library, preferJsoncModules } from '../../tsup.base';

// Built in, so that a user's bundler never meets its UMD.
export default { ...library, noExternal: ['jsonc-parser'], esbuildOptions: preferJsoncModules };
