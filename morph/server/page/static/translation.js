// Choose a pair, translate as the user types, and copy the result.

import { afterTyping, asker, byId, element, tell } from "./common.js";
import { languageName, say } from "./language.js";
import { setUpResult, showResult } from "./result.js";

const EXAMPLES = { cs: "Pekař peče housky.", sk: "Pekár pečie žemle." };

const [source, target, text, result] = ["source", "target", "text", "result"].map(byId);
const status = byId("translation-status");
const ask = asker("page/translation", status, show);
let pairs = [];

export const direction = () => ({ source: source.value, target: target.value });

export function setUpTranslation(offered, lookUp) {
  pairs = offered;
  offer(source, [...new Set(pairs.map(([from]) => from))]);
  choose(...pairs[0]);
  source.addEventListener("change", () => choose(source.value, target.value));
  target.addEventListener("change", () => choose(source.value, target.value));
  byId("swap").addEventListener("click", swap);
  byId("copy").addEventListener("click", copy);
  afterTyping(text, translate);
  setUpResult((word) => lookUp(word, source.value));
  byId("translation").hidden = false;
}

function offer(select, codes) {
  select.replaceChildren(...codes.map((value) => element("option", { value }, languageName(value) ?? value)));
}

function choose(from, into) {
  const targets = pairs.filter((pair) => pair[0] === from).map((pair) => pair[1]);
  offer(target, targets);
  source.value = text.lang = from;
  target.value = result.lang = targets.includes(into) ? into : targets[0];
  text.placeholder = EXAMPLES[from] ?? "";
  byId("swap").disabled = !pairs.some((pair) => pair[0] === target.value && pair[1] === from);
  if (text.value) translate(); // a browser may also restore the text after a reload
}

// The translation becomes the text. If there is none, as after a refusal, the text stays.
function swap() {
  text.value = result.textContent || text.value;
  show(null);
  choose(target.value, source.value);
}

function translate() {
  ask({ text: text.value, ...direction() });
}

function show(pieces) {
  const words = showResult(pieces ?? []);
  byId("copy").disabled = !result.textContent;
  if (!words.length) return;
  tell(status, say("translate.counts", { words: words.length, doubts: words.filter((word) => word.doubt).length }));
}

async function copy() {
  try {
    await navigator.clipboard.writeText(result.textContent);
    tell(status, say("translate.copied"));
  } catch {
    // Browsers give the clipboard only to localhost and to HTTPS.
    getSelection().selectAllChildren(result);
    tell(status, say("translate.selected"));
  }
}
