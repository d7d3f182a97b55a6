import { renderReport } from '../report/report.js';
import { fetchFormats, readReport, runJob } from './api.js';
import { chosenDefaults, setUpDefaults, showMissing } from './defaults.js';
import { listInputs, totalSize, watchInputs } from './inputs.js';
import { chosenOptions, setUpOptions } from './options.js';
import { outputCard, skipPrefixes } from './output.js';
import { announce, byId, fileSize, showProblem } from './parts.js';
import { showSource } from './source.js';

const form = byId('job');
let files = [];
let running;

async function showResult(job, { formats }, signal) {
  const answer = await runJob(job, 'html', signal);
  const report = await readReport(answer.report);
  const afterVerdict = await outputCard(answer, async () => (await runJob(job, 'csv')).report);
  signal.throwIfAborted();
  const onShowSource = (finding) => showSource(job.files, finding).catch(showProblem);
  renderReport(byId('result'), report, { onShowSource, afterVerdict });
  const titleOf = (name) => formats.find((format) => format.name === name)?.title ?? name;
  listInputs(job.files, report.summary.from.map(titleOf));
  showMissing(answer.missing);
  byId('not-federal').hidden = !report.findings.some(({ code }) => code === 'bureau-code-missing');
  skipPrefixes(afterVerdict);
  announce(byId('result').querySelector('h2').textContent);
}

function setBusy(busy) {
  byId('result').setAttribute('aria-busy', String(busy));
  byId('result').inert = busy;
}

/** Runs the job that the form describes, in place of any that is still running. */
async function run(server) {
  if (files.length === 0) return;
  running?.abort();
  const { signal } = (running = new AbortController());
  showProblem(undefined);
  announce('Working…');
  setBusy(true);
  byId('welcome').hidden = true;
  byId('defaults').hidden = form.elements.to.value === '';
  try {
    if (totalSize(files) > server.limits.size) {
      const limit = fileSize(server.limits.size);
      throw new Error(
        `This server takes ${limit} at most. Start it with a higher --max-size, or use the command line.`,
      );
    }
    const defaults = byId('defaults').hidden ? [] : chosenDefaults();
    await showResult({ files, parameters: [...chosenOptions(form), ...defaults] }, server, signal);
  } catch (error) {
    if (signal.aborted) return;
    // An earlier result must not pass for this one's.
    byId('result').replaceChildren();
    announce('');
    showProblem(error);
  }
  setBusy(false);
}

function start(server) {
  setUpOptions(form, server);
  setUpDefaults(server.defaults);
  const onFiles = (chosen) => {
    files = chosen;
    listInputs(files);
    showMissing({});
    run(server);
  };
  watchInputs(server.examples, onFiles, showProblem);
  form.addEventListener('change', ({ target }) => target.matches('select') && run(server));
  byId('not-federal').firstElementChild.addEventListener('click', () => {
    form.elements.profile.value = 'dcat-us-non-federal';
    form.elements.profile.focus();
    run(server);
  });
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (files.length === 0) showProblem(new Error('Choose a file, paste some text or pick an example first.'));
    await run(server);
    document.querySelector('.outcome').scrollIntoView();
  });
}

fetchFormats().then(start, showProblem);
