// Parse as the user types: each word with its tag, under the arcs of the tree.

import { afterTyping, asker, byId, element, header, meaning, offerModels } from "./common.js";
import { say } from "./language.js";

const LEVEL_PX = 26; // how far an arc stands above those inside it
const CORNER_PX = 10;
const ASIDE_PX = 9; // an arc leaves its head this far from the arrow that enters it
const SHORT_TAG = 5; // positions, up to the case

const ask = asker("page/sentences", byId("sentence-status"), show);

export function setUpSentences(models) {
  const parse = () => ask({ text: byId("sentence").value, model: byId("sentence-model").value });
  offerModels(byId("sentence-model"), models);
  afterTyping(byId("sentence"), parse);
  byId("sentence-model").addEventListener("change", parse);
  byId("sentence-form").addEventListener("submit", (event) => event.preventDefault());
  byId("sentences").hidden = false;
}

function show(answer) {
  byId("trees").replaceChildren();
  for (const tokens of answer?.sentences ?? []) {
    const row = element("ol", {}, tokens.map((token) => column(token, answer.language)));
    const tree = element("div", { className: "tree scrolling", tabIndex: 0, role: "group" }, row);
    tree.ariaLabel = say("sentence.tree");
    byId("trees").append(tree, table(tokens, answer.language));
    // The browser lays the words out, and the arcs are drawn to where they stand.
    const middles = [...row.children].map((each) => each.offsetLeft + each.offsetWidth / 2);
    tree.prepend(drawing(tokens, middles, row.offsetWidth));
  }
}

function column({ form, tag, source }, lang) {
  const short = element("code", { title: tag }, tag.slice(0, SHORT_TAG).replace(/-+$/, ""));
  return element("li", {}, element("b", { lang, className: source === "guess" ? "doubtful" : "" }, form), short);
}

function table(tokens, lang) {
  const rows = tokens.map((token) =>
    element(
      "tr",
      {},
      element("td", { lang }, element("b", {}, token.form)),
      element("td", { lang }, token.lemma),
      element("td", {}, element("code", {}, token.tag)),
      element("td", {}, meaning(token.meaning)),
    ),
  );
  const head = header(...["form", "lemma", "tag", "meaning"].map((name) => say(`word.${name}`)));
  return element("table", { className: "readings" }, head, element("tbody", {}, rows));
}

function drawing(tokens, middles, width) {
  const arcs = tokens.map(({ head, relation }, to) => ({ from: head - 1, to, relation }));
  const inner = arcs.filter((arc) => arc.from >= 0);
  const top = stack(inner) + 1;
  const height = top * LEVEL_PX + 12;
  const shapes = arcs.map(({ from, to, relation, level = top }) => {
    const [end, y, side] = [middles[to], height - level * LEVEL_PX, Math.sign(to - from)];
    const start = from < 0 ? end : middles[from] + side * ASIDE_PX;
    const corner = side * CORNER_PX;
    const bend = `M${start},${height} V${y + CORNER_PX} q0,${-CORNER_PX} ${corner},${-CORNER_PX}
      H${end - corner} q${corner},0 ${corner},${CORNER_PX}`;
    const title = from < 0 ? tokens[to].form : `${tokens[from].form} → ${tokens[to].form}`;
    return shape(
      "g",
      {},
      shape("title", {}, title),
      shape("path", { d: `${from < 0 ? `M${end},${y}` : bend} V${height - 6}` }),
      shape("polygon", { points: `${end},${height} ${end - 4},${height - 8} ${end + 4},${height - 8}` }),
      shape("text", { x: (start + end) / 2, y: y + 4 }, relation),
    );
  });
  return shape("svg", { width, height }, ...shapes);
}

// Gives each arc a level above the shorter ones that it overlaps, and returns the highest.
function stack(arcs) {
  const heights = []; // over each gap between two words
  const length = ({ from, to }) => Math.abs(to - from);
  for (const arc of arcs.sort((a, b) => length(a) - length(b))) {
    const gaps = Array.from({ length: length(arc) }, (_, at) => Math.min(arc.from, arc.to) + at);
    arc.level = 1 + Math.max(...gaps.map((gap) => heights[gap] ?? 0));
    for (const gap of gaps) heights[gap] = arc.level;
  }
  return Math.max(0, ...arcs.map((arc) => arc.level));
}

function shape(name, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [attribute, value] of Object.entries(attributes)) made.setAttribute(attribute, value);
  made.append(...children);
  return made;
}
