// Whatever comes from the file reaches the page through `element`, and so only ever as text.
"use strict";
const ROW_HEIGHT = 20;
const TALLEST = 8e6; // Browsers cannot scroll an element of any height.
const WIDE_ENOUGH = 620;
const LONGEST_VALUE = 72;
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function button(node, ...children) {
  const made = element("button", "", ...children);
  made.addEventListener("click", () => { choose(node); byId("tree").focus(); });
  return made;
}

const counted = (count, word) => `${count.toLocaleString("en")} ${word}${count === 1 ? "" : "s"}`;
const hex = (number, width = 0) => number.toString(16).padStart(width, "0");
const bothWays = (offset) => `${offset} (0x${hex(offset)})`;

// A buffer is the file or an unpacked stream, of which the page holds some pieces.
const buffers = data.buffers.map((buffer) => ({
  ...buffer,
  pieces: buffer.pieces.map(([start, encoded]) => ({ start, bytes: atob(encoded) })),
  starts: new Set(),
  faults: new Set(),
}));

// A row of `nodes` has its parent's number; its name, value, note and meaning as places in `texts`;
// its buffer; the start and size of each of its own extents; and perhaps a path, a role and findings.
const nodes = [];
for (const [above, name, value, note, meaning, buffer, edges, extras] of data.nodes) {
  const parent = nodes[above];
  const node = {
    number: nodes.length, parent, children: [], buffer: buffers[buffer], extents: [], findings: [], role: "",
    name: data.texts[name], value: data.texts[value], note: data.texts[note], meaning: data.texts[meaning],
    ...extras,
  };
  node.path ??= parent.path + (node.name.startsWith("[") ? "" : ".") + node.name;
  node.root = parent?.root ?? node;
  for (let i = 0; i < edges.length; i += 2) {
    node.extents.push([edges[i], edges[i] + edges[i + 1]]);
    node.buffer[node.role === "fault" ? "faults" : "starts"].add(edges[i]);
  }
  parent?.children.push(node);
  nodes.push(node);
}
for (const severity of ["info", "warning", "error"]) {
  const isFlagged = (node) => node.findings.some((finding) => finding.severity === severity);
  for (let node of nodes.filter((own) => isFlagged(own) || (own.role === "fault" && severity === "error"))) {
    for (; node; node = node.parent) node.severity = severity;
  }
}

let chosen = nodes[0];
let marks = [];
let cursor = null; // The chosen byte.
let lines = []; // Runs of rows: of a piece, or one row that tells what is missing.
let perRow = 16;

// The fields.

function itemOf(node) {
  const value = node.value.length > LONGEST_VALUE ? `${node.value.slice(0, LONGEST_VALUE)}…` : node.value;
  const line = element("div", node.role, element("i"), element("b", "", node.name), value && ` = ${value}`);
  if (node.note && node.note !== node.name) line.append(" ", element("small", "", node.note));
  if (node.severity && !node.role) line.append(" ", element("span", node.severity, `(${node.severity})`));
  node.item = element("li", "", line);
  node.item.id = `node-${node.number}`;
  node.item.setAttribute("role", "treeitem");
  if (node.children.length) node.item.setAttribute("aria-expanded", false);
  line.addEventListener("click", (event) => {
    const isHandle = event.target.tagName === "I";
    setOpen(node, isHandle || node === chosen ? !node.isOpen : true);
    choose(node);
  });
  return node.item;
}

function setOpen(node, isOpen) {
  if (!node.children.length) return;
  if (!node.list) {
    node.list = element("ul");
    node.list.setAttribute("role", "group");
    for (const child of node.children) node.list.append(itemOf(child));
    node.item.append(node.list);
  }
  node.isOpen = isOpen;
  node.list.hidden = !isOpen;
  node.item.setAttribute("aria-expanded", isOpen);
}

function reveal(node) {
  if (!node.parent) return;
  reveal(node.parent);
  setOpen(node.parent, true);
}

