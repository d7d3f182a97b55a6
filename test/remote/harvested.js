import { run } from '#src/node/host.js';
import { Harvest } from '#src/remote/harvest/harvest.js';

/** Harvests into the pipeline. Gives the identifiers that were written, sorted, and the findings about the harvest. */
export async function harvested(url, source = {}, syntax = 'turtle') {
  const harvest = new Harvest({ url, http: { retryDelay: 0.001 }, ...source });
  const findings = [];
  const { output, summary } = await run(
    harvest.inputs(),
    { to: 'dcat', syntax, jobs: 1, validate: false },
    { onFinding: (one) => findings.push(one) },
  );
  const ids = [...output.records()].map(({ identifier }) => identifier).sort();
  const text = String(await output.bytes());
  output.close();
  const remarks = findings.filter(({ code, kind }) => code.startsWith('harvest-') || kind === 'unreadable');
  return { ids, text, summary, findings, remarks, codes: remarks.map(({ code }) => code), type: harvest.portal.type };
}
