// The translated words: the analysis of the one under the pointer or the focus, and the alternatives to a doubt.

import { byId, element, meaning } from "./common.js";
import { languageName, say } from "./language.js";

const MARGIN_PX = 8;

const [output, tooltip, menu] = ["result", "analysis", "alternatives"].map(byId);
const choices = new Map(); // from a word's place to the translation that the user chose
let words = new Map(); // from each word's element to what the server said of it, in the text's order
let explained = null;
let questioned = null;

export function setUpResult(lookUp) {
  output.addEventListener("mouseover", (event) => explain(event.target));
  output.addEventListener("mouseleave", () => explain(document.activeElement));
  output.addEventListener("focusin", (event) => {
    // The whole translation is one stop of the Tab key: its last focused word.
    for (const stop of output.querySelectorAll('[tabindex="0"]')) stop.tabIndex = -1;
    event.target.tabIndex = 0;
    explain(event.target);
  });
  output.addEventListener("focusout", () => explain(null));
  output.addEventListener("click", (event) => question(event.target));
  output.addEventListener("keydown", (event) => pressOnWord(event, lookUp));
  menu.addEventListener("keydown", pressInMenu);
  menu.addEventListener("mousedown", (event) => event.preventDefault()); // Safari would take the focus away
  menu.addEventListener("focusout", (event) => menu.contains(event.relatedTarget) || question(null));
  addEventListener("keydown", (event) => event.key === "Escape" && explain(null));
  addEventListener("resize", () => (questioned ? place(menu, questioned) : explain(explained)));
}

export function showResult(pieces) {
  question(null);
  explain(null);
  words = new Map();
  output.replaceChildren();
  for (const piece of pieces) output.append(typeof piece === "string" ? piece : addWord(piece));
  return [...words.values()];
}

function addWord(word) {
  const made = element(word.doubt ? "mark" : "span", { className: "word", tabIndex: words.size ? -1 : 0 }, word.form);
  words.set(made, word);
  if (word.doubt) made.classList.add("doubtful");
  if (options(word).length > 1) Object.assign(made, { role: "button", ariaHasPopup: "menu" });
  if (options(word).includes(choices.get(word.place))) settle(made, choices.get(word.place));
  return made;
}

const options = (word) => [word.form, ...(word.doubt?.alternatives ?? [])];

function settle(target, text) {
  choices.set(words.get(target).place, text);
  target.textContent = text;
  target.classList.add("settled");
}

function pressOnWord(event, lookUp) {
  const word = event.target;
  if (!words.has(word) || event.altKey || event.ctrlKey || event.metaKey) return;
  const [source] = words.get(word).sources;
  const actions = {
    ArrowLeft: () => word.previousElementSibling?.focus(),
    ArrowRight: () => word.nextElementSibling?.focus(),
    Home: () => output.firstElementChild.focus(),
    End: () => output.lastElementChild.focus(),
    " ": () => question(word),
    Enter: () => source && lookUp(source.form),
  };
  if (!(event.key in actions)) return;
  event.preventDefault();
  actions[event.key]();
}

function pressInMenu(event) {
  const items = [...menu.querySelectorAll("button")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) items.at((items.indexOf(event.target) + step) % items.length).focus();
  else if (event.key === "Escape") questioned.focus();
  else return;
  event.preventDefault();
}

// Opens the menu of a word that has alternatives, and closes it for anything else.
function question(target) {
  const word = words.get(target);
  questioned = word && options(word).length > 1 ? target : null;
  menu.hidden = !questioned;
  if (!questioned) return;
  explain(null);
  const items = options(word).map((text) => {
    const onclick = () => {
      settle(target, text);
      target.focus();
      explain(null);
    };
    const ariaChecked = String(text === target.textContent);
    return element("button", { role: "menuitemradio", lang: output.lang, ariaChecked, onclick }, text);
  });
  menu.replaceChildren(element("p", { className: "note" }, say(`doubt.${word.doubt.reason}`)), ...items);
  place(menu, target);
  menu.querySelector('[aria-checked="true"]').focus();
}

// Shows the analysis of a word, and hides it for anything else.
function explain(target) {
  explained?.removeAttribute("aria-describedby");
  explained = words.has(target) && !questioned ? target : null;
  tooltip.hidden = !explained;
  if (!explained) return;
  const word = words.get(target);
  const notes = [say(`origin.${word.origin}`), word.doubt && say(`doubt.${word.doubt.reason}`)];
  tooltip.replaceChildren(
    ...word.sources.map((each) => reading(each, byId("text").lang)),
    reading(word, output.lang),
    element("p", { className: "note" }, notes.filter(Boolean).join(". ")),
  );
  target.setAttribute("aria-describedby", tooltip.id);
  place(tooltip, target);
}

function reading({ form, lemma, tag, meaning: categories }, lang) {
  return element(
    "p",
    {},
    element("span", { className: "label" }, languageName(lang), " "),
    element("span", { lang }, element("b", {}, form), ` · ${lemma} `),
    element("code", {}, tag),
    element("br"),
    meaning(categories),
  );
}

// Below the word, or above it if only there is room.
function place(popup, target) {
  popup.style.left = "0";
  const box = target.getBoundingClientRect();
  const rightmost = document.documentElement.clientWidth - popup.offsetWidth - MARGIN_PX;
  const above = box.top - MARGIN_PX - popup.offsetHeight;
  const fitsBelow = box.bottom + MARGIN_PX + popup.offsetHeight <= innerHeight;
  popup.style.left = `${scrollX + Math.max(MARGIN_PX, Math.min(box.left, rightmost))}px`;
  popup.style.top = `${scrollY + (fitsBelow || above < 0 ? box.bottom + MARGIN_PX : above)}px`;
}