// Its own bytes and those of all that it holds, in order and with neighbours joined.
function extentsOf(node) {
  const found = [];
  for (const waiting = [node]; waiting.length; ) {
    const own = waiting.pop();
    if (own.buffer !== node.buffer) continue;
    for (const extent of own.extents) found.push(extent);
    for (const child of own.children) waiting.push(child);
  }
  const joined = [];
  for (const [start, end] of found.sort((a, b) => a[0] - b[0])) {
    if (joined.length && start <= joined.at(-1)[1]) joined.at(-1)[1] = Math.max(end, joined.at(-1)[1]);
    else joined.push([start, end]);
  }
  return joined;
}

function choose(node, byte = null) {
  const isOtherBuffer = node.buffer !== chosen.buffer;
  chosen.item.removeAttribute("aria-selected");
  [chosen, marks, cursor] = [node, extentsOf(node), byte];
  reveal(node);
  node.item.setAttribute("aria-selected", true);
  byId("tree").setAttribute("aria-activedescendant", node.item.id);
  node.item.firstChild.scrollIntoView({ block: "nearest" });
  if (isOtherBuffer) layOutBytes();
  if (byte !== null || marks.length) scrollToByte(byte ?? marks[0][0], byte === null);
  drawBytes();
  describe(node);
}

// Those that have this byte, the most exact first. Bit fields share theirs, and an item of a tree
// shares its bytes with a record of the container.
function ownersOf(byte) {
  const sizeIn = (node) => node.extents.filter(([a, b]) => a <= byte && byte < b).map(([a, b]) => b - a)[0];
  const rank = (node) => (node.role === "gap" ? 2 : node.root === chosen.root ? 0 : 1);
  return nodes.filter((node) => node.buffer === chosen.buffer && sizeIn(node))
    .sort((a, b) => rank(a) - rank(b) || sizeIn(a) - sizeIn(b));
}

function chooseByte(byte) {
  const [owner] = ownersOf(byte);
  if (owner) return choose(owner, byte);
  [cursor, marks] = [byte, []];
  scrollToByte(byte, false);
  drawBytes();
  byId("about").replaceChildren(element("p", "", `No field on this page has byte ${bothWays(byte)}.`));
}

function findingWords(finding) {
  const more = finding.count > 1 ? ` (${counted(finding.count, "place")})` : "";
  return [element("span", finding.severity, `${finding.severity}: `), finding.message + more,
    element("small", "", finding.section && ` ${finding.section}`)];
}

function placeWords() {
  if (!marks.length) return "It has no bytes of its own here.";
  const size = marks.reduce((sum, [start, end]) => sum + end - start, 0);
  const where = `${bothWays(marks[0][0])} of ${chosen.buffer.path ? "the unpacked stream" : "the file"}`;
  if (chosen.role === "fault") return `At byte ${where}.`;
  return `${counted(size, "byte")} ${marks.length > 1 ? `in ${marks.length} places, the first ` : ""}at ${where}.`;
}

function describe(node) {
  const [meaning, ...facts] = node.meaning.split(/\n(?=[A-Z][a-z]+: )|^(?=Type: )/);
  const parts = [element("h2", "", element("code", "", node.role === "gap" ? node.name : node.path || node.name))];
  const line = (className, ...children) => parts.push(element("p", className, ...children));
  if (meaning) line(node.role === "fault" ? "error" : "meaning", meaning);
  for (const finding of node.findings) {
    line("finding", finding.path === node.path ? "" : `${finding.path}: `, ...findingWords(finding));
  }
  if (node.value) line("value", element("code", "", node.value), " ", element("small", "", node.note));
  line("facts", ...[placeWords(), ...facts].flatMap((fact) => [element("span", "", fact), " "]));
  const others = marks.length && !node.children.length ? ownersOf(cursor ?? marks[0][0]) : [];
  const sharing = others.filter((other) => other !== node && !other.role && !other.children.length);
  if (sharing.length) line("", "These bytes are also in ", ...sharing.map((other) => button(other, other.path)));
  byId("about").replaceChildren(...parts);
  byId("about").scrollTop = 0;
}

