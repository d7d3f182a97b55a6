import { reportIn } from '../report/packed.js';

/** Addresses are relative, so that the page also works behind a proxy that serves it under a path. */
async function request(address, options) {
  let response;
  try {
    response = await fetch(address, options);
  } catch (error) {
    if (error.name === 'AbortError') throw error;
    throw new Error(
      'The request did not get through. Is crosswalk still running, and is the file unchanged since you chose it?',
    );
  }
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({}));
  throw new Error(problem.detail ?? `The server answered ${response.status} ${response.statusText}.`);
}

function post(path, files, parameters, signal) {
  const body = new FormData();
  for (const file of files) body.append('file', file);
  return request(`${path}?${new URLSearchParams(parameters)}`, { method: 'POST', body, signal });
}

export async function fetchFormats() {
  return (await request('formats')).json();
}

export async function fetchExample(name) {
  return new File([await (await request(`examples/${name}`)).blob()], name);
}

/** The output, if the job has a target, and the report in one of its formats. Both are files. */
export async function runJob({ files, parameters }, reportFormat, signal) {
  const all = [...parameters, ['report', reportFormat]];
  if (parameters.some(([name]) => name === 'to')) {
    const response = await post('convert', files, all, signal);
    const parts = await response.formData();
    const { missing } = JSON.parse(response.headers.get('crosswalk-summary'));
    return { output: parts.get('output'), report: parts.get('report'), missing };
  }
  const response = await post('validate', files, all, signal);
  return { report: new File([await response.blob()], `report.${reportFormat}`) };
}

/** The page asks for the HTML report: it is the most compact, has a bound on its size, and is there to download. */
export async function readReport(file) {
  const text = await file.text();
  // Only the data is parsed: the report's own style would be refused by this page's security policy.
  const data = text.slice(text.indexOf('<script type="application/json"'));
  return reportIn(new DOMParser().parseFromString(data, 'text/html'));
}
