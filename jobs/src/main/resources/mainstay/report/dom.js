// Every element is made here, and text only ever becomes a text node.

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      node.addEventListener(name, value);
    } else if (value !== undefined && value !== '') {
      node.setAttribute(name, value);
    }
  }
  node.append(...children.flat().filter(Boolean));
  return node;
}

function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

const page = JSON.parse(document.getElementById('data').textContent);
const details = new Map(page.details.map(detail => [detail.id, detail]));
const lines = new Map(
  page.sections
    .flatMap(section => section.blocks)
    .flatMap(block => block.lines ?? [])
    .map(line => [line.who.link, line]));

const isList = (address = location.hash.slice(1)) => address.split('?')[0] === 'list';
const canOpen = id => details.has(id) || lines.has(id) || isList(id ?? '');

/** A link, or plain text if the page had no room for its target. */
function linked(text, id) {
  return canOpen(id) ? html('a', {href: '#' + id}, text) : text;
}

const whole = number => number.toLocaleString('en-US');
