// The work list as a file that a spreadsheet opens.

const CSV_COLUMNS = {
  planned_date: line => line.job.date,
  asset_id: line => line.who.asset,
  component: line => line.who.component,
  asset_class: line => line.who.assetClass,
  site: line => line.who.site,
  work: line => line.job.work,
  every: line => line.figures.every.text,
  labour_h: line => line.job.labourH,
  marked: line => line.flags.join(', '),
};

/** Quotes text, with an apostrophe before any that a spreadsheet would take for a formula. */
function csvCell(value) {
  if (typeof value !== 'string') return value ?? '';
  return `"${/^\s*[=+@-]|^[\t\r]/.test(value) ? "'" : ''}${value.replaceAll('"', '""')}"`;
}

const csv = (title, lines) =>
  [[title], Object.keys(CSV_COLUMNS), ...lines.map(line => Object.values(CSV_COLUMNS).map(cell => cell(line)))]
    .map(row => `${row.map(csvCell).join(',')}\r\n`)
    .join('');

function download(title, lines) {
  // The byte order mark tells Excel that the text is UTF-8.
  const file = URL.createObjectURL(new Blob(['\ufeff', csv(title, lines)], {type: 'text/csv'}));
  html('a', {href: file, download: 'work-list.csv'}).click();
  setTimeout(() => URL.revokeObjectURL(file), 60_000);
}
