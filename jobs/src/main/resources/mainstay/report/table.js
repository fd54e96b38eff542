// The table of recommendations: search, filters, sorting, and more rows on demand.

const FIRST_ROWS = 25;
const collator = new Intl.Collator('en', {numeric: true});

const wordColumn = (heading, value, cell = value) =>
  ({heading, kind: 'text', key: line => value(line) || undefined, cell, compare: collator.compare, first: 1});

const figureColumn = (heading, name, first) => ({
  heading,
  kind: `number ${name}`,
  key: line => line.figures[name].value,
  cell: line => line.figures[name].text,
  compare: (one, other) => one - other,
  first,
});

const SAVING = figureColumn('Saving a year', 'saving', -1);
const COLUMNS = [
  wordColumn('Item', line => line.who.name, line => linked(line.who.name, line.who.link)),
  wordColumn('Class', line => line.who.assetClass),
  wordColumn('Site', line => line.who.site),
  wordColumn('Advice', line => line.advice, line => [line.advice, ...line.flags.map(flag => html('span', {class: 'flag'}, flag))]),
  figureColumn('Today', 'today', 1),
  figureColumn('Advised', 'interval', 1),
  figureColumn('Next due', 'due', 1),
  figureColumn('90-day risk', 'risk', -1),
  SAVING,
];

const FILTERS = [
  {name: 'site', label: 'Site', value: line => line.who.site},
  {name: 'class', label: 'Class', value: line => line.who.assetClass},
  {name: 'policy', label: 'Policy', value: line => line.advice},
];

const searchable = line =>
  [line.who.name, line.who.assetClass, line.who.site, line.advice, line.figures.due.text, ...line.flags].join('\n').toLowerCase();

/** Empty cells go last, whichever way the column is sorted. */
function ordering({key, compare}, direction) {
  return (one, other) => {
    const [a, b] = [key(one), key(other)];
    return a === undefined || b === undefined ? (a === undefined) - (b === undefined) : direction * compare(a, b);
  };
}

function chooser({name, label, value}, all, changed) {
  const options = [...new Set(all.map(value))].sort(collator.compare);
  const select = html('select', {id: `filter-${name}`, change: changed},
    html('option', {}, 'All'), options.map(option => html('option', {}, option || '(none)')));
  const chosen = () => options[select.selectedIndex - 1];
  return {
    control: options.some(Boolean) && html('label', {}, label, select),
    admits: line => chosen() === undefined || value(line) === chosen(),
    words: () => (chosen() === undefined ? '' : `${label}: ${chosen() || '(none)'}`),
  };
}

function listing(unsorted) {
  const all = [...unsorted].sort((one, other) => collator.compare(one.who.name, other.who.name));
  const columns = COLUMNS.filter(column => column.kind !== 'text' || all.some(column.key));
  const state = {column: SAVING, direction: -1, rows: FIRST_ROWS};
  const show = change => { Object.assign(state, change); update(); };
  const restart = () => show({rows: FIRST_ROWS});
  const sortBy = column => show({column, direction: column === state.column ? -state.direction : column.first});

  const search = html('input', {id: 'search', type: 'search', placeholder: 'An id, a class, "overdue", "thin data"', input: restart});
  const choosers = FILTERS.map(filter => chooser(filter, all, restart));
  const headings = columns.map(column =>
    html('th', {class: column.kind, scope: 'col'}, html('button', {click: () => sortBy(column)}, column.heading)));
  const body = html('tbody');
  const count = html('span', {id: 'count', role: 'status'});
  const more = html('button', {click: () => show({rows: state.rows + 4 * FIRST_ROWS})}, 'Show more');
  const every = html('button', {click: () => show({rows: Infinity})}, 'Show all');

  function update() {
    const words = search.value.toLowerCase().split(/\s+/);
    const found = all
      .filter(line => choosers.every(each => each.admits(line)) && words.every(word => searchable(line).includes(word)))
      .sort(ordering(state.column, state.direction));
    const shown = found.slice(0, state.rows);
    body.replaceChildren(...shown.map(line => html('tr', {class: line.figures.due.text === 'Overdue' ? 'overdue' : ''},
      columns.map(column => html('td', {class: column.kind, 'data-heading': column.heading}, column.cell(line))))));
    headings.forEach((each, i) =>
      each.setAttribute('aria-sort', columns[i] !== state.column ? 'none' : state.direction > 0 ? 'ascending' : 'descending'));
    const asked = [search.value.trim() && `Search: ${search.value}`, ...choosers.map(each => each.words())].filter(Boolean);
    count.textContent = [found.length ? `Showing ${whole(shown.length)} of ${whole(found.length)}` : 'No item matches', ...asked].join(' · ');
    more.hidden = every.hidden = shown.length === found.length;
  }

  update();
  return html('div', {class: 'card wide listing'},
    html('div', {class: 'controls'}, html('label', {class: 'search'}, 'Search', search), choosers.map(each => each.control)),
    html('table', {class: 'stacks'}, html('thead', {}, html('tr', {}, headings)), body),
    html('p', {class: 'note paging'}, count, more, every));
}
