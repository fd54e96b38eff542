// One function for each kind of Block.

const heading = title => title && html('h3', {}, title);

function grid({title, note, wide, columns, rows}) {
  const kinds = columns.map(column => column.kind.toLowerCase());
  const barred = kinds.lastIndexOf('number');
  const cell = row => (content, i) => html('td', {class: kinds[i], 'data-heading': columns[i].heading},
    i === 0 ? linked(content, row.link) : content,
    i === barred && row.bar !== undefined && bar(row.bar));
  return html('div', {class: `card${wide ? ' wide' : ''}`},
    heading(title),
    rows.length > 0 && html('table', {class: columns.length > 4 || kinds.includes('prose') ? 'stacks' : ''},
      html('thead', {}, html('tr', {}, columns.map((column, i) => html('th', {class: kinds[i], scope: 'col'}, column.heading)))),
      html('tbody', {}, rows.map(row => html('tr', {class: row.strong ? 'strong' : ''}, row.cells.map(cell(row)))))),
    note && html('p', {class: 'note'}, note));
}

function bar(share) {
  const fill = html('span');
  fill.style.width = `${100 * share}%`;
  return html('span', {class: 'bar'}, fill);
}

const tile = ({label, value, remark, link}) =>
  html('div', {class: 'card'}, html('dt', {}, label), html('dd', {class: 'value'}, linked(value, link)), html('dd', {class: 'note'}, remark));

const fact = ({label, value, remark}) =>
  html('div', {}, html('dt', {}, label), html('dd', {}, value, remark && html('span', {class: 'note'}, remark)));

const BLOCKS = {
  Heading: ({text}) => html('h3', {class: 'part wide'}, text),
  Lead: ({text}) => html('p', {class: 'lead wide'}, text),
  Note: ({text}) => html('p', {class: 'note wide'}, text),
  Notes: ({title, sentences}) => title
    ? html('div', {class: 'card wide'}, heading(title), html('ul', {class: 'notes'}, sentences.map(each => html('li', {}, each))))
    : html('p', {class: 'warning wide'}, sentences.join(' ')),
  Tiles: ({facts}) => html('dl', {class: 'tiles wide'}, facts.map(tile)),
  Facts: ({title, facts}) => html('div', {class: 'card'}, heading(title), html('dl', {class: 'facts'}, facts.map(fact))),
  Link: ({text, link}) => canOpen(link) && html('p', {class: 'onward wide'}, linked(`${text} →`, link)),
  Grid: grid,
  Chart: chart,
  Listing: block => listing(block),
};

const isHalf = node => !node.classList.contains('wide');

/** Leaves no hole: of an odd run of half-width cards, a timeline or else the last goes wide. */
function paired(nodes) {
  const laid = [];
  let run = [];
  for (const node of [...nodes, null]) {
    if (node && isHalf(node)) {
      run.push(node);
      continue;
    }
    const odd = run.length % 2 ? run.find(card => card.classList.contains('lanes')) ?? run.at(-1) : null;
    odd?.classList.add('wide');
    laid.push(...run.filter(card => card !== odd), odd, node);
    run = [];
  }
  return laid;
}

function section({id, title, subtitle, blocks}) {
  return html('section', {id},
    html('div', {class: 'heading'}, html('h2', {tabindex: -1}, title), html('p', {}, subtitle)),
    html('div', {class: 'blocks'}, paired(blocks.map(block => BLOCKS[block.kind](block)).filter(Boolean))));
}
