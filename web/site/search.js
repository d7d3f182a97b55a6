// A classic script, which gets its index from another: modules and fetch fail on a site opened from disk.
{
  const MOST_SHOWN = 100;
  const input = document.querySelector('search input');
  const list = document.querySelector('.datasets');
  const status = document.querySelector('[role=status]');
  const pages = document.querySelector('.pages');
  const unsearched = { items: [...list.children], status: status.textContent };
  let index;

  const folded = (text) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

  const loadIndex = () =>
    new Promise((resolve, reject) => {
      const script = Object.assign(document.createElement('script'), { src: 'assets/search-index.js' });
      script.addEventListener('load', () => resolve(globalThis.searchIndex));
      script.addEventListener('error', reject);
      document.head.append(script);
    }).then((entries) =>
      entries.map((entry) => {
        const title = folded(entry.title);
        return {
          entry,
          title,
          text: `${title} ${folded([entry.summary, entry.byline, entry.words, ...entry.formats].join(' '))}`,
        };
      }),
    );

  const toItem = ({ entry: { name, title, summary, byline, formats } }) => {
    const item = document.querySelector('template').content.cloneNode(true);
    Object.assign(item.querySelector('a'), { href: `datasets/${name}.html`, textContent: title });
    const [text, facts] = item.querySelectorAll('p');
    text.textContent = summary;
    for (const format of formats) {
      facts.append(Object.assign(document.createElement('span'), { className: 'format', textContent: format }), ' ');
    }
    facts.append(byline);
    return item;
  };

  const show = (items, text) => {
    list.replaceChildren(...items);
    status.textContent = text;
    if (pages) pages.hidden = items !== unsearched.items;
  };

  /** Datasets that have every word, those with most of them in the title first. */
  const search = async () => {
    const query = input.value;
    const words = folded(query).split(/\s+/).filter(Boolean);
    if (words.length === 0) return show(unsearched.items, unsearched.status);
    const entries = await (index ??= loadIndex());
    if (query !== input.value) return;
    const found = entries
      .filter(({ text }) => words.every((word) => text.includes(word)))
      .map(({ entry, title }) => ({ entry, score: words.filter((word) => title.includes(word)).length }))
      .sort((a, b) => b.score - a.score);
    const count = found.length === 1 ? '1 dataset matches' : `${found.length.toLocaleString('en')} datasets match`;
    show(
      found.slice(0, MOST_SHOWN).map(toItem),
      found.length > MOST_SHOWN ? `${count}; here are the first ${MOST_SHOWN}` : count,
    );
  };

  const update = () =>
    search().catch(() => {
      index = undefined;
      status.textContent = 'The search index could not be loaded.';
    });

  input.closest('search').hidden = false;
  input.value = new URLSearchParams(location.search).get('q') ?? '';
  input.addEventListener('input', () => {
    // Kept in the address, so that going back from a dataset returns to the same results.
    history.replaceState(null, '', input.value ? `?${new URLSearchParams({ q: input.value })}` : location.pathname);
    update();
  });
  update();
}
