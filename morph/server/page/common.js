// What both halves of the page use.

export const byId = (id) => document.getElementById(id);

export const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

// Everything on the page is built here, where a string can only become text.
export function element(name, properties = {}, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children.flat().filter(Boolean));
  return made;
}

// A tag in words. "Third" or "singular" alone may be unclear, so each value has its category as a title.
export function meaning(categories) {
  const parts = categories.map(([name, value]) => {
    const text = /^(person|possessor|variant)/.test(name) ? `${name}: ${value}` : value;
    return element("span", { title: name }, text);
  });
  return parts.flatMap((part, index) => (index ? [", ", part] : [part]));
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
      const response = await fetch(path, { method: "POST", body: new URLSearchParams(parameters), signal });
      if (response.ok) answer = await response.json();
      else failure = `${capitalized((await response.text()).trim())}.`;
    } catch {
      failure = "The server does not answer. Is it still running?";
    }
    if (signal.aborted) return;
    status.textContent = failure;
    status.classList.toggle("error", Boolean(failure));
    show(answer);
  };
}
