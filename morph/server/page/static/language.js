// The page's own language: the one in its address, or else the first of the browser's that it speaks.

const SPOKEN = ["en", "cs", "sk"];
const wanted = [new URLSearchParams(location.search).get("lang") ?? "", ...navigator.languages];

export const language = wanted.map((code) => code.split("-")[0]).find((code) => SPOKEN.includes(code)) ?? "en";

const strings = await (await fetch(`page/strings/${language}.json`)).json();

export const say = (key, values = {}) => (strings[key] ?? key).replace(/\{(\w+)\}/g, (_, name) => values[name]);

export const languageName = (code) => strings[`language.${code}`];

export function speak() {
  document.documentElement.lang = language;
  for (const each of document.querySelectorAll("[data-say]")) each.textContent = say(each.dataset.say);
  for (const each of document.querySelectorAll("[data-label]")) each.ariaLabel = say(each.dataset.label);
  for (const link of document.querySelectorAll("nav a")) link.ariaCurrent = link.lang === language ? "true" : null;
}
