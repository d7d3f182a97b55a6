import { join, relative } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './cli.js';

/**
 * Bundles a script that imports `dcat-crosswalk/core`, as `esbuild --bundle --platform=browser` does.
 * @returns Each output by its name: its `text`, and the `sources` that it holds.
 */
export async function bundleCore(contents, { format, splitting } = {}) {
  const outdir = join(ROOT, 'bundle');
  const { outputFiles, metafile, warnings } = await build({
    bundle: true,
    platform: 'browser',
    format,
    splitting,
    stdin: { contents, resolveDir: ROOT },
    absWorkingDir: ROOT,
    outdir,
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  if (warnings.length > 0) throw new Error(warnings.map(({ text }) => text).join('\n'));
  const outputs = outputFiles.map(({ path, text }) => {
    const name = relative(outdir, path);
    return [name, { text, sources: Object.keys(metafile.outputs[`bundle/${name}`].inputs) }];
  });
  return new Map(outputs);
}
