import { element } from '../report/dom.js';
import { byId } from './parts.js';

const SYNTAX_TITLES = {
  turtle: 'Turtle',
  ntriples: 'N-Triples',
  nquads: 'N-Quads',
  trig: 'TriG',
  jsonld: 'JSON-LD',
  rdfxml: 'RDF/XML',
  script: 'HTML script element',
  microdata: 'HTML with microdata',
};

function offer(select, choices) {
  select.replaceChildren(...choices.map(({ name, title }) => element('option', { value: name }, title)));
}

/** Fills the form's lists from the server's table of formats, and shows only the controls that the target has. */
export function setUpOptions(form, { formats, profiles }) {
  const { to, from, profile, syntax, plain } = form.elements;
  offer(to, [{ name: '', title: 'Nothing: only check it' }, ...formats.filter(({ writes }) => writes)]);
  offer(from, [{ name: '', title: 'Whatever it looks like' }, ...formats.filter(({ reads }) => reads)]);
  offer(profile, [{ name: '', title: 'The format’s own rules' }, ...profiles]);

  function followTarget() {
    const syntaxes = formats.find(({ name }) => name === to.value)?.syntaxes ?? [];
    offer(
      syntax,
      syntaxes.map((name) => ({ name, title: SYNTAX_TITLES[name] ?? name })),
    );
    syntax.closest('label').hidden = syntaxes.length < 2;
    plain.closest('label').hidden = plain.disabled = !syntaxes.includes('turtle');
    byId('writing').hidden = byId('writing').disabled = to.value === '';
    byId('run').textContent = to.value === '' ? 'Check' : 'Convert';
  }
  to.addEventListener('change', followTarget);
  followTarget();
}

/** The form as the API's parameters. Its controls have the same names. */
export function chosenOptions(form) {
  return [...new FormData(form)].map(([name, value]) => [name, value.trim()]).filter(([, value]) => value !== '');
}
