// Send each chosen or dropped document to the server, and save its translation.

import { byId, element, post, tell } from "./common.js";
import { language, say } from "./language.js";
import { direction } from "./translation.js";

const MEGABYTE = 1 << 20;

export function setUpDocuments(largest) {
  const picker = byId("file");
  const translateAll = (files) => [...files].forEach((file) => translate(file, largest));
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  byId("choose-file").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    translateAll(picker.files);
    picker.value = ""; // so that the same file can be chosen again
  });
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dropping");
    translateAll(event.dataTransfer.files);
  });
}

async function translate(file, largest) {
  const { name } = file;
  const pair = direction();
  const line = element("li", {}, say("document.working", { name }));
  byId("documents").prepend(line);
  line.scrollIntoView({ block: "nearest" });
  try {
    if (file.size > largest) throw new Error(say("document.tooLarge", { name, limit: size(largest) }));
    const content = await file.arrayBuffer().catch(() => null);
    if (!content) throw new Error(say("document.unreadable", { name }));
    const response = await post(`page/document?${new URLSearchParams({ name, ...pair })}`, content);
    const { foreign, notes } = JSON.parse(response.headers.get("X-Report"));
    const download = name.replace(/(\.[^.]*)?$/, `.${pair.target}$1`);
    const link = element("a", { download, href: URL.createObjectURL(await response.blob()) }, download);
    if (foreign) notes.unshift(say("document.foreign", { count: foreign }));
    line.replaceChildren(say("document.done"), " ", link, ...notes.map((note) => element("p", { className: "note" }, note)));
    link.click();
  } catch (error) {
    tell(line, error.message, true);
  }
}

function size(bytes) {
  const [count, unit] = bytes < MEGABYTE ? [bytes, "B"] : [bytes / MEGABYTE, "MB"];
  return `${count.toLocaleString(language, { maximumFractionDigits: 1 })} ${unit}`;
}
