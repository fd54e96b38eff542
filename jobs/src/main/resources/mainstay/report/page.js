// Builds the front page once, and shows a detail in its place while the address names one.

const PRINTED_CHART_WIDTH = 440;
const front = document.getElementById('front');
const detail = document.getElementById('detail');

/** Where the front page was last left: its address, how far it was scrolled, and the link that was followed. */
let departure = null;
let returning = null;

/** The detail of an item that is listed, but not among those with charts. */
function brief({who, job, figures, flags, reason}) {
  const tile = (label, figure, remark = '') => ({label, value: figure.text, remark});
  return {
    id: who.link,
    title: who.name,
    subtitle: [who.assetClass && `Class ${who.assetClass}`, who.site && `Site ${who.site}`, ...flags].filter(Boolean).join(' · '),
    blocks: [
      flags.includes('down') && {kind: 'Notes', sentences: ['This item is down.']},
      {kind: 'Tiles', facts: [
        tile('Next job', figures.due, job.work),
        tile('Every', figures.every, `Today: ${figures.today.text}`),
        tile('Expected saving a year', figures.saving),
        tile('Risk within 90 days', figures.risk),
      ]},
      {kind: 'Lead', text: reason || 'The recommendations table has the reason.'},
      {kind: 'Note', text: 'Only the items that matter most have charts. The setting report.detailed_items says how many.'},
      {kind: 'Link', text: 'Its peer group', link: who.groupLink},
    ].filter(Boolean),
  };
}

function showDetail(id) {
  if (departure && !history.state) history.replaceState(departure, '');
  const address = history.state?.address ?? '#overview';
  detail.replaceChildren(
    html('p', {class: 'back'}, html('a', {href: address, click: () => { returning = history.state; }}, '← Back to the plan')),
    section({...(details.get(id) ?? brief(lines.get(id))), id: undefined}));
  [front.hidden, detail.hidden] = [true, false];
  drawCharts();
  scrollTo(0, 0);
  detail.querySelector('h2').focus({preventScroll: true});
}

function noteDeparture({target}) {
  const link = target.closest('a')?.getAttribute('href');
  if (link) {
    departure = {address: location.hash || '#overview', top: scrollY, link, within: target.closest('section').id};
    history.replaceState(departure, '');
  }
}

function showFront(id) {
  const left = returning ?? history.state;
  returning = null;
  [front.hidden, detail.hidden] = [false, true];
  detail.replaceChildren();
  showList();
  drawCharts();
  if (left) {
    document.querySelector(`#${left.within} a[href="${CSS.escape(left.link)}"]`)?.focus({preventScroll: true});
    scrollTo(0, left.top);
  } else {
    document.getElementById(id.split('?')[0])?.scrollIntoView();
  }
}

function route() {
  const id = location.hash.slice(1);
  (details.has(id) || lines.has(id) ? showDetail : showFront)(id);
}

/** While the address names the list, it is printed alone and whole. */
function layOut(printing) {
  document.body.classList.toggle('list-only', printing && isList());
  if (isList()) showList(printing);
  drawCharts(printing ? PRINTED_CHART_WIDTH : undefined);
}

history.scrollRestoration = 'manual';
document.body.append(hatching());
document.querySelector('nav').append(...page.sections.map(({id, title}) => html('a', {href: '#' + id}, title)));
document.querySelector('footer').append(page.footer);
front.replaceChildren(...page.sections.map(section));
front.addEventListener('click', noteDeparture);
addEventListener('hashchange', route);
addEventListener('resize', () => drawCharts());
addEventListener('beforeprint', () => layOut(true));
addEventListener('afterprint', () => layOut(false));
route();
