// What all parts of the page use.

import { language, languageName, say } from "./language.js";

const TYPING_PAUSE_MS = 250;

export const byId = (id) => document.getElementById(id);

export const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);

// Everything on the page is built here, where a string can only become text.
export function element(name, properties = {}, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children.flat().filter(Boolean));
  return made;
}

export function header(...labels) {
  return element("thead", {}, element("tr", {}, labels.map((label) => element("th", { scope: "col" }, label))));
}

// A tag in words, each value with its category as a title.
export function meaning(categories) {
  const parts = categories.map(([title, value]) => element("span", { title }, value));
  return parts.flatMap((part, index) => (index ? [", ", part] : [part]));
}

export function offerModels(select, models) {
  const isOnly = (model) => models.filter((other) => other.language === model.language).length === 1;
  const label = (model) => (isOnly(model) && languageName(model.language)) || model.name;
  select.append(...models.map((model) => element("option", { value: model.name }, label(model))));
}

export function afterTyping(field, action) {
  let timer;
  field.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(action, TYPING_PAUSE_MS);
  });
}

export function tell(status, text, isError = false) {
  status.textContent = text;
  status.classList.toggle("error", isError);
}

// The server's response. A failure is thrown, with a message for the user.
export async function post(path, body, signal) {
  const response = await fetch(path, { method: "POST", body, signal }).catch(() => null);
  if (!response) throw new Error(say("noAnswer"));
  if (!response.ok) throw new Error(say("refusal", { reason: (await response.text()).trim() }));
  return response;
}

// Makes a function that asks the server and shows the answer: null on failure, whose reason goes to `status`.
// A newer question cancels an older one, so answers never arrive out of order.
export function asker(path, status, show) {
  let pending;
  return async (parameters) => {
    pending?.abort();
    const { signal } = (pending = new AbortController());
    let answer = null;
    let failure = "";
    try {
      answer = await (await post(path, new URLSearchParams({ ...parameters, interface: language }), signal)).json();
    } catch (error) {
      failure = capitalized(error.message);
    }
    if (signal.aborted) return;
    tell(status, failure, Boolean(failure));
    show(answer);
  };
}
