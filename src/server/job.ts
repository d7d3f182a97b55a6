import type { Summary } from '../findings/finding.js';
import { largestAnswer, type ServerLimits } from './limits.js';
import { chosenOptions, OPTION_FILES, type Chosen, type Command } from './parameters.js';
import { Problem } from './problem.js';
import type { Body, Upload } from './upload.js';

/** What a worker thread is asked to do. */
export interface Job {
  options: Chosen;
  /** Those whose part is `file` are the inputs. */
  uploads: Upload[];
  largestAnswer: number;
}

export interface AnswerFile extends Upload {
  mediaType: string;
}

export interface Answer {
  files: AnswerFile[];
  outcome: Omit<Summary, 'completeness'> & {
    /** True where the command line would exit with 0. */
    conforms: boolean;
    /** The keys of `default` that would cure errors, with the number of records that lack each. */
    missing: Record<string, number>;
  };
}

export function toJob(command: Command, query: URLSearchParams, body: Body, limits: ServerLimits): Job {
  const options = chosenOptions(command, [...query, ...body.fields]);
  const uploads = body.uploads.map(({ part, name, content }) => {
    const option = OPTION_FILES.find((one) => one.name === part);
    if (option && !option.commands.includes(command))
      throw new Problem('bad-parameter', `/${command} takes no ${part}.`);
    if (option) return { part, name: name || part, content };
    if (['mapping', 'config', 'plugin', 'to', 'profile'].includes(part))
      throw new Problem(
        'bad-parameter',
        `${part === 'to' || part === 'profile' ? 'A file for ' : ''}--${part} is for the command line only.`,
      );
    return { part: 'file', name: name || options.name || 'input', content };
  });
  if (!uploads.some(({ part }) => part === 'file')) {
    throw new Problem('bad-request', 'There is no catalog. Send it as the body, or as a file in a form.');
  }
  if (uploads.filter(({ part }) => part === 'frame').length > 1) throw new Problem('bad-parameter', 'Send one frame.');
  return { options, uploads, largestAnswer: largestAnswer(limits) };
}
