// Runs after tsc, and writes dist/generated and dist/bin.
import { build } from 'esbuild';
import { compileBuiltInFiles } from './build/built-in.js';
import { bundlePackages, writeLazyLoaders } from './build/packages.js';
import { compileReportView } from './build/report-view.js';
import { compileProfileRules } from './build/profile-rules.js';

writeLazyLoaders();
compileReportView();
await Promise.all([bundlePackages(), compileBuiltInFiles()]);
await compileProfileRules();

// Node takes about 2 ms to load each module, so the command is joined into a few. Packages stay outside.
await build({
  entryPoints: { crosswalk: 'dist/cli/main.js' },
  outdir: 'dist/bin',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
  // For the lazy loaders, which are CommonJS.
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
});
