// Translate as the user types, and show the analysis of the word under the pointer or the focus.

import { asker, byId, counted, element, meaning } from "./common.js";

const TYPING_PAUSE_MS = 250;
const MARGIN_PX = 8;
const ORIGINS = {
  glossary: "From your glossary",
  reviewed: "From the dictionary",
  aligned: "From the dictionary, by parallel texts",
  cognate: "From the dictionary, as a cognate",
  derived: "Derived from a word of the dictionary",
  guessed: "Guessed: the dictionary lacks it",
  left: "Left in Czech: no translation was found",
  verbatim: "Copied as it stands",
};

const output = byId("slovak");
const tooltip = byId("analysis");
let words = new Map(); // from each word's element to what the server said of it, in the text's order
let explained = null;

export function setUpTranslation(lookUp) {
  const ask = asker("page/translation", byId("translation-status"), show);
  const translate = () => ask({ text: byId("czech").value });
  let timer;
  byId("czech").addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(translate, TYPING_PAUSE_MS);
  });
  output.addEventListener("mouseover", (event) => explain(event.target));
  output.addEventListener("mouseleave", () => explain(document.activeElement));
  output.addEventListener("focusin", (event) => {
    // The whole translation is one stop of the Tab key: its last focused word.
    for (const stop of output.querySelectorAll('[tabindex="0"]')) stop.tabIndex = -1;
    event.target.tabIndex = 0;
    explain(event.target);
  });
  output.addEventListener("focusout", () => explain(null));
  output.addEventListener("keydown", (event) => press(event, lookUp));
  addEventListener("keydown", (event) => event.key === "Escape" && explain(null));
  addEventListener("resize", () => explain(explained));
  byId("translation").hidden = false;
  if (byId("czech").value) translate(); // a browser may restore it after a reload
}

function show(pieces) {
  explain(null);
  words = new Map();
  output.replaceChildren();
  for (const piece of pieces ?? []) output.append(typeof piece === "string" ? piece : addWord(piece));
  if (!words.size) return;
  const doubtful = [...words.values()].filter((word) => word.doubtful).length;
  byId("translation-status").textContent = `${counted(words.size, "word")}, ${doubtful || "none"} highlighted.`;
}

function addWord(word) {
  const properties = { className: word.doubtful ? "word doubtful" : "word", tabIndex: words.size ? -1 : 0 };
  const made = element(word.doubtful ? "mark" : "span", properties, word.text);
  words.set(made, word);
  return made;
}

function press(event, lookUp) {
  const word = event.target;
  if (!words.has(word) || event.altKey || event.ctrlKey || event.metaKey) return;
  const moves = {
    ArrowLeft: word.previousElementSibling,
    ArrowRight: word.nextElementSibling,
    Home: output.firstElementChild,
    End: output.lastElementChild,
  };
  if (event.key in moves) {
    event.preventDefault();
    moves[event.key]?.focus();
  } else if (event.key === "Enter") {
    event.preventDefault();
    lookUp(words.get(word).czech[0].form);
    byId("word").focus();
  }
}

// Shows the analysis of a word, and hides it for anything else.
function explain(target) {
  explained?.removeAttribute("aria-describedby");
  explained = words.has(target) ? target : null;
  tooltip.hidden = !explained;
  if (!explained) return;
  const { czech, slovak, origin } = words.get(target);
  tooltip.replaceChildren(
    ...czech.map((each) => reading(each, "Czech", "cs")),
    reading(slovak, "Slovak", "sk"),
    element("p", { className: "note" }, ORIGINS[origin] ?? origin),
  );
  target.setAttribute("aria-describedby", tooltip.id);
  const box = target.getBoundingClientRect();
  const rightmost = document.documentElement.clientWidth - tooltip.offsetWidth - MARGIN_PX;
  const above = box.top - MARGIN_PX - tooltip.offsetHeight;
  const fitsBelow = box.bottom + MARGIN_PX + tooltip.offsetHeight <= innerHeight;
  tooltip.style.left = `${scrollX + Math.max(MARGIN_PX, Math.min(box.left, rightmost))}px`;
  tooltip.style.top = `${scrollY + (fitsBelow || above < 0 ? box.bottom + MARGIN_PX : above)}px`;
}

function reading({ form, lemma, tag, meaning: categories }, language, lang) {
  return element(
    "p",
    {},
    element("span", { className: "label" }, language, " "),
    element("span", { lang }, element("b", {}, form), ` · ${lemma} `),
    element("code", {}, tag),
    element("br"),
    meaning(categories),
  );
}
