// Finds the ENTRIES that hold every word typed. A match in the name ranks above one in the text.
const MOST_SHOWN = 40;
const input = document.getElementById("search");
const results = document.getElementById("results");

function rank([page, , name, text], words) {
  const path = `${page}.${name}`.toLowerCase();
  const last = path.slice(path.lastIndexOf(".") + 1);
  let score = page === document.body.dataset.page ? 2 : 1;
  for (const word of words) {
    if (path.endsWith(`.${word}`)) score += 30;
    else if (last.includes(word)) score += 15;
    else if (path.includes(word)) score += 6;
    else if (text.toLowerCase().includes(word)) score += 3;
    else return 0;
  }
  return last === words.join("_") ? score + 30 : score;
}

function element(tag, text, ...children) {
  const made = document.createElement(tag);
  made.append(text, ...children);
  return made;
}

function search() {
  const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
  const found = ENTRIES.map((entry) => [words.length && rank(entry, words), entry])
    .filter(([score]) => score)
    .sort((a, b) => b[0] - a[0]);
  const rows = found.slice(0, MOST_SHOWN).map(([, [page, anchor, name, text]]) => {
    const link = element("a", element("code", `${page}.${name}`), element("small", text));
    link.href = `${document.body.dataset.root}/formats/${page}.html#${anchor}`;
    return element("li", link);
  });
  const more = found.length - rows.length;
  if (more || !rows.length) {
    rows.push(element("li", element("p", more ? `${more} more; add a word.` : "Nothing found.")));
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
