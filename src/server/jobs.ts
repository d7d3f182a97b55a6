import { Piscina } from 'piscina';
import { counted } from '../findings/text.js';
import type { Answer, Job } from './job.js';
import type { ServerLimits } from './limits.js';
import { packagePath } from '../node/package-files.js';
import { Problem, type ProblemFacts } from './problem.js';

/** A thread that outgrows this is ended, and the server goes on. */
const HEAP_MB = 2048;

/** The worker threads, and the count of requests that hold memory. */
export class Jobs {
  readonly #pool: Piscina<Job, Answer | ProblemFacts>;
  #admitted = 0;

  constructor(private readonly limits: ServerLimits) {
    this.#pool = new Piscina({
      filename: packagePath('dist/server/worker.js'),
      minThreads: limits.jobs,
      maxThreads: limits.jobs,
      // Idle threads must turn their event loops, or what a job left behind would never be collected.
      atomics: 'disabled',
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
    });
    // A thread that fails between jobs is replaced; without a listener it would end the process.
    this.#pool.on('error', (error) => console.error(error));
  }

  get admitted(): number {
    return this.#admitted;
  }

  /** Takes one of the places, before the body is read. Call what it returns, once, to give the place back. */
  admit(): () => void {
    if (this.#admitted >= this.limits.jobs + this.limits.queue) {
      throw new Problem('busy', `The server already has ${counted(this.#admitted, 'job')}. Try again in a moment.`);
    }
    this.#admitted++;
    return () => void this.#admitted--;
  }

  /** Ends the job's thread when time runs out or `abandoned` is aborted. The job's uploads move to the thread. */
  async run(job: Job, abandoned: AbortSignal): Promise<Answer> {
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort(), this.limits.time * 1000);
    abandoned.addEventListener('abort', () => stop.abort());
    if (abandoned.aborted) stop.abort();
    const transferList = job.uploads.map(({ content }) => content.buffer);
    try {
      const result = await this.#pool.run(job, { signal: stop.signal, transferList });
      if ('problem' in result) throw new Problem(result.problem, result.detail, result.members);
      return result;
    } catch (error) {
      if (stop.signal.aborted) {
        const limit = counted(this.limits.time, 'second');
        throw new Problem('timeout', `The job did not finish in ${limit}. Raise --timeout, or use the command line.`);
      }
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw new Problem('too-large', 'The job needs more memory than this server gives one. Use the command line.');
    } finally {
      clearTimeout(timer);
    }
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }
}
