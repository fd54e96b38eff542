// The work list: it draws what the address asks for, and prints or downloads the whole of that.

const FIRST_ROWS = 25;

const wordColumn = (name, heading, value, cell = value) =>
  ({name, heading, kind: 'text', key: line => value(line) || undefined, cell, compare: collator.compare, first: ''});

const figureColumn = (name, heading, first = '') => ({
  name,
  heading,
  kind: `number ${name}`,
  key: line => line.figures[name].value,
  cell: line => line.figures[name].text,
  compare: (one, other) => one - other,
  first,
});

const COLUMNS = [
  wordColumn('item', 'Item', line => line.who.name, line => linked(line.who.name, line.who.link)),
  wordColumn('class', 'Class', line => line.who.assetClass),
  wordColumn('site', 'Site', line => line.who.site),
  wordColumn('work', 'Work', line => line.job.work, line => [line.job.work, ...line.flags.map(flag => html('span', {class: `flag ${flag.split(' ')[0]}`}, flag))]),
  figureColumn('due', 'Planned'),
  figureColumn('every', 'Every'),
  figureColumn('today', 'Today'),
  figureColumn('risk', '90-day risk', '-'),
  figureColumn('saving', 'Saving a year', '-'),
];

/** Empty cells go last, whichever way the column is sorted. */
function ordering({key, compare}, direction) {
  return (one, other) => {
    const [a, b] = [key(one), key(other)];
    return a === undefined || b === undefined ? (a === undefined) - (b === undefined) : direction * compare(a, b);
  };
}

/** What is down, then critical work within that many days, and then the rest: each by date, and by risk. */
function orderOfWork(days) {
  const rank = line => (line.flags.includes('down') ? 0 : line.flags.includes('critical') && line.figures.due.value <= days ? 1 : 2);
  const [byDate, byRisk] = [ordering(figureColumn('due'), 1), ordering(figureColumn('risk'), -1)];
  return (one, other) => rank(one) - rank(other) || byDate(one, other) || byRisk(one, other);
}

/** Draws the list again from the address; with true, every row of it. Only a page with a list sets it. */
let showList = () => {};

function listing(block) {
  const all = [...block.lines].sort((one, other) => collator.compare(one.who.name, other.who.name));
  const columns = COLUMNS.filter(column => column.kind !== 'text' || all.some(column.key));
  const filters = filtersOf(block);
  let query = new URLSearchParams();

  function ask(name, value) {
    query.delete('rows');
    if (value) query.set(name, value);
    else query.delete(name);
    setListQuery(query);
    showList();
  }

  function sortBy({name, first}) {
    ask('sort', query.get('sort') === first + name ? (first ? '' : '-') + name : first + name);
  }

  function found() {
    const sort = query.get('sort') ?? '';
    const column = columns.find(each => each.name === sort.replace('-', ''));
    return all
      .filter(line => filters.every(({name, admits}) => !query.has(name) || admits(line, query.get(name))) && matches(line, query.get('q') ?? ''))
      .sort(column ? ordering(column, sort.startsWith('-') ? -1 : 1) : orderOfWork(Number(query.get('period')) || block.soonDays));
  }

  function title(count) {
    const asked = selects.filter(({select}) => select.value).map(({label, select}) => `${label}: ${select.selectedOptions[0].text}`);
    const complete = block.completeDays === undefined || Number(query.get('period') ?? NaN) <= block.completeDays;
    return [
      `Work list as of ${block.asOf}`,
      ...asked,
      query.has('q') && `Search: ${query.get('q')}`,
      `${whole(count)} ${count === 1 ? 'item' : 'items'}`,
      !complete && 'Incomplete: the tasks table has every job',
    ].filter(Boolean).join(' · ');
  }

  const search = html('input', {id: 'search', type: 'search', placeholder: 'An id, a class, "overdue", "no advice"', input: () => ask('q', search.value)});
  const selects = filters.map(filter => {
    const select = html('select', {id: `filter-${filter.name}`, change: () => ask(filter.name, select.value)});
    return {...filter, select, control: html('label', {}, filter.label, select)};
  });
  const headings = columns.map(column =>
    html('th', {class: column.kind, scope: 'col'}, html('button', {click: () => sortBy(column)}, column.heading)));
  const heading = html('h3', {id: 'list-title'});
  const body = html('tbody');
  const count = html('span', {id: 'count', role: 'status'});
  const more = html('button', {click: () => ask('rows', body.rows.length + 4 * FIRST_ROWS)}, 'Show more');
  const every = html('button', {click: () => ask('rows', 'all')}, 'Show all');

  function offer({name, choices, select, control}) {
    const chosen = query.get(name) ?? '';
    const offered = choices(all, chosen);
    // A shared link may ask for what this plan does not have, and must then find nothing.
    const unknown = chosen && !offered.some(([value]) => value === chosen) ? [[chosen, chosen]] : [];
    select.replaceChildren(...[['', 'All'], ...offered, ...unknown].map(([value, text]) => new Option(text, value)));
    select.value = chosen;
    control.hidden = !chosen && offered.every(([value]) => value === NONE);
  }

  showList = (complete = false) => {
    if (isList()) query = listQuery();
    search.value = query.get('q') ?? '';
    selects.forEach(offer);
    const lines = found();
    const shown = complete || query.get('rows') === 'all' ? lines : lines.slice(0, Number(query.get('rows')) || FIRST_ROWS);
    body.replaceChildren(...shown.map(line => html('tr', {class: line.flags.includes('overdue') ? 'overdue' : ''},
      columns.map(column => html('td', {class: column.kind, 'data-heading': column.heading}, column.cell(line))))));
    headings.forEach((each, i) => each.setAttribute('aria-sort',
      {[columns[i].name]: 'ascending', [`-${columns[i].name}`]: 'descending'}[query.get('sort')] ?? 'none'));
    heading.textContent = title(lines.length);
    count.textContent = lines.length ? `Showing ${whole(shown.length)} of ${whole(lines.length)}` : 'No item matches';
    more.hidden = every.hidden = shown.length === lines.length;
  };

  showList();
  return html('div', {class: 'card wide listing'},
    html('div', {class: 'controls'}, html('label', {class: 'search'}, 'Search', search), selects.map(each => each.control)),
    html('div', {class: 'take-away'},
      heading,
      html('button', {click: () => { setListQuery(query); print(); }}, 'Print'),
      html('button', {click: () => download(heading.textContent, found())}, 'Download')),
    html('table', {class: 'stacks'}, html('thead', {}, html('tr', {}, headings)), body),
    html('p', {class: 'note paging'}, count, more, every));
}
