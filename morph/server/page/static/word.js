// Look a word up. The address holds the word, so links and the Back button work.

import { asker, byId, capitalized, element, header, meaning, offerModels } from "./common.js";
import { language, say } from "./language.js";

const UNSURE = ["guess", "unknown"];

const ask = asker("page/word", byId("word-status"), show);

export function setUpWords(models) {
  offerModels(byId("model"), models);
  byId("word-form").addEventListener("submit", (event) => {
    event.preventDefault();
    lookUp(byId("word").value, byId("model").value);
  });
  byId("model").addEventListener("change", () => byId("word").value && byId("word-form").requestSubmit());
  addEventListener("popstate", followAddress);
  followAddress();
}

export function lookUp(word, model) {
  const hash = `#${new URLSearchParams({ word, model })}`;
  if (hash !== location.hash) history.pushState(null, "", hash);
  followAddress();
  byId("word").focus();
}

function followAddress() {
  const asked = new URLSearchParams(location.hash.slice(1));
  byId("word").value = asked.get("word") ?? "";
  if (asked.has("model")) byId("model").value = asked.get("model");
  if (asked.has("word")) {
    ask(Object.fromEntries(asked));
  } else {
    byId("word-status").textContent = "";
    show(null);
  }
}

function show(word) {
  byId("word-result").replaceChildren();
  if (!word) return;
  const lang = word.language;
  const [{ source }] = word.readings;
  const found = say("word.count", { count: word.readings.length });
  byId("word-status").textContent = UNSURE.includes(source) ? `${say("word.lacking")} ${found}` : found;
  byId("word-result").append(
    part("readings", say("word.readings"), [readings(word.readings, lang)]),
    part("forms", say("word.forms"), word.tables.map((table) => forms(table, lang))),
    part("valency", say("valency"), word.valency.length ? [cards(word.valency.map(valency))] : []),
  );
}

function part(id, title, contents) {
  return contents.length ? element("section", { id }, element("h3", {}, title), contents) : "";
}

function cards(contents) {
  return element("div", { className: "cards" }, contents.map((each) => element("div", { className: "card" }, each)));
}

function badge(source) {
  return UNSURE.includes(source) && element("span", { className: "doubtful badge", lang: language }, say(`word.${source}`));
}

function readings(list, lang) {
  const rows = list.map((reading) =>
    element(
      "tr",
      {},
      element("td", { lang }, element("b", {}, reading.lemma), badge(reading.source)),
      element("td", {}, element("code", {}, reading.tag)),
      element("td", {}, meaning(reading.meaning)),
    ),
  );
  const head = header(say("word.lemma"), say("word.tag"), say("word.meaning"));
  return element("table", { className: "readings" }, head, element("tbody", {}, rows));
}

function forms(table, lang) {
  return element(
    "div",
    {},
    element("h4", { lang }, table.lemma, badge(table.guessed && "guess")),
    cards(table.grids.map((each) => grid(each, lang))),
  );
}

function grid({ title, columns, rows }, lang) {
  const body = rows.map(([label, cells]) =>
    element(
      "tr",
      {},
      label ? element("th", { scope: "row" }, label) : columns.some(Boolean) && element("td"),
      cells.map((cell) => element("td", { lang }, cell.join(", ") || "–")),
    ),
  );
  const head = columns.some(Boolean) && header("", ...columns);
  const table = element("table", { ariaLabel: title }, head, element("tbody", {}, body));
  return [element("h5", {}, capitalized(title)), element("div", { className: "scrolling" }, table)];
}

function valency(entry) {
  return [
    element("h4", {}, element("span", { lang: "cs" }, headword(entry)), " ", element("small", {}, kind(entry))),
    entry.frames.length
      ? element("ul", {}, entry.frames.map(frame))
      : element("p", { className: "note" }, say("valency.none")),
  ];
}

function frame({ verbose, brief }) {
  if (!brief) return element("li", {}, element("i", {}, say("valency.empty")));
  return element("li", { lang: "cs" }, verbose, " ", brief !== verbose && element("code", {}, brief));
}

function headword({ lemma, reflexive }) {
  return reflexive ? `${lemma} ${reflexive}` : lemma;
}

function kind({ kind, verbs }) {
  if (kind === "verb") return say(`valency.${verbs[0].aspect}`);
  return verbs.length ? say("valency.derived", { verbs: verbs.map(headword).join(", ") }) : say("valency.adjective");
}
