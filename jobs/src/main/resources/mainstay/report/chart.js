// Draws a chart at the width that it has, so that its text is the same size on any screen.

const LETTER = 6.6;
const LANE = 26;
const LONGEST_LANE_NAME = 18;
const FAR = 1e5;
const redraws = new WeakMap();

function chart(block) {
  const canvas = html('div', {class: 'canvas'});
  redraws.set(canvas, width => canvas.replaceChildren(plot(block, width)));
  const named = new Map(block.series.filter(series => series.name).map(series => [series.name, series.style]));
  return html('figure', {class: 'card'},
    html('h3', {}, block.title),
    canvas,
    html('ul', {class: 'legend'}, [...named].map(([name, style]) => html('li', {}, swatch(style), name))),
    html('figcaption', {class: 'note'}, block.caption));
}

function drawCharts(width) {
  for (const canvas of document.querySelectorAll('.canvas')) {
    redraws.get(canvas)(width ?? Math.max(260, canvas.clientWidth));
  }
}

function plot(block, width) {
  const lanes = block.y.lanes.length;
  const top = lanes && block.guides.length ? 20 : 8;
  const bottom = top + (lanes ? LANE * lanes : Math.min(250, 0.62 * width));
  const y = scale(block.y, bottom, top, block.y.scale === 'WEIBULL' || lanes ? 17 : 30);
  const names = y.ticks.map(tick => shortened(tick.label));
  const left = LETTER * Math.max(1, ...names.map(name => name.length)) + (lanes ? 16 : 30);
  const right = width - 20;
  const x = scale(block.x, left, right, 58);
  const box = {left, right, top, bottom};
  return svg('svg', {viewBox: `0 0 ${width} ${bottom + 42}`, role: 'img', 'aria-label': `${block.title}. ${block.caption}`},
    x.ticks.map(tick => rule(`M${tick.at},${top}V${bottom}`, 'grid')),
    lanes ? [] : y.ticks.map(tick => rule(`M${left},${tick.at}H${right}`, 'grid')),
    rule(`M${left},${lanes ? bottom : top}V${bottom}H${right}`, 'axis'),
    x.ticks.map(tick => text(tick.label, tick.at, bottom + 17, 'middle')),
    y.ticks.map((tick, i) => text(names[i], left - (lanes ? 10 : 6), tick.at + 4, 'end')),
    text(block.x.label, (left + right) / 2, bottom + 36, 'middle', 'title'),
    svg('g', {transform: `translate(11 ${(top + bottom) / 2}) rotate(-90)`}, text(block.y.label, 0, 0, 'middle', 'title')),
    clipped(box, lanes ? 6 : 1, marks(block.series, x, y)),
    guides(block.guides, x, y, box));
}

function marks(series, x, y) {
  return [...series]
    .sort((one, other) => MARKS[one.style].layer - MARKS[other.style].layer)
    .map(each => mark(each.style, runs(each, x, y)));
}

/** Turns a series into pixels, split where it has a gap. */
function runs(series, x, y) {
  const pixel = value => Math.round(10 * Math.max(-FAR, Math.min(FAR, value))) / 10;
  const all = [[]];
  series.x.forEach((value, i) => {
    const point = [pixel(x.at(value)), pixel(y.at(series.y[i]))];
    if (value === null || series.y[i] === null || point.some(Number.isNaN)) {
      all.push([]);
    } else {
      all.at(-1).push(point);
    }
  });
  return all.filter(run => run.length > 0);
}

function clipped({left, right, top, bottom}, margin, children) {
  const [x, y, width, height] = [left - margin, top - margin, right - left + 2 * margin, bottom - top + 2 * margin];
  return svg('svg', {x, y, width, height, viewBox: `${x} ${y} ${width} ${height}`}, children);
}

function guides(all, x, y, {left, right, top, bottom}) {
  const drawn = [];
  const kind = guide => (guide.strong ? 'guide strong' : 'guide');
  for (const guide of all.filter(each => each.upright && x.holds(each.at))) {
    const at = x.at(guide.at);
    const onLeft = at > (left + right) / 2;
    drawn.push(rule(`M${at},8V${bottom}`, kind(guide)), text(guide.label, at + (onLeft ? -5 : 5), 18, onLeft ? 'end' : 'start', 'label'));
  }
  // From the top down, a label moves under its line, and then lower, until it is clear of the last.
  let taken = top;
  for (const guide of all.filter(each => !each.upright && y.holds(each.at)).sort((one, other) => other.at - one.at)) {
    const at = y.at(guide.at);
    taken = at - 5 >= taken + 11 ? at - 5 : Math.max(at + 13, taken + 13);
    drawn.unshift(rule(`M${left},${at}H${right}`, kind(guide)));
    drawn.push(text(guide.label, right - 3, taken, 'end', 'label'));
  }
  return drawn;
}

function shortened(name) {
  const letters = [...name];
  return letters.length > LONGEST_LANE_NAME ? `${letters.slice(0, 7).join('')}…${letters.slice(-10).join('')}` : name;
}

const rule = (d, kind) => svg('path', {d, class: kind});
const text = (words, x, y, anchor, kind) => svg('text', {x, y, 'text-anchor': anchor, class: kind}, words);
