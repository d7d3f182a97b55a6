import { readPackageFile } from '../node/package-files.js';
import { COMMANDS, OPTION_FILES, parametersOf, type Command } from './parameters.js';
import { PROBLEM_MEDIA_TYPE, PROBLEMS } from './problem.js';

const TEXT = { type: 'string' };
const COUNT = { type: 'integer', minimum: 0 };
const BYTES = { type: 'string', contentMediaType: 'application/octet-stream' };

const reference = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const listOf = (items: object) => ({ type: 'array', items });
const objectOf = (required: object, optional: object = {}) => ({
  type: 'object',
  required: Object.keys(required),
  properties: { ...required, ...optional },
});

const SCHEMAS = {
  Finding: objectOf(
    {
      severity: { enum: ['error', 'warning', 'info'] },
      kind: { enum: ['violation', 'repaired', 'inferred', 'defaulted', 'dropped', 'unreadable'] },
      code: TEXT,
      source: objectOf({ file: TEXT }, { line: COUNT, column: COUNT, path: TEXT }),
      message: TEXT,
    },
    { record: TEXT, field: TEXT, value: TEXT, values: { type: 'array', items: TEXT }, fix: TEXT },
  ),
  Summary: objectOf(
    { read: COUNT, written: COUNT, invalid: COUNT, unreadable: COUNT, errors: COUNT, warnings: COUNT, infos: COUNT },
    { from: listOf(TEXT), to: TEXT, profile: TEXT, completeness: { type: 'object', additionalProperties: COUNT } },
  ),
  Report: objectOf({ findings: listOf(reference('Finding')), summary: reference('Summary') }),
  Problem: objectOf(
    { type: { type: 'string', format: 'uri' }, status: COUNT, title: TEXT, detail: TEXT },
    { summary: reference('Summary'), findings: listOf(reference('Finding')) },
  ),
  Formats: objectOf({
    formats: listOf(
      objectOf({
        name: TEXT,
        title: TEXT,
        reads: { type: 'boolean' },
        writes: { type: 'boolean' },
        syntaxes: listOf(TEXT),
      }),
    ),
    profiles: listOf(objectOf({ name: TEXT, title: TEXT })),
    reports: listOf(TEXT),
    defaults: listOf(objectOf({ key: TEXT, title: TEXT, many: { type: 'boolean' } }, { example: TEXT })),
    examples: listOf(objectOf({ name: TEXT, title: TEXT })),
    limits: objectOf({ size: COUNT, time: { type: 'number' }, jobs: COUNT, queue: COUNT }),
  }),
};

const JOBS: Record<Command, { summary: string; description: string; content: object }> = {
  convert: {
    summary: 'Convert a catalog to another format',
    description: 'The output, as the command line writes it. With `report`, a form of the output and the report.',
    content: { '*/*': {}, 'multipart/form-data': { schema: objectOf({ output: BYTES, report: BYTES }) } },
  },
  validate: {
    summary: 'Check a catalog against a profile',
    description: 'The report, whether or not the catalog conforms.',
    content: { 'application/json': { schema: reference('Report') }, '*/*': {} },
  },
};

function problemResponses(): object {
  const all = Object.values(PROBLEMS).filter(({ status }) => status !== 404 && status !== 405);
  const titles = (wanted: number) => all.filter(({ status }) => status === wanted).map(({ title }) => `${title}.`);
  const content = { [PROBLEM_MEDIA_TYPE]: { schema: reference('Problem') } };
  return Object.fromEntries(all.map(({ status }) => [status, { description: titles(status).join(' '), content }]));
}

function jobOperation(command: Command): object {
  const { summary, description, content } = JOBS[command];
  const parameters = parametersOf(command).map(({ name, meaning, choices, many, flag, required }) => {
    const schema = flag ? { type: 'boolean' } : { ...TEXT, enum: choices };
    return { name, in: 'query', description: meaning, required, schema: many ? listOf(schema) : schema };
  });
  const optionFiles = OPTION_FILES.filter(({ commands }) => commands.includes(command)).map(
    ({ name, meaning, many }) => [name, { ...(many ? listOf(BYTES) : BYTES), description: meaning }],
  );
  const form = objectOf({ file: listOf(BYTES) }, Object.fromEntries(optionFiles) as object);
  const outcome = {
    description: 'The counts of the summary, as JSON, with `conforms`, and the `missing` keys of `default`.',
    schema: TEXT,
  };
  return {
    operationId: command,
    summary,
    parameters,
    requestBody: {
      required: true,
      description: 'A catalog in any format that crosswalk reads, or a form of several. It may be gzipped or zipped.',
      content: { 'multipart/form-data': { schema: form }, 'application/octet-stream': { schema: BYTES } },
    },
    responses: { 200: { description, headers: { 'Crosswalk-Summary': outcome }, content }, ...problemResponses() },
  };
}

function lookUp(operationId: string, summary: string, schema: object): object {
  return {
    get: {
      operationId,
      summary,
      responses: { 200: { description: summary, content: { 'application/json': { schema } } } },
    },
  };
}

/** Made from the tables that the server runs on, so that the two can't differ. */
export function openApiDocument(): object {
  const { version, description, license } = JSON.parse(readPackageFile('package.json')) as Record<string, string>;
  return {
    openapi: '3.1.0',
    info: { title: 'crosswalk', version, description, license: { name: license, identifier: license } },
    servers: [{ url: '.' }],
    paths: {
      ...Object.fromEntries(COMMANDS.map((command) => [`/${command}`, { post: jobOperation(command) }])),
      '/formats': lookUp('formats', 'The formats, profiles, defaults and limits of this server', reference('Formats')),
      '/health': lookUp('health', 'Whether the server is up', objectOf({ status: { const: 'ok' }, jobs: COUNT })),
      '/openapi.json': lookUp('openapi', 'This document', { type: 'object' }),
    },
    components: { schemas: SCHEMAS },
  };
}
