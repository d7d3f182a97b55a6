import { pathToFileURL } from 'node:url';
import type { Host } from '../pipeline/host.js';
import type { Inputs } from '../pipeline/inputs.js';
import type { JobOptions } from '../pipeline/options.js';
import { runOn, type Listeners, type Run } from '../pipeline/run.js';
import type { FetchContext } from '../syntax/rdf/contexts.js';
import { LOCAL_FILES, readUserFile } from './files.js';
import { namedInputs, type OpenUrl } from './inputs.js';
import './runtime.js';
import { WorkerPool } from './worker-pool.js';

/** Without these, a run never uses the network. */
export interface Network {
  openUrl?: OpenUrl;
  fetchContext?: FetchContext;
}

/** The host for one run under Node: files, folders, plug-in files and worker threads. */
export function nodeHost({ openUrl, fetchContext }: Network = {}): Host {
  return {
    ...namedInputs(openUrl),
    files: LOCAL_FILES,
    fetchContext,
    importModule(path) {
      // Says why a file can't be read, as for any other.
      readUserFile(path);
      return import(pathToFileURL(path).href);
    },
    batchRunner: (work) => new WorkerPool(work),
  };
}

/** `runOn` the Node host. */
export function run(inputs: Inputs, options: JobOptions, hooks: Listeners & Network = {}): Promise<Run> {
  return runOn(nodeHost(hooks), inputs, options, hooks);
}
