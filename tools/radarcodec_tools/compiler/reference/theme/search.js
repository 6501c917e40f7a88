// Finds ENTRIES by name, path, offset or words. Each has a page, an anchor, a name, a text and keys:
//   names    its own: in the spec, in the standard and in files
//   others   what any format calls the same quantity or setting
//   section  the block or layout of a row; that section's own entry says what it is `heldAs`
//   inFile, inBlock, size   its bytes, where they are fixed; if it `isRepeated`, those of the first
const MOST_SHOWN = 40;
const LONGEST_TEXT = 140;
const COMPARISON = "side-by-side";
const input = document.getElementById("search");
const results = document.getElementById("results");

// "PRF #1" is prf_1, and "dataset{n}" is dataset.
const bare = (name) => name.toLowerCase().replace(/\{n\}|[^\p{L}\p{N}]/gu, "");
const unnumbered = (name) => name.replace(/\d+$/, "");

let entries, pages, holders;

// Only the first search waits for this, and no page does.
function prepare() {
  entries = ENTRIES.map(([page, anchor, name, text, keys]) => ({
    page, anchor, name, text, ...keys,
    bareNames: keys.names.map(bare),
    bareOthers: (keys.others ?? []).map(bare),
  }));
  pages = new Set(entries.map((entry) => entry.page));
  holders = new Map(entries.filter((e) => e.heldAs).map((e) => [`${e.page}.${e.name}`, e.heldAs]));
}

// How many steps of a path, from its end, lead to this section.
function stepsLeadingTo(page, section, steps) {
  if (!steps.length) return 0;
  const step = steps.at(-1);
  const counts = (holders.get(`${page}.${section}`) ?? []).map(([outer, name]) => {
    const fits = [step, unnumbered(step)].includes(bare(name));
    // A numbered member may stand for one of any name, such as DBZH.
    const worth = fits ? 1 : name.includes("{n}") ? 0.5 : 0;
    return worth && worth + stepsLeadingTo(page, outer, steps.slice(0, -1));
  });
  return Math.max(bare(section) === step ? 1 : 0, ...counts);
}

function byName(entry, typed) {
  const name = bare(typed);
  if (!name) return 0;
  const isSpeltSo = (names) => (names?.includes(typed) ? 8 : 0);
  if (entry.bareNames.includes(name)) {
    // The row that compares the formats follows a format's own.
    return (entry.page === COMPARISON ? 84 : 100) + isSpeltSo(entry.names);
  }
  return entry.bareOthers.includes(name) ? 70 + isSpeltSo(entry.others) : 0;
}

function byPath(entry, typed) {
  const steps = typed.replace(/\[[^\]]*\]/g, "").split(/[./:]/).filter(Boolean);
  if (pages.has(steps[0]?.toLowerCase()) && steps.length > 1) {
    if (steps.shift().toLowerCase() !== entry.page) return 0;
  }
  const last = steps.pop() ?? "";
  const isNumbered = entry.names[0].includes("{n}") && entry.bareNames[0] === unnumbered(bare(last));
  const score = isNumbered ? 100 : byName(entry, last);
  if (!score || !steps.length) return score;
  const fitting = stepsLeadingTo(entry.page, entry.section ?? "", steps.map(bare));
  return fitting ? score + (40 * fitting) / steps.length : score - 30;
}

// Also notes in `place` which byte it was.
function byOffset(entry, offset) {
  const holds = (start) => start <= offset && offset < start + entry.size;
  const start = entry.inFile?.find(holds);
  const where = (at, whole) => `At byte ${at} (0x${at.toString(16).toUpperCase()}) of ${whole}. `;
  if (start !== undefined) {
    const isOnlyPlace = entry.inFile.length === 1 && !entry.isRepeated;
    entry.place = where(start, entry.isRepeated ? "the file, in the first of its kind" : "the file");
    return (start === offset ? 200 : 180) + (isOnlyPlace ? 4 : 0);
  }
  if (entry.inBlock !== offset) return 0;
  entry.place = where(offset, "its block");
  return 60;
}

function byWords(entry, words) {
  const path = `${entry.page}.${entry.name}`.toLowerCase();
  const names = entry.names.join(" ").toLowerCase();
  let score = 0;
  for (const word of words.map((own) => own.toLowerCase())) {
    if (names.includes(word)) score += entry.page === COMPARISON ? 10 : 30;
    else if (path.includes(word)) score += 12;
    else if (entry.text.toLowerCase().includes(word)) score += 6;
    else return 0;
  }
  return score / words.length;
}

function rank(entry, typed) {
  entry.place = "";
  const isPage = (word) => typed.length > 1 && pages.has(word.toLowerCase());
  const wanted = typed.filter(isPage).map((word) => word.toLowerCase());
  const words = typed.filter((word) => !isPage(word));
  if (wanted.length && !wanted.includes(entry.page)) return 0;
  const number = words.find((word) => /^(0x[0-9a-f]+|\d+)$/i.test(word));
  const rest = words.filter((word) => word !== number);
  const isPlaced = number && (!rest.length || byWords(entry, rest));
  const score = Math.max(
    isPlaced ? byOffset(entry, Number(number)) : 0,
    byName(entry, words.join(" ")),
    // "cut azimuth" is a path too, but the last word of "nyquist speed" is no name of its own.
    words.length === 1 ? byPath(entry, words[0]) : byWords(entry, words) && byPath(entry, words.join("/")),
    words.length ? byWords(entry, words) : 1,
  );
  return score && score + (entry.page === document.body.dataset.page ? 10 : 0);
}

function element(tag, text, ...children) {
  const made = document.createElement(tag);
  made.append(text, ...children);
  return made;
}

function search() {
  if (!entries) prepare();
  const words = input.value.split(/\s+/).filter(Boolean);
  const found = entries.map((entry) => [words.length && rank(entry, words), entry])
    .filter(([score]) => score)
    .sort((a, b) => b[0] - a[0]);
  const rows = found.slice(0, MOST_SHOWN).map(([, { page, anchor, name, text, place }]) => {
    const brief = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT).replace(/\S*$/, "")}…` : text;
    const link = element("a", element("code", `${page}.${name}`), element("small", place + brief));
    link.href = `${document.body.dataset.root}/formats/${page}.html#${anchor}`;
    return element("li", link);
  });
  const more = found.length - rows.length;
  if (more || !rows.length) {
    rows.push(element("li", element("p", more ? `${more} more; add a word, or a format's name.` : "Nothing found.")));
  }
  results.replaceChildren(...rows);
  results.hidden = !words.length;
}

input.addEventListener("input", search);
input.addEventListener("focus", search);
document.addEventListener("click", (event) => {
  if (event.target !== input) results.hidden = true;
});
document.addEventListener("keydown", (event) => {
  const stops = [input, ...results.querySelectorAll("a")];
  const at = stops.indexOf(document.activeElement);
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === "/" && at !== 0) input.focus();
  else if (event.key === "Escape") results.hidden = true;
  else if (event.key === "Enter" && at === 0) stops[1]?.click();
  else if (step && at >= 0 && !results.hidden) stops[at + step]?.focus();
  else return;
  event.preventDefault();
});