byId("tree").addEventListener("keydown", (event) => {
  const shown = [];
  const gather = (node) => { shown.push(node); if (node.isOpen) node.children.forEach(gather); };
  nodes.filter((node) => !node.parent).forEach(gather);
  const at = shown.indexOf(chosen);
  const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, End: Infinity, Home: -Infinity }[event.key];
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (step) choose(shown[Math.max(0, Math.min(at + step, shown.length - 1))]);
  else if (event.key === "ArrowRight") chosen.isOpen ? choose(chosen.children[0]) : setOpen(chosen, true);
  else if (event.key === "ArrowLeft") chosen.isOpen ? setOpen(chosen, false) : choose(chosen.parent ?? chosen);
  else if (event.key === "Enter" || event.key === " ") setOpen(chosen, !chosen.isOpen);
  else return;
  event.preventDefault();
});

// The bytes. Only the rows in sight exist.

const pane = byId("bytes");
const rowCount = () => lines.at(-1).row + lines.at(-1).count;
const rowsInSight = () => Math.max(Math.floor(pane.clientHeight / ROW_HEIGHT), 1);
const hiddenRows = () => Math.max(rowCount() - rowsInSight(), 0);
const scrollRoom = () => Math.max(pane.scrollHeight - pane.clientHeight, 1);
const firstRow = () => Math.round((pane.scrollTop / scrollRoom()) * hiddenRows());

function layOutBytes() {
  const { pieces, size, path, faults } = chosen.buffer;
  perRow = pane.clientWidth >= WIDE_ENOUGH ? 16 : 8;
  lines = [];
  const add = (line) => lines.push({ ...line, row: lines.length ? rowCount() : 0 });
  let position = 0;
  for (const piece of [...pieces, { start: size, bytes: "" }]) {
    if (piece.start > position) add({ start: position, count: 1, words: `${counted(piece.start - position, "byte")} left out` });
    if (piece.bytes) add({ ...piece, count: Math.ceil(piece.bytes.length / perRow) });
    position = piece.start + piece.bytes.length;
  }
  add({ start: size, count: 1, words: `the ${path ? "stream" : "file"} ends here`, isFault: faults.has(size) });
  const inside = data.wrappers.length ? ` inside its ${data.wrappers.join(" and ")} wrapper` : "";
  byId("buffer").textContent = path ? `The unpacked bytes of ${path}` : `The bytes of the file${inside}`;
  byId("extent").style.height = `${Math.min(pane.clientHeight + hiddenRows() * ROW_HEIGHT, TALLEST)}px`;
  byId("rows").style.height = `${pane.clientHeight}px`;
}

function rowOf(byte) {
  const line = lines.findLast((own) => own.start <= byte);
  return line.row + (line.bytes ? Math.floor((byte - line.start) / perRow) : 0);
}

function scrollToByte(byte, withRoomBelow) {
  const [row, first, count] = [rowOf(byte), firstRow(), rowsInSight()];
  const margin = withRoomBelow ? Math.floor(count / 3) : 0;
  if (row >= first && row < first + count - margin) return;
  const top = withRoomBelow ? row - margin : row < first ? row : row - count + 1;
  pane.scrollTop = (top / Math.max(hiddenRows(), 1)) * scrollRoom();
}

function byteRow(line, start) {
  const { starts, faults } = chosen.buffer;
  const near = marks.filter(([from, to]) => from < start + perRow && to > start);
  const [digits, letters] = [[], []];
  for (let at = start; at < start + perRow; at++) {
    const code = line.bytes.charCodeAt(at - line.start);
    if (Number.isNaN(code)) {
      digits.push(element("span", "hex"));
      continue;
    }
    const states = { marked: near.some(([from, to]) => from <= at && at < to), starts: starts.has(at), broken: faults.has(at), cursor: at === cursor };
    const classes = Object.keys(states).filter((state) => states[state]).join(" ");
    digits.push(element("span", `hex ${classes}`, hex(code, 2)));
    letters.push(element("span", `text ${classes}`, code >= 32 && code < 127 ? String.fromCharCode(code) : "·"));
    digits.at(-1).dataset.at = letters.at(-1).dataset.at = at;
  }
  return element("div", "", element("small", "", `0x${hex(start)}`), ...digits, ...letters);
}

