// What the work list is filtered by. The address holds it all: #list?site=north&period=30

const collator = new Intl.Collator('en', {numeric: true});
const NONE = '(none)';

/** A filter with a choice for each value that the lines have. */
const byValue = (name, label, values) => ({
  name,
  label,
  choices: lines => [...new Set(lines.flatMap(values))].sort(collator.compare).map(value => [value || NONE, value || NONE]),
  admits: (line, chosen) => values(line).some(value => (value || NONE) === chosen),
});

const byPeriod = soonDays => ({
  name: 'period',
  label: 'Period',
  choices: () => [
    ['overdue', 'Overdue'],
    ...[...new Set([7, 30, 90, 365, soonDays])].sort((a, b) => a - b).map(days => [`${days}`, `Next ${days} days`]),
  ],
  admits: (line, chosen) => (chosen === 'overdue' ? line.flags.includes('overdue') : line.figures.due.value <= Number(chosen)),
});

/** A filter that only a link sets, and so has no choice but the one in the address. */
const byLink = (name, label, value, words) => ({
  name,
  label,
  choices: (lines, chosen) => (chosen ? [[chosen, words(chosen, lines)]] : []),
  admits: (line, chosen) => value(line) === chosen,
});

const filtersOf = ({soonDays}) => [
  byValue('site', 'Site', line => [line.who.site]),
  byValue('class', 'Class', line => [line.who.assetClass]),
  byPeriod(soonDays),
  byValue('work', 'Work', line => [line.job.kind]),
  byValue('flag', 'Marked', line => [...line.flags, ...line.tags]),
  byLink('group', 'Peer group', line => line.who.groupLink, link => details.get(link)?.title ?? 'One peer group'),
  byLink('asset', 'Asset', line => line.who.asset, asset => asset),
];

// People leave the hyphen out of P-1006 as often as they put it in.
const bare = text => text.toLowerCase().replace(/[^\p{L}\p{N}\s]/gu, '');

function matches(line, search) {
  line.words ??= [
    line.who.name, line.who.assetClass, line.who.site, line.job.work, line.figures.due.text, line.figures.every.text,
    ...line.flags, ...line.tags.filter(tag => !tag.includes(' or ')),
  ].join('\n').toLowerCase();
  return search.toLowerCase().split(/\s+/)
    .every(word => line.words.includes(word) || (bare(word) !== '' && bare(line.words).includes(bare(word))));
}

const listQuery = () => new URLSearchParams(location.hash.startsWith('#list?') ? location.hash.slice('#list?'.length) : '');

/** Changes the address without adding to the history, so that Back leaves the list and does not undo a keystroke. */
function setListQuery(query) {
  history.replaceState(null, '', `#list${query.size ? `?${query}` : ''}`);
}