function drawBytes() {
  const rows = [];
  const first = firstRow();
  for (let row = first; row < Math.min(first + rowsInSight(), rowCount()); row++) {
    const line = lines.findLast((own) => own.row <= row);
    if (line.bytes) rows.push(byteRow(line, line.start + (row - line.row) * perRow));
    else rows.push(element("div", "", element("small", `left-out${line.isFault ? " broken" : ""}`, line.words)));
  }
  byId("rows").replaceChildren(...rows);
}

// The nearest byte that the page holds, going on in the direction of the step.
function stepped(from, step) {
  const { pieces } = chosen.buffer;
  const end = (piece) => piece.start + piece.bytes.length - 1;
  const wanted = Math.max(pieces[0].start, Math.min(from + step, end(pieces.at(-1))));
  if (step < 0) return Math.min(wanted, end(pieces.findLast((piece) => piece.start <= wanted)));
  return Math.max(wanted, pieces.find((piece) => end(piece) >= wanted).start);
}

pane.addEventListener("scroll", drawBytes);
pane.addEventListener("click", (event) => event.target.dataset.at && chooseByte(Number(event.target.dataset.at)));
pane.addEventListener("keydown", (event) => {
  const page = perRow * rowsInSight();
  const step = { ArrowRight: 1, ArrowLeft: -1, ArrowDown: perRow, ArrowUp: -perRow, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[event.key];
  if (!step || event.altKey || event.ctrlKey || event.metaKey || !chosen.buffer.pieces[0]?.bytes) return;
  chooseByte(stepped(cursor ?? marks[0]?.[0] ?? 0, step));
  event.preventDefault();
});

// Enter goes to a byte of the file, or to the next field that has these letters in its path.
byId("go").addEventListener("keydown", (event) => {
  const typed = event.target.value.trim().toLowerCase();
  let isFound = true;
  if (event.key === "Enter" && /^(0x[0-9a-f]+|\d+)$/.test(typed)) {
    isFound = Number(typed) < buffers[0].size;
    if (isFound && chosen.buffer !== buffers[0]) choose(chosen.root);
    if (isFound) chooseByte(Number(typed));
  } else if (event.key === "Enter" && typed) {
    const later = [...nodes.slice(chosen.number + 1), ...nodes.slice(0, chosen.number + 1)];
    const next = (test) => later.find((node) => test(node.path.toLowerCase()));
    const node = next((path) => path.endsWith(typed)) ?? next((path) => path.includes(typed));
    isFound = Boolean(node);
    if (node) choose(node);
  }
  event.target.setAttribute("aria-invalid", !isFound);
});

// The start.

document.title = data.name;
byId("name").textContent = data.name;
byId("summary").textContent = `${data.format}, ${counted(buffers[0].size, "byte")}`;
for (const node of data.faults.map((number) => nodes[number])) {
  byId("faults").append(element("li", "", button(node, `Reading fails: ${node.meaning}`)));
}
const tally = ["error", "warning", "info"].map((severity) => [severity, data.findings.filter((own) => own.severity === severity).length]);
byId("finding-count").textContent = "Findings: " + tally.filter(([, count]) => count)
  .map(([severity, count]) => counted(count, severity === "info" ? "note" : severity)).join(", ");
byId("all-findings").hidden = !data.findings.length;
if (!data.findings.length && !data.faults.length) byId("summary").append(", no findings");
for (const finding of data.findings) {
  byId("findings").append(element("li", "", button(nodes[finding.node], finding.path || "file"), " ", ...findingWords(finding)));
}
for (const root of nodes.filter((node) => !node.parent)) byId("tree").append(itemOf(root));
setOpen(nodes[0], true);
layOutBytes();
choose(nodes[data.chosen ?? data.faults[0] ?? 0]);
new ResizeObserver(() => {
  layOutBytes();
  if (cursor !== null || marks.length) scrollToByte(cursor ?? marks[0][0], true);
  drawBytes();
}).observe(pane);
